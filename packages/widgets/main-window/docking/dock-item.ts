// A dock as its window's layout sees it: whether it floats, lies behind a tab, and is on the screen.
import { markChanged, setCustomState } from '../../../authoring/api.js';
import { QRect } from '../../../core/geometry.js';
import * as Qt from '../../../core/qt.js';
import type { QAction } from '../../../dispatch/actions/action.js';
import { focusWidget } from '../../../dispatch/state/focus-state.js';
import { isWithin } from '../../../dispatch/state/widget-tree.js';
import { conceal, hideWindow, isShown, setFlagsInPlace, viewportOf } from '../../../kernel/interfaces/docks.js';
import type { QDockWidget } from '../dock-widget.js';
import type { SavedDock } from '../saved-state.js';
import type { DockLayout } from './dock-layout.js';
import type { Group, Item } from './dock-tree.js';

/** How much of a floating dock has to be on the screen, to drag it back by. */
const REACH = 80;

/** The place of a dock that a state names and the window does not have. */
export class Placeholder implements Item {
  group: Group | null = null;
  readonly saved: SavedDock;

  constructor(saved: SavedDock) {
    this.saved = saved;
  }

  isDocked(): boolean {
    return false;
  }
}

const items = new WeakMap<QDockWidget, DockItem>();

export function itemOf(dock: QDockWidget): DockItem {
  return items.get(dock) ?? items.set(dock, new DockItem(dock)).get(dock)!;
}

export class DockItem implements Item {
  readonly dock: QDockWidget;
  group: Group | null = null;
  layout: DockLayout | null = null;
  /** Whether another tab is in front of it. */
  isBehind = false;
  /** It floats, and is to be shown together with its main window. */
  awaitsWindow = false;
  /** The `area` attribute as it was when the layout last followed it. */
  declaredArea: string | undefined;
  /** Its `toggleViewAction()`, once that has been asked for. */
  toggle: QAction | undefined;
  /** Where it last floated. */
  #floatingBox: QRect | undefined;
  #wasShown = false;
  #changes = 0;

  constructor(dock: QDockWidget) {
    this.dock = dock;
  }

  get floats(): boolean {
    return !!(this.dock.windowFlags() & Qt.WindowType.Window);
  }

  /** Whether the user or the program has put it away. */
  get isClosed(): boolean {
    return this.dock.hidden && !this.awaitsWindow;
  }

  isDocked(): boolean {
    return !this.dock.hidden && !this.floats;
  }

  has(feature: number): boolean {
    return !!(this.dock.features & feature);
  }

  /** Runs steps that may show and hide the dock on their way, and announces only the outcome. */
  change(steps: () => void): void {
    this.#changes++;
    try {
      steps();
    } finally {
      this.#changes--;
    }
    this.announce();
  }

  announce(): void {
    const { dock } = this;
    if (this.#changes) return;
    if (this.toggle) this.toggle.checked = dock.visible;
    if (this.#wasShown !== isShown(dock)) dock.visibilityChanged.emit((this.#wasShown = isShown(dock)));
  }

  setBehind(isBehind: boolean): void {
    if (isBehind === this.isBehind && !(isBehind && isShown(this.dock))) return;
    this.isBehind = isBehind;
    conceal(this.dock, isBehind);
    this.announce();
  }

  /** `show` is QWidget's own `setVisible()`. */
  setVisible(visible: boolean, show: (visible: boolean) => void): void {
    if (visible && this.isBehind) return;
    // It stays inside its main window's element, so it cannot be seen without that.
    this.awaitsWindow = visible && this.floats && this.dock.parentWidget()?.visible === false;
    this.change(() => {
      this.isBehind = false;
      show(visible && !this.awaitsWindow);
      this.layout?.settle(this.group);
    });
  }

  /** Runs when the widget around the dock has been shown or hidden. */
  followWindow(isVisible: boolean): void {
    if (this.floats && !this.isClosed) {
      // The window is not in its own place among the windows yet.
      if (isVisible) queueMicrotask(() => this.floats && !this.isClosed && this.quietly(() => this.dock.show()));
      else hideWindow(this.dock);
    }
    this.announce();
  }

  /** Runs steps that may show it as a window, which then does not take the focus. */
  quietly(steps: () => void): void {
    const attribute = Qt.WidgetAttribute.WA_ShowWithoutActivating;
    const before = this.dock.testAttribute(attribute);
    this.dock.setAttribute(attribute, true);
    try {
      steps();
    } finally {
      this.dock.setAttribute(attribute, before);
    }
  }

  /** Without `box`, it floats where it last did, or else a little off its place. */
  setFloating(floats: boolean, box?: QRect): void {
    const { dock } = this;
    if (floats === this.floats) return floats && box ? dock.setGeometry(reachable(dock, box)) : undefined;
    const focus = isWithin(focusWidget(), dock) && focusWidget();
    const isOpen = !this.isClosed;
    if (floats) box ??= this.#floatingBox ?? (isShown(dock) ? this.#besideItsPlace() : undefined);
    else if (isShown(dock)) this.#floatingBox = dock.geometry;
    this.isBehind = this.awaitsWindow = false;
    setFlagsInPlace(dock, floats ? Qt.WindowType.Tool : 0);
    setCustomState(dock, 'docked', !floats && this.group);
    if (floats && box) dock.setGeometry(reachable(dock, box));
    if (!floats && isOpen && this.group) this.group.current = this;
    if (isOpen) dock.show();
    this.layout?.settle(this.group);
    if (focus) focus.focus({ preventScroll: true });
    markChanged(dock);
    dock.topLevelChanged.emit(floats);
    if (this.layout) dock.dockLocationChanged.emit(floats ? 0 : this.layout.areaOf(dock));
  }

  /** The size that it would float at. */
  floatingSize(): [width: number, height: number] {
    const { dock } = this;
    const box = this.floats ? dock : (this.#floatingBox ?? dock);
    const [width, height] = box instanceof QRect ? [box.width(), box.height()] : [box.offsetWidth, box.offsetHeight];
    return box === dock && !this.floats ? [clamp(width, 200, 480), clamp(height, 120, 400)] : [width, height];
  }

  #besideItsPlace(): QRect {
    const { x, y } = this.dock.getBoundingClientRect();
    return new QRect(Math.round(x) + 24, Math.round(y) + 24, ...this.floatingSize());
  }
}

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

/** The box itself if its title bar can be reached, and else the nearest one that is wholly on the screen. */
function reachable(dock: QDockWidget, box: QRect): QRect {
  const [right, bottom] = viewportOf(dock);
  const [width, height] = [Math.min(box.width(), right), Math.min(box.height(), bottom)];
  const [x, y] = [box.x(), box.y()];
  if (x + width >= REACH && x <= right - REACH && y >= 0 && y <= bottom - REACH / 2)
    return new QRect(x, y, width, height);
  return new QRect(clamp(x, 0, right - width), clamp(y, 0, bottom - height), width, height);
}
