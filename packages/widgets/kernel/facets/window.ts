import { report } from '../../../core/errors.js';
import { EventType } from '../../../core/event-type.js';
import { bool, type Members, oneOf, readOnly, real, signal, text } from '../../../core/members.js';
import type { Reactions } from '../../../core/meta.js';
import { dataOf } from '../../../core/object-data.js';
import * as Qt from '../../../core/qt.js';
import { input } from '../../../dispatch/input-state.js';
import type { QCloseEvent } from '../../../dispatch/widget-events.js';
import { isWindow, parentOf, topOf, windowOf } from '../../../dispatch/widget-tree.js';
import { icon, type QIcon } from '../../../theme/icon.js';
import { activate } from '../activation.js';
import { reparent } from '../reparent.js';
import { hasState, setState, stateOf } from '../state.js';
import { tell } from '../visibility.js';
import { close, isPopup, raise, restack } from '../windows.js';
import type { QWidget } from '../widget.js';
import { widgetOf } from './facet.js';

const members = {
  /** `[*]` is where the modified mark goes. Without a title, the name of `windowFilePath` serves. */
  windowTitle: text(),
  windowFilePath: text(),
  windowIcon: icon(),
  /** Shows the mark in the title, and makes the browser ask before it leaves the page. */
  windowModified: bool(false, 'isWindowModified'),
  windowOpacity: real(1),
  modal: readOnly<boolean, 'isModal'>('isModal'),
  maximized: readOnly<boolean, 'isMaximized'>('isMaximized'),
  windowModality: oneOf(Qt.WindowModality, Qt.WindowModality.NonModal),
  isActiveWindow: readOnly<boolean>(),
  windowTitleChanged: signal<[title: string]>(),
  windowIconChanged: signal<[icon: QIcon]>(),
};

const reactions: Reactions<QWidget, typeof members> = {
  windowIcon() {
    tell(this, EventType.WindowIconChange);
    this.windowIconChanged.emit(this.windowIcon);
  },
  windowModality() {
    stateOf(this).modality = this.windowModality;
  },
};

/** Whether any window has been modified yet. */
let guarded = false;

export interface WindowFacet extends Members<typeof members> {}

/** QWidget as a window. */
export class WindowFacet {
  /** @internal */
  static _declaration = { members, reactions };

  get windowTitle(): string {
    const file = /[^/\\]*$/.exec(widgetOf(this).windowFilePath)![0];
    return (dataOf(this).values.windowTitle as string) || (file && `${file}[*]`);
  }

  set windowTitle(title: string) {
    if (title === this.windowTitle) return;
    dataOf(this).values.windowTitle = title;
    tell(widgetOf(this), EventType.WindowTitleChange);
    this.windowTitleChanged.emit(title);
  }

  get windowModified(): boolean {
    return hasState(widgetOf(this), 'modified');
  }

  set windowModified(modified: boolean) {
    setState(widgetOf(this), 'modified', modified);
    if (modified || guarded) {
      guarded = true;
      import('../unload-guard.js').then(({ guardUnload }) => guardUnload(widgetOf(this)), report);
    }
    tell(widgetOf(this), EventType.ModifiedChange);
  }

  get modal(): boolean {
    return !!this.windowModality;
  }

  get maximized(): boolean {
    return hasState(widgetOf(this), 'maximized');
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

  /** Hides the widget, as in Qt. */
  setWindowFlags(this: QWidget, flags: number): void {
    if (flags !== this.windowFlags()) reparent(this, parentOf(this), { flags });
  }

  setWindowFlag(this: QWidget, flag: Qt.WindowType, on = true): void {
    this.setWindowFlags(on ? this.windowFlags() | flag : this.windowFlags() & ~flag);
  }

  get isActiveWindow(): boolean {
    const top = topOf(widgetOf(this));
    return isPopup(top) ? top.visible : widgetOf(this).isConnected && windowOf(top) === input.activeWindow;
  }

  activateWindow(this: QWidget): void {
    if (topOf(this).visible && !isPopup(topOf(this))) activate(windowOf(this));
  }

  raise(this: QWidget): void {
    raise(this);
  }

  lower(this: QWidget): void {
    if (input.windows.includes(this)) restack([this, ...input.windows.filter((each) => each !== this)]);
  }

  /** Fills the viewport, where it is a floating window. */
  showMaximized(this: QWidget): void {
    maximize(this, true);
    this.show();
  }

  showNormal(this: QWidget): void {
    maximize(this, false);
    this.show();
  }

  windowState(this: QWidget): Qt.WindowState {
    return this.maximized ? Qt.WindowState.WindowMaximized : Qt.WindowState.WindowNoState;
  }

  setWindowState(this: QWidget, state: Qt.WindowState): void {
    maximize(this, !!(state & Qt.WindowState.WindowMaximized));
  }

  /**
   * Asks `closeEvent()`, and hides the widget unless that refuses. Returns whether it closed: as a promise, where
   * `closeEvent()` is async.
   */
  close(this: QWidget): boolean | Promise<boolean> {
    return close(this);
  }

  /** Ignore the event to refuse. It may be async: the window stays until the promise settles. */
  closeEvent(this: QWidget, _event: QCloseEvent): void | Promise<void> {}
}

function maximize(widget: QWidget, on: boolean): void {
  if (on === widget.maximized) return;
  setState(widget, 'maximized', on);
  widget._changed();
  tell(widget, EventType.WindowStateChange);
}
