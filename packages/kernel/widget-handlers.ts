// What `QWidget.event()` does with each kind of event.
import { send } from '../core/event-loop.js';
import { EventType } from '../core/event-type.js';
import type { QEvent } from '../core/event.js';
import * as Qt from '../core/qt.js';
import { QStatusTipEvent } from '../dispatch/actions/action-events.js';
import { QInputEvent } from '../dispatch/events/input-event.js';
import type { QKeyEvent } from '../dispatch/events/key-event.js';
import type { QContextMenuEvent, QHelpEvent } from '../dispatch/events/pointer-events.js';
import { QShortcutEvent } from '../dispatch/events/shortcut-event.js';
import type { QCloseEvent } from '../dispatch/events/widget-events.js';
import { ALT, CTRL, SHIFT } from '../dispatch/keys/chord.js';
import { findKeyBinding } from '../dispatch/keys/key-table.js';
import { isTabKey } from '../dispatch/state/key-state.js';
import { activateMnemonic } from './mnemonic.js';
import { requestPaint } from './painting/paint-requests.js';
import { askForMenu } from './pointer/context-menu.js';
import { requestToolTip } from './pointer/tip-requests.js';
import { stateOf } from './state.js';
import type { QWidget } from './widget.js';

const HANDLERS: Record<number, keyof QWidget & `${string}Event`> = {
  [EventType.MouseButtonPress]: 'mousePressEvent',
  [EventType.MouseButtonRelease]: 'mouseReleaseEvent',
  [EventType.MouseButtonDblClick]: 'mouseDoubleClickEvent',
  [EventType.MouseMove]: 'mouseMoveEvent',
  [EventType.TabletPress]: 'tabletEvent',
  [EventType.TabletMove]: 'tabletEvent',
  [EventType.TabletRelease]: 'tabletEvent',
  [EventType.Wheel]: 'wheelEvent',
  [EventType.Enter]: 'enterEvent',
  [EventType.Leave]: 'leaveEvent',
  [EventType.DragEnter]: 'dragEnterEvent',
  [EventType.DragMove]: 'dragMoveEvent',
  [EventType.DragLeave]: 'dragLeaveEvent',
  [EventType.Drop]: 'dropEvent',
  [EventType.FocusIn]: 'focusInEvent',
  [EventType.FocusOut]: 'focusOutEvent',
  [EventType.Show]: 'showEvent',
  [EventType.Hide]: 'hideEvent',
  [EventType.Close]: 'closeEvent',
  [EventType.Resize]: 'resizeEvent',
  [EventType.Move]: 'moveEvent',
  [EventType.Paint]: 'paintEvent',
  [EventType.PaletteChange]: 'changeEvent',
  [EventType.ContentsRectChange]: 'changeEvent',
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
  [EventType.LocaleChange]: 'changeEvent',
  [EventType.LanguageChange]: 'changeEvent',
  [EventType.StyleChange]: 'changeEvent',
  [EventType.FontChange]: 'changeEvent',
  [EventType.ReadOnlyChange]: 'changeEvent',
  [EventType.LayoutDirectionChange]: 'changeEvent',
};

/** After these a painted widget may look different. */
const REPAINTING = new Set<number>([
  EventType.Show,
  EventType.FocusIn,
  EventType.FocusOut,
  EventType.HoverEnter,
  EventType.HoverLeave,
  EventType.FontChange,
  EventType.PaletteChange,
  EventType.LayoutDirectionChange,
]);

function movesFocus(widget: QWidget, event: QKeyEvent): boolean {
  const key = event.key();
  if (!isTabKey(key) || event.modifiers() & (CTRL | ALT)) return false;
  return widget.focusNextPrevChild(key === Qt.Key.Key_Tab && !(event.modifiers() & SHIFT));
}

function showToolTip(widget: QWidget, event: QHelpEvent): void {
  if (!widget.toolTip) return event.ignore();
  requestToolTip(event.globalPos(), widget.toolTip, widget, null, widget.toolTipDuration);
}

function handleKey(widget: QWidget, event: QKeyEvent, type: number): boolean {
  if (!stateOf(widget).effectivelyEnabled) return false;
  if (type === EventType.KeyRelease) widget.keyReleaseEvent(event);
  else if (type === EventType.ShortcutOverride) {
    if (findKeyBinding(widget, event)?.overrides) event.accept();
  } else if (!movesFocus(widget, event)) widget.keyPressEvent(event);
  return true;
}

/** Returns whether the event was one that widgets know. A disabled widget takes no input. */
export function handleEvent(widget: QWidget, event: QEvent): boolean {
  const type = event.type();
  if (type === EventType.KeyPress || type === EventType.KeyRelease || type === EventType.ShortcutOverride)
    return handleKey(widget, event as QKeyEvent, type);
  if (REPAINTING.has(type)) requestPaint(widget);
  if (type === EventType.Shortcut && event instanceof QShortcutEvent) return activateMnemonic(widget, event);
  if ((type === EventType.Enter || type === EventType.Leave) && widget.statusTip)
    send(widget, new QStatusTipEvent(type === EventType.Enter ? widget.statusTip : ''));
  if (type === EventType.ToolTip) showToolTip(widget, event as QHelpEvent);
  else if (!stateOf(widget).effectivelyEnabled && event instanceof QInputEvent && type !== EventType.Enter)
    return false;
  else if (type === EventType.ContextMenu) askForMenu(widget, event as QContextMenuEvent);
  else if (!HANDLERS[type]) return false;
  else {
    const answer = (widget[HANDLERS[type]] as (event: QEvent) => unknown)(event);
    if (type === EventType.Close) (event as QCloseEvent)._answer = answer;
  }
  return true;
}
