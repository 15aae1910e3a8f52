import { deliver } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import { QEvent } from '../../core/event.js';
import type { QObject } from '../../core/object.js';
import { isWidget, parentInWindow, type Widget } from '../state/widget-tree.js';
import type { QAction } from './action.js';

/** One of a widget's actions was added, changed or removed. */
export class QActionEvent extends QEvent {
  readonly #action: QAction;
  readonly #before: QAction | null;

  constructor(type: number, action: QAction, before: QAction | null = null) {
    super(type);
    this.#action = action;
    this.#before = before;
  }

  action(): QAction {
    return this.#action;
  }

  /** The action that an added one stands in front of. */
  before(): QAction | null {
    return this.#before;
  }
}

/** Carries a status tip up the parents, to a main window. */
export class QStatusTipEvent extends QEvent {
  readonly #tip: string;

  constructor(tip: string) {
    super(EventType.StatusTip);
    this.#tip = tip;
  }

  tip(): string {
    return this.#tip;
  }

  /** @internal */
  override _route(receiver: QObject): boolean {
    if (deliver(receiver, this) && this.isAccepted()) return true;
    const parent = isWidget(receiver) && parentInWindow(receiver as Widget);
    return !!parent && this._route(parent);
  }
}
