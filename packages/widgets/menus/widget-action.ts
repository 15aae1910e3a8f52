import { destroy, isDestroyed } from '../../authoring/api.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { QObject } from '../../core/object.js';
import { QAction } from '../../dispatch/actions/action.js';
import { QWidget } from '../../kernel/index.js';
import { wrong } from '../../util/errors.js';
import { widgetActions } from '../shared/action-widgets.js';

/** An action that shows as a widget in menus and tool bars. */
export class QWidgetAction extends QAction {
  static {
    declareBuiltIn(this, 'QWidgetAction');
  }

  #default: QWidget | null = null;
  #isDefaultInUse = false;
  readonly #created = new Set<QWidget>();

  constructor(parent: QObject | null = null) {
    super(parent);
    widgetActions.add(this);
    this.enabledChanged.connect((enabled) => this.#widgets().forEach((widget) => widget.setEnabled(enabled)));
    this.destroyed.connect(() => this.#widgets().forEach((widget) => destroy(widget)));
  }

  defaultWidget(): QWidget | null {
    return this.#default;
  }

  /** The action owns the widget, which shows in one menu or tool bar at a time. Set it before adding the action. */
  setDefaultWidget(widget: QWidget | null): void {
    if (widget !== null && !(widget instanceof QWidget)) wrong('a widget', widget, 'setDefaultWidget()');
    if (widget === this.#default) return;
    if (this.#isDefaultInUse)
      throw new Error('The default widget is in use: remove the action from its container first');
    if (this.#default) destroy(this.#default);
    this.#default = widget;
    if (!widget) return;
    widget.setParent(null);
    if (!this.enabled) widget.enabled = false;
    widget.destroyed.connect(this, () => {
      if (this.#default === widget) [this.#default, this.#isDefaultInUse] = [null, false];
    });
  }

  /** For containers: a widget to show, or null where the action is to show in the usual way. */
  requestWidget(parent: QWidget): QWidget | null {
    const made = this.createWidget(parent);
    if (made) {
      this.#created.add(made);
      made.destroyed.connect(this, () => this.#created.delete(made));
      if (!this.enabled) made.enabled = false;
      return made;
    }
    if (this.#isDefaultInUse || !this.#default) return null;
    this.#isDefaultInUse = true;
    this.#default.setParent(parent);
    return this.#default;
  }

  /** For containers: gives back what `requestWidget()` gave. */
  releaseWidget(widget: QWidget): void {
    if (widget === this.#default) {
      this.#isDefaultInUse = false;
      if (!isDestroyed(widget)) widget.setParent(null);
    } else if (this.#created.delete(widget)) this.deleteWidget(widget);
  }

  /** Override it to make a widget for each container that the action is added to. */
  createWidget(_parent: QWidget): QWidget | null {
    return null;
  }

  /** Disposes of a widget from `createWidget()`, once the action has left its container. */
  deleteWidget(widget: QWidget): void {
    widget.hide();
    widget.deleteLater();
  }

  createdWidgets(): QWidget[] {
    return [...this.#created];
  }

  #widgets(): QWidget[] {
    return [...this.#created, ...(this.#default ? [this.#default] : [])];
  }
}
