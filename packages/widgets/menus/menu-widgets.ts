import { html } from 'lit';
import { focusChain } from '../../authoring/api.js';
import * as Qt from '../../core/qt.js';
import type { QAction } from '../../dispatch/actions/action.js';
import { QWidget } from '../../kernel/index.js';
import { ActionWidgets } from '../shared/action-widgets.js';

let slotCount = 0;

/** The widgets in a menu, and the way of the keyboard into and through them. */
export class MenuWidgets extends ActionWidgets {
  readonly #menu: QWidget;

  constructor(menu: QWidget) {
    super(menu);
    this.#menu = menu;
  }

  override request(action: QAction): QWidget | null {
    const widget = super.request(action);
    if (widget) widget.slot = `widget-${slotCount++}`;
    return widget;
  }

  render(action: QAction): unknown {
    return html`<div data-item part="widget" role="group"><slot name=${this.get(action)!.slot}></slot></div>`;
  }

  /** The tab stops in an action's widget. */
  stopsOf(action: QAction | null): QWidget[] {
    const root = this.get(action);
    return (root ? focusChain(this.#menu) : []).filter(
      (each): each is QWidget =>
        each instanceof QWidget &&
        (each === root || root!.isAncestorOf(each)) &&
        !!(each.focusPolicy & Qt.FocusPolicy.TabFocus) &&
        !each.focusProxy() &&
        each.enabled &&
        each.visible,
    );
  }

  hasFocus(): boolean {
    return !!this.#focused();
  }

  /** Gives the focus to an action's widget, if it takes any. */
  enter(action: QAction | null, forward: boolean): void {
    const stop = this.stopsOf(action).at(forward ? 0 : -1);
    stop?.setFocus(forward ? Qt.FocusReason.TabFocusReason : Qt.FocusReason.BacktabFocusReason);
  }

  /** The menu has closed, and is to open again with no widget focused. */
  leave(): void {
    this.#focused()?.clearFocus();
  }

  /** Goes to the next stop in the widget that has the focus. False at its end. */
  tabWithin(forward: boolean): boolean {
    const focused = this.#focused();
    if (!focused) return false;
    const stops = this.#menu
      .actions()
      .map((action) => this.stopsOf(action))
      .find((each) => each.includes(focused));
    const stop = stops?.[stops.indexOf(focused) + (forward ? 1 : -1)];
    stop?.setFocus(forward ? Qt.FocusReason.TabFocusReason : Qt.FocusReason.BacktabFocusReason);
    return !!stop;
  }

  #focused(): QWidget | null {
    const widget = this.#menu.focusWidget();
    return widget !== this.#menu && widget?.window() === this.#menu ? widget : null;
  }
}
