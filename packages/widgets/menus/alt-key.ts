// Alt, pressed and released with nothing in between, gives the keyboard to the active window's menu bar.
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { QApplication } from '../../dispatch/application.js';
import { ALT } from '../../dispatch/chord.js';
import { input } from '../../dispatch/input-state.js';
import { QKeyEvent } from '../../dispatch/key-event.js';
import { isMac } from '../../dispatch/platform.js';
import { isInContext } from '../../dispatch/shortcut-context.js';
import type { QMenuBar } from './menu-bar.js';

/** The menu bars that are in the document. */
const bars = new Set<QMenuBar>();
let filter: AltFilter | undefined;
let armed = false;

function disarm(): void {
  armed = false;
}

class AltFilter extends QObject {
  override eventFilter(_watched: QObject, event: QEvent): boolean {
    const type = event.type();
    if (type === EventType.MouseButtonPress || type === EventType.Shortcut) disarm();
    if (!(event instanceof QKeyEvent)) return false;
    if (event.key() !== Qt.Key.Key_Alt) disarm();
    else if (type === EventType.ShortcutOverride) armed = event.modifiers() === ALT && !input.popups.length && !isMac();
    else if (type === EventType.KeyRelease && armed && !event.isAutoRepeat()) {
      disarm();
      const bar = [...bars].find((each) => isInContext(each, Qt.ShortcutContext.WindowShortcut));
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
