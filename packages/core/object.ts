import { copyOf, isSame } from './value.js';
import { isElement } from '../util/dom.js';
import { wrong } from '../util/errors.js';
import type { ClassOf } from '../util/types.js';
import { post, send } from './event-loop.js';
import { EventType } from './event-type.js';
import { QChildEvent, QDynamicPropertyChangeEvent, QEvent } from './event.js';
import { type Members, signal, text } from './members.js';
import { callSetter, classNames, declareBuiltIn, describeObject, metaOf, propertyOf } from './meta.js';
import { dataOf, onDestroyed, propertyWatch } from './object-data.js';
import * as Qt from './qt.js';
import { currentSender, Signal } from './signal.js';
import { killTimer, QTimerEvent, startTimer } from './timer-events.js';
import { translate } from './translate.js';

const members = {
  objectName: text(),
  objectNameChanged: signal<[name: string]>(),
  /** Emitted just before the object's children are destroyed, even while its signals are blocked. */
  destroyed: signal<[object: QObject]>(),
};

export interface QObject extends Members<typeof members> {
  /** @internal Runs after each signal of an element. */
  _emitted?(name: string | undefined, args: unknown[]): void;
}

/**
 * The base of everything with signals, events and a place in the object tree.
 * Elements borrow these methods, so they keep their state in `dataOf()` and not in private fields.
 */
export class QObject {
  static {
    declareBuiltIn(this, 'QObject', members, {
      objectName() {
        this.objectNameChanged.emit(this.objectName);
      },
    });
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return this === QObject ? !!metaOf(value) : Object.prototype.isPrototypeOf.call(this.prototype, value as object);
  }

  constructor(parent: QObject | null = null) {
    if (parent !== null) adopt(this, parent);
  }

  parent(): QObject | null {
    const { parent } = dataOf(this);
    return parent instanceof QObject ? parent : null;
  }

  setParent(parent: QObject | null): void {
    adopt(this, parent);
  }

  /** Qt's `children()`, a name that elements already use. */
  childObjects(): QObject[] {
    return [...(dataOf(this).children ?? [])];
  }

  /** The first descendant of that class and name. Children come before grandchildren. */
  findChild<T extends QObject>(type: ClassOf<T>, name?: string, option?: Qt.FindChildOption): T | null {
    let [found = null] = this.findChildren(type, name, Qt.FindChildOption.FindDirectChildrenOnly);
    if (option !== Qt.FindChildOption.FindDirectChildrenOnly) {
      for (const child of this.childObjects()) found ??= child.findChild(type, name);
    }
    return found;
  }

  /** The descendants of this class, and with this `objectName` if one is given. */
  findChildren<T extends QObject>(type: ClassOf<T>, name?: string | RegExp, option?: Qt.FindChildOption): T[] {
    if (typeof type !== 'function') wrong('a class such as QWidget', type, 'findChildren()');
    const named = ({ objectName }: QObject): boolean =>
      !name || (typeof name === 'string' ? objectName === name : objectName.search(name) >= 0);
    return this.childObjects().flatMap((child) => [
      ...(child instanceof type && named(child) ? [child] : []),
      ...(option === Qt.FindChildOption.FindDirectChildrenOnly ? [] : child.findChildren(type, name)),
    ]);
  }

  /** Whether its class, or a base of it, has this name. */
  inherits(className: string): boolean {
    return classNames(this).includes(className);
  }

  isWidgetType(): boolean {
    return false;
  }

  /** A declared or a dynamic property. Undefined where there is neither. */
  property(name: string): unknown {
    return propertyOf(this, name) ? this[name as keyof this] : copyOf(dataOf(this).dynamic?.get(name));
  }

  /** Returns whether a declared property was set. Any other name is a dynamic one, which undefined removes. */
  setProperty(name: string, value: unknown): boolean {
    if (propertyOf(this, name)) return callSetter(this, name, value);
    const dynamic = (dataOf(this).dynamic ??= new Map());
    if (!isSame(dynamic.get(name), value)) {
      if (value === undefined) dynamic.delete(name);
      else dynamic.set(name, copyOf(value));
      send(this, new QDynamicPropertyChangeEvent(name));
      this._changed();
    }
    return false;
  }

  /** The names that `setProperty()` has added, which the class does not declare. */
  dynamicPropertyNames(): string[] {
    return [...(dataOf(this).dynamic?.keys() ?? [])];
  }

  /** Returns whether signals were blocked before. */
  blockSignals(block: boolean): boolean {
    const before = this.signalsBlocked();
    dataOf(this).blocked = block;
    return before;
  }

