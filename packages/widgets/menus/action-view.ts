import { measureIn } from '../../authoring/api.js';
import { EventType } from '../../core/event-type.js';
import { type QPoint, QRect } from '../../core/geometry.js';
import { markChanged } from '../../core/meta.js';
import { destroy } from '../../core/object.js';
import { renderNow } from '../../core/pending-renders.js';
import type { QActionEvent } from '../../dispatch/actions/action-events.js';
import { QAction } from '../../dispatch/actions/action.js';
import { QWidget } from '../../kernel/index.js';

/** What menus, menu bars and tool bars have in common: they show their actions as items. */
export abstract class ActionView extends QWidget {
  addSeparator(): QAction {
    return this.insertSeparator(null);
  }

  insertSeparator(before: QAction | null): QAction {
    const action = new QAction(this);
    action.setSeparator(true);
    this.insertAction(before, action);
    return action;
  }

  /** Removes every action, and destroys those that it owns and that show nowhere else. */
  clear(): void {
    for (const action of this.actions()) {
      this.removeAction(action);
      if (action.parent() === this && !action.associatedObjects().length) destroy(action);
    }
  }

  actionAt(position: QPoint): QAction | null {
    return this.actions().find((action) => rectOf(this, this._itemFor(action)).contains(position)) ?? null;
  }

  /** Empty while the action is not on the screen. */
  actionGeometry(action: QAction): QRect {
    renderNow();
    const rect = rectOf(this, this._itemFor(action));
    return rect.isEmpty() ? new QRect() : rect;
  }

  override actionEvent(event: QActionEvent): void {
    if (event.type() !== EventType.ActionChanged) this._follow(event.action(), event.type() === EventType.ActionAdded);
    markChanged(this);
  }

  /** @internal The element that shows an action. */
  abstract _itemFor(action: QAction): Element | null | undefined;

  /** @internal Runs as an action comes or goes. */
  abstract _follow(action: QAction, added: boolean): void;
}

function rectOf(view: QWidget, item: Element | null | undefined): QRect {
  if (!item) return new QRect();
  const { left, top, right, bottom } = measureIn(view, item);
  const [x, y] = [Math.round(left), Math.round(top)];
  return new QRect(x, y, Math.round(right) - x, Math.round(bottom) - y);
}

/** The visible actions, without separators at the ends or side by side. A section's heading stays at the start. */
export function withoutSpareSeparators(actions: QAction[]): QAction[] {
  const visible = actions.filter((action) => action.visible);
  const kept = visible.filter((action, index) => !action.isSeparator() || visible[index + 1]?.isSeparator() === false);
  return kept[0]?.isSeparator() && !kept[0].text ? kept.slice(1) : kept;
}
