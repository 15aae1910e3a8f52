import { EventType } from '../../core/event-type.js';
import type { QRect, QSize } from '../../core/geometry.js';
import { bool, type Members, oneOf, readOnly, real, signal, text } from '../../core/members.js';
import { markChanged, type Reactions } from '../../core/meta.js';
import { dataOf } from '../../core/object-data.js';
import * as Qt from '../../core/qt.js';
import { type QCloseEvent, QWindowStateChangeEvent } from '../../dispatch/events/widget-events.js';
import { type QScreen, screenOf } from '../../dispatch/screen.js';
import { isPopup, isWindow, parentOf, topOf, windowOf, windowType } from '../../dispatch/state/widget-tree.js';
import { activeWindow } from '../../dispatch/state/window-state.js';
import { icon, type QIcon } from '../../theme/icon.js';
import { wrong } from '../../util/errors.js';
import { hasCustomState, setCustomState } from '../element/host.js';
import { stateOf } from '../state.js';
import { notifyWidget } from '../tree/notify.js';
import { reparent } from '../tree/reparent.js';
import type { QWidget } from '../widget.js';
import { activate, deactivate } from '../windows/activation.js';
import { closeWidget } from '../windows/closing.js';
import { TITLE } from '../windows/frame-size.js';
import { lowerWindow, raiseWindow } from '../windows/stacking.js';
import { guardUnload } from '../windows/unload-guard.js';
import { showWindowState } from '../windows/windows.js';
import { widgetOf } from './facet.js';

/** The custom state for each bit of `Qt.WindowState`. */
const STATES = ['minimized', 'maximized', 'full-screen'];

const members = {
  /** `[*]` is where the modified mark goes. Without a title, the name of `windowFilePath` serves. */
  windowTitle: text(),
  /** The file that the window shows. Its name is the title where none is set. */
  windowFilePath: text(),
  windowIcon: icon(),
  /** Shows the mark in the title, and makes the browser ask before it leaves the page. */
  windowModified: bool(false, 'isWindowModified'),
  windowOpacity: real(1),
  modal: readOnly<boolean, 'isModal'>('isModal'),
  maximized: readOnly<boolean, 'isMaximized'>('isMaximized'),
  minimized: readOnly<boolean, 'isMinimized'>('isMinimized'),
  fullScreen: readOnly<boolean, 'isFullScreen'>('isFullScreen'),
  /** Which other windows take no input while this one shows. */
  windowModality: oneOf(Qt.WindowModality, Qt.WindowModality.NonModal),
  isActiveWindow: readOnly<boolean>(),
  /** `geometry` with the title bar and the border of a floating window. */
  frameGeometry: readOnly<QRect>(),
  frameSize: readOnly<QSize>(),
  windowTitleChanged: signal<[title: string]>(),
  windowIconChanged: signal<[icon: QIcon]>(),
};

const reactions: Reactions<QWidget, typeof members> = {
  windowIcon() {
    notifyWidget(this, EventType.WindowIconChange);
    this.windowIconChanged.emit(this.windowIcon);
  },
};

export interface WindowFacet extends Members<typeof members> {}

/** QWidget as a window. */
export class WindowFacet {
  /** @internal */
  static _declaration = { members, reactions };

  /** `[*]` marks the place of the star for `windowModified`. */
  get windowTitle(): string {
    const file = /[^/\\]*$/.exec(widgetOf(this).windowFilePath)![0];
    return (dataOf(this).values.windowTitle as string) || (file && `${file}[*]`);
  }

  set windowTitle(title: string) {
    if (title === this.windowTitle) return;
    dataOf(this).values.windowTitle = title;
    notifyWidget(widgetOf(this), EventType.WindowTitleChange);
    this.windowTitleChanged.emit(title);
  }

  /** Marks unsaved changes, by a star where the title has `[*]`. */
  get windowModified(): boolean {
    return hasCustomState(widgetOf(this), 'modified');
  }

  set windowModified(modified: boolean) {
    setCustomState(widgetOf(this), 'modified', modified);
    guardUnload(widgetOf(this));
    notifyWidget(widgetOf(this), EventType.ModifiedChange);
  }

  get modal(): boolean {
    return !!this.windowModality;
  }

  get maximized(): boolean {
    return hasCustomState(widgetOf(this), 'maximized');
  }

