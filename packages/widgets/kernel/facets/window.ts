import { send } from '../../../core/event-loop.js';
import { EventType } from '../../../core/event-type.js';
import { type Members, oneOf, readOnly, signal, text } from '../../../core/members.js';
import type { Reactions } from '../../../core/meta.js';
import * as Qt from '../../../core/qt.js';
import { input } from '../../../dispatch/input-state.js';
import { QCloseEvent } from '../../../dispatch/widget-events.js';
import { isWindow, parentOf, topOf, windowOf } from '../../../dispatch/widget-tree.js';
import { activate } from '../activation.js';
import { reparent } from '../reparent.js';
import { stateOf } from '../state.js';
import { tell } from '../visibility.js';
import { isPopup, raise, restack } from '../windows.js';
import type { QWidget } from '../widget.js';
import { widgetOf } from './facet.js';

const members = {
  windowTitle: text(),
  windowModality: oneOf(Qt.WindowModality, Qt.WindowModality.NonModal),
  isActiveWindow: readOnly<boolean>(),
  windowTitleChanged: signal<[title: string]>(),
};

const reactions: Reactions<QWidget, typeof members> = {
  windowTitle() {
    tell(this, EventType.WindowTitleChange);
    this.windowTitleChanged.emit(this.windowTitle);
  },
  windowModality() {
    stateOf(this).modality = this.windowModality;
  },
};

export interface WindowFacet extends Members<typeof members> {}

/** QWidget as a window. */
export class WindowFacet {
  /** @internal */
  static _declaration = { members, reactions };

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

  /** Asks `closeEvent()`, and hides the widget unless that refuses. Returns whether it closed. */
  close(this: QWidget): boolean {
    const event = new QCloseEvent();
    send(this, event);
    if (!event.isAccepted()) return false;
    this.hide();
    if (this.testAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)) this.deleteLater();
    return true;
  }

  closeEvent(this: QWidget, _event: QCloseEvent): void {}
}
