// Setting the properties that a form lists.
import type { QRect } from '../core/geometry.js';
import { classNames, propertyOf } from '../core/meta.js';
import type { QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';
import { setHostStyle } from '../kernel/element/host.js';
import { QWidget } from '../kernel/widget.js';
import { QFrame } from '../widgets/display/frame.js';
import { QLabel } from '../widgets/display/label.js';
import type { Build } from './build.js';
import { noteText } from './retranslate.js';
import { readValue } from './values.js';
import { children, type XmlElement } from '../util/xml.js';

/** These speak of pages or items, so they wait until those are there. The last two must outlast `viewMode`. */
const LATE = /^(currentIndex|startId|currentRow|currentText|sortingEnabled|flow|isWrapping)$/;

const CURSORS = new Map([
  ['ArrowCursor', 'default'],
  ['CrossCursor', 'crosshair'],
  ['ForbiddenCursor', 'not-allowed'],
  ['IBeamCursor', 'text'],
  ['OpenHandCursor', 'grab'],
  ['PointingHandCursor', 'pointer'],
  ['SizeAllCursor', 'move'],
  ['WaitCursor', 'wait'],
  ['WhatsThisCursor', 'help'],
]);

/** Sets a declared property, or throws. A custom class may have a plain accessor or a setter for it. */
export function setDeclared(object: QObject, name: string, value: unknown): void {
  if (propertyOf(object, name)?.convert) return void object.setProperty(name, value);
  const setter = ownMember(object, `set${name[0].toUpperCase()}${name.slice(1)}`);
  if (typeof setter === 'function' && setter.length === 1) return void setter.call(object, value);
  if (ownMember(object, name) !== undefined && typeof object[name as keyof QObject] === typeof value)
    if (Reflect.set(object, name, value)) return;
  object.setProperty(name, value);
  throw new Error(`${classNames(object)[0]} has no property ${name}.`);
}

/** A custom class that has only a setter gives the same answer each time. */
function readBack(object: QObject, name: string): unknown {
  const member = object.property(name) ?? ownMember(object, name) ?? '';
  return typeof member === 'function' && !member.length ? member.call(object) : member;
}

/** A member that a form may name. The DOM's own, such as `innerHTML`, are out of its reach. */
export function ownMember(object: object, name: string): unknown {
  const { prototype } = object instanceof HTMLElement ? HTMLElement : Object;
  const isForeign = name[0] === '_' || (name in prototype && !/^(click|append)$/.test(name));
  return isForeign ? undefined : object[name as keyof object];
}

/** Returns whether the property is one that means something else in a form. */
function setSpecial(widget: QWidget, name: string, value: unknown, property: XmlElement, build: Build): boolean {
  if (name === 'buddy' && widget instanceof QLabel) {
    if (value) build.defer(property, widget.objectName, () => widget.setBuddy(build.find<QWidget>(value as string)));
  } else if (name === 'orientation' && widget.constructor === QFrame) {
    const isVertical = value === 'Vertical' || value === Qt.Orientation.Vertical;
    (widget as QFrame).frameShape = isVertical ? QFrame.Shape.VLine : QFrame.Shape.HLine;
  } else if (name === 'cursor' && CURSORS.has(value as string))
    setHostStyle(widget, 'cursor', CURSORS.get(value as string)!);
  else if (name === 'geometry' && widget === build.root) widget.resize((value as QRect).size());
  else return name === 'visible' && widget === build.root;
  return true;
}

/** `late` picks the properties that wait for the object's children. `skipped` are the caller's to deal with. */
export function applyProperties(
  object: QObject,
  element: XmlElement,
  build: Build,
  late = false,
  skipped?: RegExp,
): void {
  for (const property of children(element, 'property')) {
    const { name = '', stdset } = property.attributes;
    if (LATE.test(name) !== late || skipped?.test(name)) continue;
    build.attempt(property, object.objectName, () => {
      const value = readValue(property, build);
      if (object instanceof QWidget && setSpecial(object, name, value, property, build)) return;
      const isDynamic = stdset === '0' && ownMember(object, name) === undefined;
      const set = (each: unknown): unknown =>
        isDynamic ? object.setProperty(name, each) : setDeclared(object, name, each);
      set(value);
      // A combo box's current text follows its items.
      if (name !== 'currentText') noteText(property, build, { get: () => readBack(object, name), set });
    });
  }
}
