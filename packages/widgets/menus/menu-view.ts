import type { PropertyValues } from 'lit';
import { send } from '../../core/event-loop.js';
import { type Members, signal } from '../../core/members.js';
import { markChanged } from '../../core/meta.js';
import { QStatusTipEvent } from '../../dispatch/actions/action-events.js';
import type { QAction } from '../../dispatch/actions/action.js';
import type { QKeyEvent } from '../../dispatch/events/key-event.js';
import type { QPointerEvent } from '../../dispatch/events/pointer-events.js';
import { CTRL, KEY_BITS } from '../../dispatch/keys/chord.js';
import { characterKey } from '../../dispatch/keys/key-names.js';
import { QKeySequence } from '../../dispatch/keys/key-sequence.js';
import type { QWidget } from '../../kernel/index.js';
import type { QIcon } from '../../theme/icon.js';
import { wrong } from '../../util/errors.js';
import { ActionView } from './action-view.js';
import type { QMenu } from './menu.js';

export const menuSignals = {
  /** Emitted for the actions of its submenus too, as is `hovered`. */
  triggered: signal<[action: QAction]>(),
  hovered: signal<[action: QAction]>(),
};

export function isSelectable(action: QAction | null): action is QAction {
  return !!action?.enabled && !action.isSeparator() && action.menu()?.enabled !== false;
}

export interface MenuView extends Members<typeof menuSignals> {}

/** What menus and menu bars have in common: a highlighted item, and the menu that it has open. */
export abstract class MenuView extends ActionView {
  /** @internal */
  _current: QAction | null = null;
  /** @internal */
  _open: QMenu | null = null;
  #items = new Map<QAction, Element>();

  /** Adds a menu, or makes one from a title and returns that. */
  addMenu(menu: QMenu): QAction;
  addMenu(title: string): QMenu;
  addMenu(icon: QIcon, title: string): QMenu;
  addMenu(...args: unknown[]): QAction | QMenu {
    const title = args.at(-1);
    if (typeof title !== 'string') return this.insertMenu(null, title as QMenu);
    const menu = this._newMenu(title);
    if (args.length > 1) menu.icon = args[0] as QIcon;
    this.insertMenu(null, menu);
    return menu;
  }

  insertMenu(before: QAction | null, menu: QMenu): QAction {
    if (!menu?.menuAction) wrong('a QMenu or a title', menu, 'addMenu()');
    this.insertAction(before, menu.menuAction());
    return menu.menuAction();
  }

  activeAction(): QAction | null {
    return this._current;
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes) return;
    const elements = this.renderRoot.querySelectorAll('[data-item]');
    this.#items = new Map(this._shown().map((action, index) => [action, elements[index]]));
  }

  /** @internal */
  abstract _newMenu(title: string): QMenu;

  /** @internal The actions that have an item. Each item has a `data-item` attribute. */
  abstract _shown(): QAction[];

  /** @internal Where status tips go. */
  abstract _tipReceiver(): QWidget | null;

  /** @internal */
  _itemFor(action: QAction): Element | undefined {
    return this.#items.get(action);
  }

  /** @internal */
  _follow(action: QAction, added: boolean): void {
    if (added) {
      action.triggered.connect(this, () => this._passOn(action));
      action.hovered.connect(this, () => this.hovered.emit(action));
      return;
    }
    action.triggered.disconnect(this);
    action.hovered.disconnect(this);
    if (action !== this._current) return;
    this._current = null;
    this._open?.hide();
  }

  /** @internal Runs when one of its own actions has been triggered. */
  _passOn(action: QAction): void {
    this.triggered.emit(action);
  }

  /** @internal Moves the highlight, and nothing else but the status tip. */
  _highlight(action: QAction | null): void {
    const before = this._current;
    this._current = action;
    markChanged(this);
    if (action?.enabled) this._hover(action);
    const receiver = this._tipReceiver();
    if (receiver && (action || before)) send(receiver, new QStatusTipEvent(action?.statusTip ?? ''));
  }

  /** @internal */
  _hover(action: QAction): void {
    action.hover();
  }

  /** @internal The next item that can be chosen, round the ends. */
  _neighbour(forward: boolean, from = this._current): QAction | null {
    const actions = forward ? this._shown() : this._shown().reverse();
    return actions.slice(actions.indexOf(from!) + 1).find(isSelectable) ?? actions.find(isSelectable) ?? null;
  }

  /** @internal The items with the key's mnemonic, starting with the one whose turn it is. */
  _withMnemonic(event: QKeyEvent): QAction[] {
    if (event.modifiers() & CTRL) return [];
    const key = characterKey(event.text());
    const found = this._shown().filter(
      (action) => !action.isSeparator() && (QKeySequence.mnemonic(action.text).at(0) & KEY_BITS) === key,
    );
    return [...found.splice(found.indexOf(this._current!) + 1), ...found];
  }

  /** @internal */
  _isUnder(event: QPointerEvent): boolean {
    return this.rect.contains(this.mapFromGlobal(event.globalPos()));
  }

  /** @internal */
  _actionUnder(event: QPointerEvent): QAction | null {
    return this._isUnder(event) ? this.actionAt(this.mapFromGlobal(event.globalPos())) : null;
  }
}
