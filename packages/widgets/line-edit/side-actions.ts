// The actions that show as icons inside a line edit, before and after its text.
import { html, nothing } from 'lit';
import { measureIn, renderIcon } from '../../authoring/api.js';
import { QPoint, QSize } from '../../core/geometry.js';
import type { QAction } from '../../dispatch/actions/action.js';
import type { QWidget } from '../../kernel/index.js';
import { ActionWidgets } from '../shared/action-widgets.js';
import type { QMenu } from '../menus/menu.js';

export const ActionPosition = { LeadingPosition: 0, TrailingPosition: 1 } as const;
export type ActionPosition = (typeof ActionPosition)[keyof typeof ActionPosition];

let lastSlot = 0;

export class SideActions {
  readonly #edit: QWidget;
  readonly #widgets: ActionWidgets;
  /** Each entry also keeps the action's picture, which the action may show elsewhere too. */
  readonly #entries = new Map<QAction, { position: ActionPosition }>();

  constructor(edit: QWidget) {
    this.#edit = edit;
    this.#widgets = new ActionWidgets(edit);
  }

  add(action: QAction, position: ActionPosition): void {
    this.#entries.set(action, { position });
    const widget = this.#widgets.request(action);
    if (widget) widget.slot = `side-${++lastSlot}`;
  }

  remove(action: QAction): void {
    this.#entries.delete(action);
    this.#widgets.release(action);
  }

  /** Those that show as icons. */
  buttons(): QAction[] {
    return [...this.#entries.keys()].filter((action) => !this.#widgets.get(action));
  }

  /** On each side, the action that was added first is the outermost. */
  render(position: ActionPosition): unknown[] {
    const shown = [...this.#entries].filter(([action, entry]) => entry.position === position && action.visible);
    return (position ? shown.reverse() : shown).map(([action, entry]) => {
      const widget = this.#widgets.get(action);
      if (widget) return html`<slot name=${widget.slot}></slot>`;
      return html`<span
        part="action"
        role="button"
        aria-label=${action.iconText || action.toolTip || nothing}
        aria-hidden=${!action.toolTip}
        aria-disabled=${!(action.enabled && this.#edit.enabled)}
        aria-pressed=${action.checkable ? action.checked : nothing}
        title=${action.toolTip || nothing}
        @click=${(event: Event) => this.#choose(action, event.currentTarget as Element)}
        >${renderIcon(entry, action.icon, new QSize(16), action)}</span
      >`;
    });
  }

  #choose(action: QAction, button: Element): void {
    const menu = action.menu() as QMenu | null;
    if (!action.enabled || !this.#edit.enabled) return;
    if (!menu) return action.trigger();
    const { left, bottom } = measureIn(this.#edit, button);
    menu.popup(this.#edit.mapToGlobal(new QPoint(left, bottom)));
  }
}