  get minimized(): boolean {
    return hasCustomState(widgetOf(this), 'minimized');
  }

  get fullScreen(): boolean {
    return hasCustomState(widgetOf(this), 'full-screen');
  }

  isWindow(this: QWidget): boolean {
    return isWindow(this);
  }

  /** The widget's window. In the page's own window, that is its outermost widget. */
  window(this: QWidget): QWidget {
    return topOf(this);
  }

  windowFlags(this: QWidget): number {
    return stateOf(this).windowFlags;
  }

  windowType(this: QWidget): Qt.WindowType {
    return windowType(this);
  }

  /** The viewport that shows the widget. */
  screen(this: QWidget): QScreen {
    return screenOf(this.ownerDocument);
  }

  /** Its geometry with the title bar and the border. */
  get frameGeometry(): QRect {
    const { geometry } = widgetOf(this);
    return hasCustomState(widgetOf(this), 'framed') ? geometry.adjusted(-1, -TITLE, 1, 1) : geometry;
  }

  get frameSize(): QSize {
    return this.frameGeometry.size();
  }

  /** Changing them hides the widget, as it does in Qt. */
  setWindowFlags(this: QWidget, flags: number): void {
    if (flags !== this.windowFlags()) reparent(this, parentOf(this), { flags });
  }

  setWindowFlag(this: QWidget, flag: Qt.WindowType, on = true): void {
    this.setWindowFlags(on ? this.windowFlags() | flag : this.windowFlags() & ~flag);
  }

  get isActiveWindow(): boolean {
    const top = topOf(widgetOf(this));
    return isPopup(top) ? top.visible : widgetOf(this).isConnected && windowOf(top) === activeWindow();
  }

  /** Makes its window the one that gets the keys. */
  activateWindow(this: QWidget): void {
    if (topOf(this).visible && !isPopup(topOf(this))) activate(windowOf(this));
  }

  /** Brings a window in front of the others. */
  raise(this: QWidget): void {
    raiseWindow(this);
  }

  /** Puts a window behind the others. */
  lower(this: QWidget): void {
    lowerWindow(this);
  }

  /** Fills the viewport, where it is a floating window. */
  showMaximized(this: QWidget): void {
    showAs(this, Qt.WindowState.WindowMaximized);
  }

  /** Leaves only the title bar of a floating window, at the foot of the viewport. */
  showMinimized(this: QWidget): void {
    showAs(this, this.windowState() | Qt.WindowState.WindowMinimized);
  }

  /** Fills the viewport without a frame. After a click or a key, the browser goes full screen too. */
  showFullScreen(this: QWidget): void {
    showAs(this, Qt.WindowState.WindowFullScreen);
  }

  /** Shows it neither minimized, maximized nor full-screen. */
  showNormal(this: QWidget): void {
    showAs(this, Qt.WindowState.WindowNoState);
  }

  windowState(this: QWidget): Qt.WindowState {
    return STATES.reduce((state, name, bit) => state | (Number(hasCustomState(this, name)) << bit), 0);
  }

  setWindowState(this: QWidget, state: Qt.WindowState): void {
    if (!Number.isInteger(state)) wrong('Qt.WindowState flags', state, 'setWindowState()');
    const old = this.windowState();
    STATES.forEach((name, bit) => setCustomState(this, name, state & (1 << bit)));
    if (this.windowState() === old) return;
    if ((state ^ old) & Qt.WindowState.WindowMinimized && stateOf(this).anchorNode) {
      if (this.minimized) deactivate(this);
      else this.activateWindow();
    }
    markChanged(this);
    showWindowState(this);
    notifyWidget(this, new QWindowStateChangeEvent(old));
  }

  /**
   * Asks `closeEvent()`, and hides the widget unless that refuses. Returns whether it closed: as a promise, where
   * `closeEvent()` is async.
   */
  close(this: QWidget): boolean | Promise<boolean> {
    return closeWidget(this);
  }

  /** Ignore the event to refuse. It may be async: the window stays until the promise settles. */
  closeEvent(this: QWidget, _event: QCloseEvent): void | Promise<void> {}
}

function showAs(widget: QWidget, state: Qt.WindowState): void {
  widget.setWindowState(state);
  widget.show();
}
