import { copyOf } from '../../core/value.js';
import { EventType } from '../../core/event-type.js';
import { QEvent } from '../../core/event.js';
import type { QSize } from '../../core/geometry.js';
import * as Qt from '../../core/qt.js';

/** A widget has gained or lost the keyboard focus. */
export class QFocusEvent extends QEvent {
  readonly #reason: Qt.FocusReason;

  constructor(type: number, reason: Qt.FocusReason = Qt.FocusReason.OtherFocusReason) {
    super(type);
    this.#reason = reason;
  }

  reason(): Qt.FocusReason {
    return this.#reason;
  }

  gotFocus(): boolean {
    return this.type() === EventType.FocusIn;
  }

  lostFocus(): boolean {
    return this.type() === EventType.FocusOut;
  }
}

/** A widget is being shown. */
export class QShowEvent extends QEvent {
  constructor() {
    super(EventType.Show);
  }
}

/** A widget has been hidden. */
export class QHideEvent extends QEvent {
  constructor() {
    super(EventType.Hide);
  }
}

/** Asks a widget to close. Ignore it to refuse. */
export class QCloseEvent extends QEvent {
  /** @internal What `closeEvent()` returned. */
  _answer: unknown;

  constructor() {
    super(EventType.Close);
  }
}

/** A window was minimized, maximized, made full-screen or restored. */
export class QWindowStateChangeEvent extends QEvent {
  readonly #oldState: number;

  constructor(oldState: number) {
    super(EventType.WindowStateChange);
    this.#oldState = oldState;
  }

  /** The `windowState()` before the change. */
  oldState(): number {
    return this.#oldState;
  }
}

/** A widget has another size. */
export class QResizeEvent extends QEvent {
  readonly #sizes: QSize[];

  constructor(size: QSize, oldSize: QSize) {
    super(EventType.Resize);
    this.#sizes = [size, oldSize].map(copyOf);
  }

  size(): QSize {
    return copyOf(this.#sizes[0]);
  }

  oldSize(): QSize {
    return copyOf(this.#sizes[1]);
  }
}
