// What `QWidget.event()` does with each kind of event.
import { report } from '../../core/errors.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import * as Qt from '../../core/qt.js';
import { ALT, CTRL, SHIFT } from '../../dispatch/chord.js';
import { QInputEvent, type QKeyEvent } from '../../dispatch/key-event.js';
import { findKeyBinding } from '../../dispatch/key-table.js';
import type { QContextMenuEvent, QHelpEvent } from '../../dispatch/pointer-events.js';
import type { QCloseEvent } from '../../dispatch/widget-events.js';
import { stateOf } from './state.js';
import type { QWidget } from './widget.js';

const HANDLERS: Record<number, keyof QWidget & `${string}Event`> = {
  [EventType.KeyPress]: 'keyPressEvent',
  [EventType.KeyRelease]: 'keyReleaseEvent',
  [EventType.MouseButtonPress]: 'mousePressEvent',
  [EventType.MouseButtonRelease]: 'mouseReleaseEvent',
  [EventType.MouseButtonDblClick]: 'mouseDoubleClickEvent',
  [EventType.MouseMove]: 'mouseMoveEvent',
  [EventType.Wheel]: 'wheelEvent',
  [EventType.Enter]: 'enterEvent',
  [EventType.Leave]: 'leaveEvent',
  [EventType.FocusIn]: 'focusInEvent',
  [EventType.FocusOut]: 'focusOutEvent',
  [EventType.Show]: 'showEvent',
  [EventType.Hide]: 'hideEvent',
  [EventType.Close]: 'closeEvent',
  [EventType.Resize]: 'resizeEvent',
  [EventType.ActionAdded]: 'actionEvent',
  [EventType.ActionChanged]: 'actionEvent',
  [EventType.ActionRemoved]: 'actionEvent',
  [EventType.EnabledChange]: 'changeEvent',
  [EventType.ActivationChange]: 'changeEvent',
  [EventType.ParentChange]: 'changeEvent',
  [EventType.WindowTitleChange]: 'changeEvent',
  [EventType.ToolTipChange]: 'changeEvent',
  [EventType.WindowIconChange]: 'changeEvent',
  [EventType.WindowStateChange]: 'changeEvent',
  [EventType.ModifiedChange]: 'changeEvent',
  [EventType.LanguageChange]: 'changeEvent',
  [EventType.StyleChange]: 'changeEvent',
  [EventType.FontChange]: 'changeEvent',
  [EventType.ReadOnlyChange]: 'changeEvent',
  [EventType.LayoutDirectionChange]: 'changeEvent',
};

function movesFocus(widget: QWidget, event: QKeyEvent): boolean {
  const key = event.key();
  if ((key !== Qt.Key.Key_Tab && key !== Qt.Key.Key_Backtab) || event.modifiers() & (CTRL | ALT)) return false;
  return widget.focusNextPrevChild(key === Qt.Key.Key_Tab && !(event.modifiers() & SHIFT));
}

function showToolTip(widget: QWidget, event: QHelpEvent): void {
  if (!widget.toolTip) return event.ignore();
  import('./tool-tip.js').then(
    ({ QToolTip }) =>
      widget.underMouse() && QToolTip.showText(event.globalPos(), widget.toolTip, widget, null, widget.toolTipDuration),
    report,
  );
}

/** Returns whether the event was one that widgets know. A disabled widget takes no input. */
export function handle(widget: QWidget, event: QEvent): boolean {
  const type = event.type();
  if (type === EventType.Enter || type === EventType.Leave) widget._showStatusTip(type === EventType.Enter);
  if (type === EventType.ToolTip) showToolTip(widget, event as QHelpEvent);
  else if (!stateOf(widget).live && event instanceof QInputEvent && type !== EventType.Enter) return false;
  else if (type === EventType.ShortcutOverride) {
    if (findKeyBinding(widget, event as QKeyEvent)?.overrides) event.accept();
  } else if (type === EventType.ContextMenu) widget._askForMenu(event as QContextMenuEvent);
  else if (!HANDLERS[type]) return false;
  else if (type !== EventType.KeyPress || !movesFocus(widget, event as QKeyEvent)) {
    const answer = (widget[HANDLERS[type]] as (event: QEvent) => unknown)(event);
    if (type === EventType.Close) (event as QCloseEvent)._answer = answer;
  }
  return true;
}
