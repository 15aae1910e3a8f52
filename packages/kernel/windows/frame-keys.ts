// The keys that move, resize, maximise, close and switch floating windows. They apply where no widget wanted them.
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import type { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { QApplication } from '../../dispatch/application.js';
import { QKeyEvent } from '../../dispatch/events/key-event.js';
import { ToolkitFilter } from '../../dispatch/events/toolkit-filter.js';
import { isModifierKey } from '../../dispatch/keys/chord.js';
import { findKeyBinding, type KeyBinding } from '../../dispatch/keys/key-table.js';
import { focusWidget } from '../../dispatch/state/focus-state.js';
import { isWidget, parentInWindow } from '../../dispatch/state/widget-tree.js';
import { activeWindow, blockerOf, openPopups, openWindows } from '../../dispatch/state/window-state.js';
import { hasCustomState, setCustomState } from '../element/host.js';
import type { QWidget } from '../widget.js';
import { activate, activatePage } from './activation.js';
import { canClose, canMinimize, shift, toggleMaximized } from './frame-geometry.js';
import { windowsByAge } from './stacking.js';
import { leaveFullScreen, minimize, unminimize } from './window-states.js';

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
    { keys: 'N', description: 'Minimize the window', command: ({ window }) => canMinimize(window) && minimize(window) },
    { keys: 'C', description: 'Close the window', command: ({ window }) => canClose(window) && window.close() },
  ];

  readonly window: QWidget;

  constructor(window: QWidget) {
    this.window = window;
  }
}

/** Goes through the windows in the order in which they were opened, and then to the page. A minimised one comes back. */
function switchWindow(by: number): void {
  const ring = [...windowsByAge(), null].filter((each) => !blockerOf(each));
  const at = ring.includes(activeWindow()) ? ring.indexOf(activeWindow()) : ring.length - 1;
  const next = ring.at((at + by) % ring.length);
  if (next) unminimize(next);
  if (next) activate(next);
  else activatePage();
}

class WindowKeys extends ToolkitFilter {
  static keyBindings: readonly KeyBinding<WindowKeys>[] = [
    {
      // In a text field on macOS, the first two type.
      keys: ['Alt+Space', 'Alt+-', 'Meta+Alt+-'],
      description: 'Arrange the window',
      when: () => !!activeWindow() && hasCustomState(activeWindow()!, 'framed'),
      command: (keys) => keys.#arrange(activeWindow()),
    },
    {
      keys: 'Escape',
      description: 'Leave full screen',
      when: () => !!activeWindow()?.fullScreen,
      command: () => leaveFullScreen(activeWindow()!),
    },
    { keys: 'Ctrl+F6', description: 'Go to the next window', command: () => switchWindow(1) },
    { keys: 'Ctrl+Shift+F6', description: 'Go to the previous window', command: () => switchWindow(-1) },
  ];

  #arrangement: Arrangement | undefined;

  override eventFilter(watched: QObject, event: QEvent): boolean {
    const type = event.type();
    if (this.#arrangement && (type === EventType.WindowDeactivate || type === EventType.MouseButtonPress)) {
      this.#arrange(null);
    }
    if (!(event instanceof QKeyEvent) || openPopups().length) return false;
    if (!openWindows().length && !activeWindow()?.fullScreen) return false;
    if (this.#arrangement) return this.#arrangeBy(this.#arrangement, event);
    const isLastStop = !isWidget(watched) || !parentInWindow(watched) || !focusWidget();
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
    setCustomState(changed, 'arranging', window);
    changed.requestUpdate();
  }
}

export function watchWindowKeys(): void {
  QApplication.instance().installEventFilter(Object.assign(new WindowKeys(), { objectName: 'window frame keys' }));
}
