import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { isDestroyed, type Members, type Parent, setCustomState, signal, text } from '../../authoring/api.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { QPoint, QRect, QSize } from '../../core/index.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import type { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import type { QMouseEvent, QPaintEvent } from '../../dispatch/index.js';
import { QWidget } from '../../kernel/index.js';
import { type ColorLike, type QColor, toColor } from '../../paint/color.js';
import { QPainter } from '../../paint/painter.js';
import { QPixmap } from '../../paint/pixmap.js';
import { wrong } from '../../util/errors.js';
import styles from './splash-screen.scss?inline';

const members = { messageChanged: signal<[message: string]>() };

/** The size without a picture, or until it has loaded. */
const BLANK = new QSize(340, 210);
const MARGIN = 10;

export interface QSplashScreen extends Members<typeof members> {}

/** A picture without a frame that shows while an application starts. A click hides it. */
export class QSplashScreen extends QWidget {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QSplashScreen', members);
  }

  /** The size that it gave itself. One that the program sets later stays. */
  #fixedSize = BLANK;
  #pixmap = new QPixmap();
  #message = '';
  #alignment: number = Qt.AlignmentFlag.AlignLeft;
  #color: QColor | undefined;
  #awaited: QWidget | undefined;

  constructor(pixmap?: QPixmap, flags?: number);
  constructor(parent: Parent, pixmap?: QPixmap, flags?: number);
  constructor(...args: unknown[]) {
    const parent = args[0] instanceof QPixmap ? null : (args.shift() as Parent);
    const [pixmap = new QPixmap(), flags = 0] = args as [QPixmap?, number?];
    super(parent, flags | Qt.WindowType.SplashScreen | Qt.WindowType.FramelessWindowHint);
    this.setPixmap(pixmap);
  }

  pixmap(): QPixmap {
    return new QPixmap(this.#pixmap);
  }

  setPixmap(pixmap: QPixmap): void {
    if (!(pixmap instanceof QPixmap)) wrong('a QPixmap', pixmap, 'setPixmap()');
    this.#pixmap = new QPixmap(pixmap);
    this.setFixedSize((this.#fixedSize = this.#pictureSize()));
    this.update();
  }

  message(): string {
    return this.#message;
  }

  /** Without a colour, the text is black on a picture, and else in the theme's colour. */
  showMessage(message: string, alignment: number = Qt.AlignmentFlag.AlignLeft, color?: ColorLike): void {
    this.#color = color === undefined ? undefined : toColor(color, 'showMessage()');
    this.#message = text().convert(message);
    this.#alignment = alignment;
    this.messageChanged.emit(this.#message);
    markChanged(this);
    this.update();
  }

  clearMessage(): void {
    this.showMessage('');
  }

  /** Closes it as soon as that window shows. */
  finish(window: QWidget | null): void {
    this.#awaited?.removeEventFilter(this);
    this.#awaited = window && !window.visible && !isDestroyed(window) ? window : undefined;
    if (this.#awaited) this.#awaited.installEventFilter(this);
    else this.close();
  }

  /** Draws the message over the picture. Override it to draw more. */
  drawContents(painter: QPainter): void {
    painter.setPen(this.#color ?? (this.#pixmap.isNull() ? this.palette.windowText().color() : 'black'));
    const area = this.rect.adjusted(MARGIN, MARGIN, -MARGIN, -MARGIN);
    painter.drawText(area, this.#alignment | Qt.TextFlag.TextWordWrap, this.#message);
  }

  override paintEvent(_event: QPaintEvent): void {
    const painter = new QPainter(this);
    setCustomState(this, 'blank', this.#pixmap.isNull());
    painter.drawPixmap(new QRect(new QPoint(), this.#pictureSize()), this.#pixmap);
    this.drawContents(painter);
    if (!this.#pictureSize().equals(this.size)) queueMicrotask(() => this.#fitPicture());
  }

  override mousePressEvent(_event: QMouseEvent): void {
    this.hide();
  }

  override eventFilter(watched: QObject, event: QEvent): boolean {
    if (watched === this.#awaited && event.type() === EventType.Show) this.finish(null);
    return false;
  }

  protected override render(): unknown {
    return html`<span role="status">${this.#message}</span>${super.render()}`;
  }

  /** A picture that is wider than the browser's window shrinks. */
  #pictureSize(): QSize {
    const size = this.#pixmap.isNull() ? BLANK : this.#pixmap.deviceIndependentSize().toSize();
    const room = this.ownerDocument.defaultView?.innerWidth || size.width();
    return size.width() > room ? new QSize(room, Math.round((size.height() * room) / size.width())) : size;
  }

  /** A picture that arrives late keeps the middle where it is. */
  #fitPicture(): void {
    if (isDestroyed(this) || !this.maximumSize.equals(this.#fixedSize)) return;
    const size = this.#pictureSize();
    const [x, y] = [this.x + (this.width - size.width()) / 2, this.y + (this.height - size.height()) / 2];
    this.setFixedSize((this.#fixedSize = size));
    this.move(Math.round(x), Math.round(y));
  }
}
