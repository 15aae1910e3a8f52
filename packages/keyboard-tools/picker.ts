import { unsafeCSS } from 'lit';
import { EventType } from '../core/event-type.js';
import type { QEvent } from '../core/event.js';
import { describeObject } from '../core/meta.js';
import { destroy, QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';
import { QApplication } from '../dispatch/application.js';
import { QInputEvent } from '../dispatch/events/input-event.js';
import { QKeyEvent } from '../dispatch/events/key-event.js';
import { dropSequence } from '../dispatch/shortcuts/shortcut-map.js';
import { isWidget, widgetAt } from '../dispatch/state/widget-tree.js';
import { zoomOf } from '../kernel/geometry/coordinates.js';
import type { QWidget } from '../kernel/widget.js';
import { matchesSelector } from '../util/dom.js';
import styles from './picker.scss?inline';

/** Consumes all input for as long as it lives. */
class Picker extends QObject {
  readonly #resolve: (widget: QWidget | null) => void;
  readonly #host = document.createElement('div');
  readonly #outline = Object.assign(document.createElement('div'), { popover: 'manual' });
  readonly #listeners = new AbortController();

  constructor(resolve: (widget: QWidget | null) => void) {
    super();
    this.#resolve = resolve;
    const root = this.#host.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [unsafeCSS(styles).styleSheet!];
    root.append(this.#outline);
    this.#outline.append(document.createElement('span'));
    document.body.append(this.#host);
    dropSequence();
    QApplication.instance().installEventFilter(this);
    // A press moves the focus before any filter sees it, and the page's own controls have no filters.
    for (const type of ['pointerdown', 'mousedown', 'mousemove', 'mouseup', 'click', 'dblclick', 'contextmenu']) {
      addEventListener(type, (event) => this.#onMouse(event), { capture: true, signal: this.#listeners.signal });
    }
  }

  override eventFilter(watched: QObject, event: QEvent): boolean {
    if (!(event instanceof QInputEvent)) return false;
    event.accept();
    const type = event.type();
    if (event instanceof QKeyEvent && type === EventType.KeyPress && event.key() === Qt.Key.Key_Escape)
      this.finish(null);
    else if (type === EventType.MouseButtonRelease && isWidget(watched)) this.finish(watched);
    return true;
  }

  finish(widget: QWidget | null): void {
    running = undefined;
    this.#listeners.abort();
    this.#host.remove();
    destroy(this);
    this.#resolve(widget);
  }

  #onMouse(event: Event): void {
    const widget = widgetAt(event.composedPath()[0] as Node);
    event.stopImmediatePropagation();
    if (event.type !== 'pointerdown') event.preventDefault();
    if (event.type === 'mousemove') this.#mark(widget);
    else if (event.type === 'click' && widget) this.finish(widget);
    // Browsers send no click to a disabled control.
    else if (event.type === 'pointerdown' && widget && matchesSelector(widget, ':disabled')) this.finish(widget);
  }

  #mark(widget: QWidget | null): void {
    const outline = this.#outline;
    outline.togglePopover(!!widget);
    if (!widget) return;
    const box = widget.getBoundingClientRect();
    const [x, y, width, height] = [box.x, box.y, box.width, box.height].map((each) => each / zoomOf(outline));
    Object.assign(outline.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
    outline.firstChild!.textContent = describeObject(widget);
  }
}

let running: Picker | undefined;

/**
 * Suspends all input, outlines the widget under the pointer, and resolves with the one that is clicked,
 * which does not react. Escape, or another call, ends it with null.
 */
export function pickWidget(): Promise<QWidget | null> {
  running?.finish(null);
  return new Promise((resolve) => (running = new Picker(resolve)));
}
