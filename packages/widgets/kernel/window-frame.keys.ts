// The keys that move, resize, maximise, close and switch floating windows. They apply where no widget wanted them.
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { QApplication } from '../../dispatch/application.js';
import { isModifierKey } from '../../dispatch/chord.js';
import { blockerOf, input } from '../../dispatch/input-state.js';
import { QKeyEvent } from '../../dispatch/key-event.js';
import { findKeyBinding, type KeyBinding } from '../../dispatch/key-table.js';
import { isWidget, parentInWindow } from '../../dispatch/widget-tree.js';
import { activate, activatePage } from './activation.js';
import { hasState, setState } from './state.js';
import type { QWidget } from './widget.js';
import { canClose, shift, toggleMaximized } from './window-frame.geometry.js';

const STEP = 16;
const ARROWS = ['Left', 'Up', 'Right', 'Down'];

function step(window: QWidget, event: QKeyEvent, edge = ''): void {
  const [dx, dy] = [
    [-1, 0],
    [0, -1],
    [1, 0],
    [0, 1],
  ][event.key() - Qt.Key.Key_Left];
  shift(window, window.getBoundingClientRect(), dx * STEP, dy * STEP, edge);
}

/** The keys of a window that is being arranged. */
class Arrangement {
  static keyBindings: readonly KeyBinding<Arrangement>[] = [
    { keys: ARROWS, description: 'Move the window', command: ({ window }, event) => step(window, event) },
    {
      keys: ARROWS.map((arrow) => `Shift+${arrow}`),
      description: 'Resize the window',
      command: ({ window }, event) => step(window, event, 'se'),
    },
    { keys: 'M', description: 'Maximize or restore the window', command: ({ window }) => toggleMaximized(window) },
    { keys: 'C', description: 'Close the window', command: ({ window }) => canClose(window) && window.close() },
  ];

  readonly window: QWidget;

  constructor(window: QWidget) {
    this.window = window;
  }
}

/** Goes through the windows in the order in which they were opened, and then to the page. */
function switchWindow(keys: WindowKeys, by: number): void {
  const ring = [...keys.opened(), null].filter((each) => !blockerOf(each));
  const at = ring.includes(input.activeWindow) ? ring.indexOf(input.activeWindow) : ring.length - 1;
  const next = ring.at((at + by) % ring.length);
  if (next) activate(next);
  else activatePage();
}

class WindowKeys extends QObject {
  static keyBindings: readonly KeyBinding<WindowKeys>[] = [
    {
      keys: ['Alt+Space', 'Alt+-'],
      description: 'Arrange the window',
      when: () => !!input.activeWindow && hasState(input.activeWindow, 'framed'),
      command: (keys) => keys.#arrange(input.activeWindow),
    },
    { keys: 'Ctrl+F6', description: 'Go to the next window', command: (keys) => switchWindow(keys, 1) },
    { keys: 'Ctrl+Shift+F6', description: 'Go to the previous window', command: (keys) => switchWindow(keys, -1) },
  ];

  #arrangement: Arrangement | undefined;
  #opened: QWidget[] = [];

  /** The shown windows, oldest first. */
  opened(): QWidget[] {
    const kept = this.#opened.filter((each) => input.windows.includes(each));
    return (this.#opened = [...new Set([...kept, ...input.windows])]);
  }

  override eventFilter(watched: QObject, event: QEvent): boolean {
    const type = event.type();
    if (this.#arrangement && (type === EventType.WindowDeactivate || type === EventType.MouseButtonPress)) {
      this.#arrange(null);
    }
    if (!(event instanceof QKeyEvent) || !input.windows.length || input.popups.length) return false;
    if (this.#arrangement) return this.#arrangeBy(this.#arrangement, event);
    const isLastStop = !isWidget(watched) || !parentInWindow(watched) || !input.focusWidget;
    const binding = type === EventType.KeyPress && isLastStop && findKeyBinding<WindowKeys>(this, event);
    if (!binding) return false;
    binding.command(this, event);
    event.accept();
    return true;
  }

  /** It takes all keys, ahead of the shortcuts, and ends with any that it has no use for. */
  #arrangeBy(arrangement: Arrangement, event: QKeyEvent): boolean {
    event.accept();
    if (event.type() !== EventType.KeyPress || isModifierKey(event.key())) return true;
    const binding = findKeyBinding(arrangement, event);
    if (!binding || event.key() === Qt.Key.Key_C) this.#arrange(null);
    binding?.command(arrangement, event);
    return true;
  }

  #arrange(window: QWidget | null): void {
    const changed = window ?? this.#arrangement!.window;
    this.#arrangement = window ? new Arrangement(window) : undefined;
    setState(changed, 'arranging', window);
    changed.requestUpdate();
  }
}

let keys: WindowKeys | undefined;

/** Starts watching for the keys, and takes note of the windows that there are. */
export function watchWindowKeys(): void {
  if (!keys) QApplication.instance().installEventFilter((keys = new WindowKeys()));
  keys.opened();
}
