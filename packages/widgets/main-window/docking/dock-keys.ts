// Going from dock to dock by a key.
import { focusChain, measure } from '../../../authoring/api.js';
import * as Qt from '../../../core/qt.js';
import { focusWidget } from '../../../dispatch/state/focus-state.js';
import { isWidget, isWithin } from '../../../dispatch/state/widget-tree.js';
import type { QWidget } from '../../../kernel/index.js';
import { deepActiveElement } from '../../../util/dom.js';
import { isDock } from '../dock-support.js';
import type { DockLayout } from './dock-layout.js';

/** Gives the focus to what last had it in a dock or central widget, or else to the first thing there that takes it. */
function enter(pane: QWidget): void {
  if (isDock(pane)) pane.raise();
  measure(pane);
  const takesFocus = (element: HTMLElement): boolean =>
    isWidget(element)
      ? element.visible && element.enabled && !!(element.focusPolicy & Qt.FocusPolicy.TabFocus)
      : element.checkVisibility();
  const last = pane.focusWidget();
  const target = last?.visible && last.enabled ? last : (focusChain(pane).find(takesFocus) ?? pane);
  pane.activateWindow();
  if (isWidget(target)) target.setFocus(Qt.FocusReason.ShortcutFocusReason);
  else target.focus();
}

/** Moves the focus `step` panes on from `from`, or from the one that has it. Returns whether there was one to go to. */
export function cycleFocus(layout: DockLayout, from: QWidget | null, step: number): boolean {
  const central = layout.window.centralWidget();
  const docks = layout.items().filter((item) => !item.isClosed && item.dock.enabled);
  const panes = [...(central?.visible && central.enabled ? [central] : []), ...docks.map((item) => item.dock)];
  const focus = from ?? focusWidget() ?? deepActiveElement(layout.window.ownerDocument);
  const index = panes.findIndex((pane) => isWithin(focus, pane));
  if (!docks.length || (index < 0 && !step)) return false;
  enter(panes.at((index < 0 ? Math.min(step, 0) : index + step) % panes.length)!);
  return true;
}