  signalsBlocked(): boolean {
    return dataOf(this).blocked;
  }

  /** Inside a slot, the object whose signal called it. */
  sender(): QObject | null {
    return currentSender();
  }

  /** `source` in the installed translation, with this object's class or else a base class as the context. */
  tr(source: string, disambiguation?: string | null, n?: number): string {
    return translate(classNames(this), source, disambiguation, n);
  }

  /** `filter.eventFilter()` sees this object's events first. The newest filter comes first. */
  installEventFilter(filter: QObject): void {
    if (!(filter instanceof QObject)) wrong('a QObject', filter, 'installEventFilter()');
    this.removeEventFilter(filter);
    dataOf(this).filters = [filter, ...dataOf(this).filters!];
    removeWith(filter, new WeakRef(this));
    this._changed();
  }

  removeEventFilter(filter: QObject): void {
    dataOf(this).filters = (dataOf(this).filters ?? []).filter((each) => each !== filter);
  }

  /** Return true to keep the event from `watched`. */
  eventFilter(_watched: QObject, _event: QEvent): boolean {
    return false;
  }

  /** Receives every event, and returns whether it knew what to do with it. */
  event(event: QEvent): boolean {
    const type = event.type();
    if (type === EventType.DeferredDelete) destroy(this);
    else if (event instanceof QChildEvent) this.childEvent(event);
    else if (event instanceof QTimerEvent) this.timerEvent(event);
    else if (type >= EventType.User) this.customEvent(event);
    else return false;
    return true;
  }

  /** Override it to learn of a child that was added or removed. */
  childEvent(_event: QChildEvent): void {}

  /** Has `timerEvent()` called at intervals, until `killTimer()`. Returns the timer's id. */
  startTimer(milliseconds: number, _type?: Qt.TimerType): number {
    return startTimer(this, milliseconds);
  }

  /** Stops a timer that `startTimer()` returned. */
  killTimer(id: number): void {
    killTimer(id);
  }

  timerEvent(_event: QTimerEvent): void {}

  /** Receives the events whose type is `QEvent.Type.User` or above. */
  customEvent(_event: QEvent): void {}

  /** Destroys the object and its children once the current event is over. */
  deleteLater(): void {
    post(() => send(this, new QEvent(EventType.DeferredDelete)), this);
  }

  /** @internal Runs after a property has been set. */
  _changed(): void {
    propertyWatch.changed?.(this);
  }

  /** @internal Takes a destroyed object out of the tree. */
  _leave(): void {
    adopt(this, null);
  }
}

/** Stands apart from `installEventFilter()` so that the filter does not keep what it watches alive. */
function removeWith(filter: QObject, watched: WeakRef<QObject>): void {
  onDestroyed(filter, () => watched.deref()?.removeEventFilter(filter));
}

/** Throws unless `parent` can be the parent of `child`. */
export function checkParent(child: QObject, parent: object | null): void {
  if (parent !== null && !(parent instanceof QObject) && !isElement(parent))
    wrong('a parent or null', parent, describeObject(child));
  for (let each: unknown = parent; each instanceof QObject; each = each.parent()) {
    if (each === child) throw new RangeError(`${describeObject(child)} cannot be its own ancestor`);
  }
}

export function announceChild(parent: object | null, type: number, child: QObject): void {
  if (parent instanceof QObject) send(parent, new QChildEvent(type, child));
}

/** Records a parent outside the DOM. `quietly` leaves the child events to the caller. */
export function adopt(child: QObject, parent: object | null, quietly = false): void {
  const data = dataOf(child);
  const before = data.parent;
  if (parent === before) return;
  checkParent(child, parent);
  data.parent = parent;
  if (before) dataOf(before).children!.delete(child);
  if (parent) (dataOf(parent).children ??= new Set()).add(child);
  if (quietly) return;
  announceChild(before, EventType.ChildRemoved, child);
  announceChild(parent, EventType.ChildAdded, child);
}

/** Destroys an object and its children now. */
export function destroy(object: QObject): void {
  const data = dataOf(object);
  if (data.destroyed) return;
  data.destroyed = true;
  data.blocked = false;
  object.destroyed.emit(object);
  data.blocked = true;
  for (const cleanup of data.cleanups ?? []) cleanup();
  for (const value of Object.values(data.values)) if (value instanceof Signal) value.disconnect();
  // A slot that runs meanwhile may give it another child.
  for (let left; (left = object.childObjects().filter((child) => !dataOf(child).destroyed)).length;)
    left.forEach(destroy);
  object._leave();
}
