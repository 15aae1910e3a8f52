// While nothing has the focus, as after loading, the shortcuts of a page's only embedded window work, and activate it.
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import type { QObject } from '../../core/object.js';
import { QApplication } from '../../dispatch/application.js';
import type { QKeyEvent } from '../../dispatch/events/key-event.js';
import { ToolkitFilter } from '../../dispatch/events/toolkit-filter.js';
import { strokeOf } from '../../dispatch/keys/key-translation.js';
import { StandardKey } from '../../dispatch/keys/standard-keys.js';
import { isHiddenByPage } from '../../dispatch/shortcuts/shortcut-context.js';
import { hasActiveShortcut, isKeptFromBrowser } from '../../dispatch/shortcuts/shortcut-map.js';
import { keyReceiver } from '../../dispatch/state/focus-state.js';
import { isFloating, isWindow } from '../../dispatch/state/widget-tree.js';
import type { QWidget } from '../widget.js';
import { activate, asIfActive } from './activation.js';

/** The widgets in the document that can be embedded windows. */
const connected = new Set<QWidget>();
let filter: IdleWindowKeys | undefined;

function idleWindow(): QWidget | undefined {
  if (keyReceiver() || document.activeElement !== document.body) return undefined;
  const shown = [...connected].filter(
    (each) => each.visible && isWindow(each) && !isFloating(each) && !isHiddenByPage(each),
  );
  return shown.length === 1 ? shown[0] : undefined;
}

/** Answers a question about shortcuts as if the idle window were active. With no such window there is no answer. */
export function askIdleWindow<T>(question: (window: QWidget) => T): T | undefined {
  const window = idleWindow();
  return window ? asIfActive(window, question) : undefined;
}

class IdleWindowKeys extends ToolkitFilter {
  override eventFilter(watched: QObject, event: QEvent): boolean {
    if (event.type() !== EventType.ShortcutOverride || watched !== QApplication.instance()) return false;
    const native = (event as QKeyEvent).nativeEvent();
    const candidates = native && strokeOf(native)?.candidates;
    // The page's own shortcuts come first, and so does copying its text.
    if (!candidates || hasActiveShortcut(candidates)) return false;
    if ((event as QKeyEvent).matches(StandardKey.Copy) && getSelection()?.type === 'Range') return false;
    const window = askIdleWindow((idle) => hasActiveShortcut(candidates) && idle);
    if (window) activate(window);
    else if (askIdleWindow(() => isKeptFromBrowser(candidates))) native.preventDefault();
    return false;
  }
}

export function watchIdleWindow(window: QWidget): void {
  const note = (isConnected: boolean): void => {
    connected[isConnected ? 'add' : 'delete'](window);
    filter ??= new IdleWindowKeys();
    QApplication.instance()[connected.size ? 'installEventFilter' : 'removeEventFilter'](filter);
  };
  window.addController({ hostConnected: () => note(true), hostDisconnected: () => note(false) });
}
