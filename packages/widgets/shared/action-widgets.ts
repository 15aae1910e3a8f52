import { placeChild } from '../../authoring/api.js';
import type { QAction } from '../../dispatch/index.js';
import type { QWidget } from '../../kernel/index.js';

/** What a container needs of a QWidgetAction. */
interface WidgetAction extends QAction {
  requestWidget(parent: QWidget): QWidget | null;
  releaseWidget(widget: QWidget): void;
}

/** Tells a QWidgetAction from other actions, for containers that should not load its class. */
export const widgetActions = new WeakSet<QAction>();

/** The widgets that a menu, tool bar or line edit has borrowed from its widget actions. */
export class ActionWidgets {
  readonly #container: QWidget;
  readonly #widgets = new Map<QAction, QWidget>();

  constructor(container: QWidget) {
    this.#container = container;
    container.destroyed.connect(() => this.#widgets.forEach((_, action) => this.release(action)));
  }

  get(action: QAction | null): QWidget | undefined {
    const widget = this.#widgets.get(action!);
    return widget?.parentNode === this.#container ? widget : undefined;
  }

  request(action: QAction): QWidget | null {
    const widget = widgetActions.has(action) ? (action as WidgetAction).requestWidget(this.#container) : null;
    if (!widget) return null;
    this.#widgets.set(action, widget);
    placeChild(this.#container, widget);
    widget.show();
    return widget;
  }

  /** Returns whether the action had a widget here. */
  release(action: QAction): boolean {
    const widget = this.#widgets.get(action);
    if (!widget) return false;
    this.#widgets.delete(action);
    widget.slot = '';
    (action as WidgetAction).releaseWidget(widget);
    return true;
  }
}
