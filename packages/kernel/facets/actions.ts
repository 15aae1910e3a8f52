import { send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import type { QPoint } from '../../core/geometry.js';
import { type Members, oneOf, signal, text } from '../../core/members.js';
import * as Qt from '../../core/qt.js';
import { QActionEvent } from '../../dispatch/actions/action-events.js';
import { type ActionArguments, actionFrom, QAction } from '../../dispatch/actions/action.js';
import type { QContextMenuEvent } from '../../dispatch/events/pointer-events.js';
import { wrong } from '../../util/errors.js';
import { offerMenuKey } from '../pointer/pointer.js';
import type { QWidget } from '../widget.js';

const members = {
  /** What a right click does: call `contextMenuEvent()`, list its actions, emit a signal, or nothing. */
  contextMenuPolicy: oneOf(Qt.ContextMenuPolicy, Qt.ContextMenuPolicy.DefaultContextMenu),
  /** What the status bar shows while the pointer is over the widget. */
  statusTip: text(),
  /** The help for Shift+F1 and What's This mode. */
  whatsThis: text(),
  /** Asks for a context menu, where `contextMenuPolicy` is `CustomContextMenu`. */
  customContextMenuRequested: signal<[position: QPoint]>(),
};

const lists = new WeakMap<QWidget, QAction[]>();

export interface ActionsFacet extends Members<typeof members> {}

/** QWidget's actions, its help and its context menu. */
export class ActionsFacet {
  /** @internal */
  static _declaration = { members, reactions: {} };

  actions(this: QWidget): QAction[] {
    return [...(lists.get(this) ?? [])];
  }

  /** Takes an action, or what to make one from. Its shortcut then works wherever a shortcut of the widget would. */
  addAction(this: QWidget, ...args: [action: QAction] | ActionArguments): QAction {
    const [action] = args;
    const add = (action: QAction): void => this.insertAction(null, action);
    if (!(action instanceof QAction)) return actionFrom(this, args, add);
    add(action);
    return action;
  }

  addActions(this: QWidget, actions: readonly QAction[]): void {
    this.insertActions(null, actions);
  }

  /** An action that the widget has already is moved. */
  insertAction(this: QWidget, before: QAction | null, action: QAction): void {
    if (!(action instanceof QAction)) wrong('a QAction', action, 'insertAction()');
    this.removeAction(action);
    const list = lists.get(this) ?? [];
    const index = list.indexOf(before!);
    list.splice(index < 0 ? list.length : index, 0, action);
    lists.set(this, list);
    action._setHeldBy(this, true);
    send(this, new QActionEvent(EventType.ActionAdded, action, index < 0 ? null : before));
  }

  insertActions(this: QWidget, before: QAction | null, actions: readonly QAction[]): void {
    for (const action of actions) this.insertAction(before, action);
  }

  removeAction(this: QWidget, action: QAction): void {
    const index = lists.get(this)?.indexOf(action) ?? -1;
    if (index < 0) return;
    lists.get(this)!.splice(index, 1);
    action._setHeldBy(this, false);
    send(this, new QActionEvent(EventType.ActionRemoved, action));
  }

  /** Override it to learn that one of its actions was added, changed or removed. */
  actionEvent(this: QWidget, _event: QActionEvent): void {}

  contextMenuEvent(this: QWidget, event: QContextMenuEvent): void {
    event.ignore();
  }

  /** @internal */
  _offerMenuKey(this: QWidget): boolean {
    return offerMenuKey(this);
  }

  /** @internal Where a context menu opens from the keyboard. */
  _menuPoint(this: QWidget): QPoint {
    return this.rect.center();
  }
}
