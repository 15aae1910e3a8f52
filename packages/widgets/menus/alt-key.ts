// Alt, pressed and released with nothing in between, gives the keyboard to the active window's menu bar.
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import type { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { QApplication } from '../../dispatch/application.js';
import { QKeyEvent } from '../../dispatch/events/key-event.js';
import { ToolkitFilter } from '../../dispatch/events/toolkit-filter.js';
import { ALT } from '../../dispatch/keys/chord.js';
import { isMac } from '../../dispatch/keys/platform.js';
import { isInContext } from '../../dispatch/shortcuts/shortcut-context.js';
import { openPopups } from '../../dispatch/state/window-state.js';
import { askIdleWindow } from '../../kernel/interfaces/windows.js';
import type { QMenuBar } from './menu-bar.js';

/** The menu bars that are in the document. */
const bars = new Set<QMenuBar>();
let filter: AltFilter | undefined;
let armed = false;

function disarm(): void {
  armed = false;
}

class AltFilter extends ToolkitFilter {
  override eventFilter(_watched: QObject, event: QEvent): boolean {
    const type = event.type();
    if (type === EventType.MouseButtonPress || type === EventType.Shortcut) disarm();
    if (!(event instanceof QKeyEvent)) return false;
    if (event.key() !== Qt.Key.Key_Alt) disarm();
    else if (type === EventType.ShortcutOverride) armed = event.modifiers() === ALT && !openPopups().length && !isMac();
    else if (type === EventType.KeyRelease && armed && !event.isAutoRepeat()) {
      disarm();
      const barInContext = (): QMenuBar | undefined =>
        [...bars].find((each) => isInContext(each, Qt.ShortcutContext.WindowShortcut));
      const bar = barInContext() ?? askIdleWindow(barInContext);
      // The browser would go to its own menus.
      if (bar) event.nativeEvent()?.preventDefault();
      bar?._toggle();
    }
    return false;
  }
}

export function watchAlt(bar: QMenuBar, on: boolean): void {
  bars[on ? 'add' : 'delete'](bar);
  QApplication.instance()[bars.size ? 'installEventFilter' : 'removeEventFilter']((filter ??= new AltFilter()));
  // Alt+Tab and Alt+click on plain parts of the page reach no widget.
  for (const type of ['blur', 'mousedown'])
    globalThis[bars.size ? 'addEventListener' : 'removeEventListener'](type, disarm);
}
