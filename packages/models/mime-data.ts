import { declareBuiltIn } from '../core/meta.js';
import { QObject } from '../core/object.js';
import type { QUrl } from '../core/url.js';
import { copyOf } from '../core/value.js';
import type { QColor } from '../paint/color.js';
import type { QImage } from '../paint/image.js';
import type { QPixmap } from '../paint/pixmap.js';
import { wrong } from '../util/errors.js';
import { optionalClass } from '../util/optional-classes.js';

export const URLS_FORMAT = 'text/uri-list';
export const IMAGE_FORMAT = 'application/x-qt-image';
export const FILES_FORMAT = 'application/x-files';
const COLOR_FORMAT = 'application/x-color';

const asText = (value: unknown): string =>
  value instanceof Uint8Array ? new TextDecoder().decode(value) : String(value ?? '');

/** What a drag or the clipboard carries, by format. Within the page a format can hold any value. */
export class QMimeData extends QObject {
  static {
    declareBuiltIn(this, 'QMimeData');
  }

  readonly #values = new Map<string, unknown>();

  formats(): string[] {
    return [...this.#values.keys()];
  }

  hasFormat(format: string): boolean {
    return this.formats().includes(format);
  }

  /** The value as it was set. That of `text/uri-list` is text. */
  data(format: string): unknown {
    return copyOf(this.retrieveData(format));
  }

  setData(format: string, value: unknown): void {
    if (typeof format !== 'string') wrong('a format such as "text/csv"', format, 'QMimeData.setData()');
    this.#values.set(format, copyOf(value));
  }

  removeFormat(format: string): void {
    this.#values.delete(format);
  }

  clear(): void {
    this.#values.clear();
  }

  /** Addresses count as text. */
  hasText(): boolean {
    return this.hasFormat('text/plain') || this.hasUrls();
  }

  text(): string {
    if (this.hasFormat('text/plain')) return asText(this.data('text/plain'));
    const urls = this.urls();
    return urls.map((url) => url.toDisplayString() + (urls.length > 1 ? '\n' : '')).join('');
  }

  setText(text: string): void {
    this.setData('text/plain', text);
  }

  hasHtml(): boolean {
    return this.hasFormat('text/html');
  }

  html(): string {
    return asText(this.data('text/html'));
  }

  setHtml(html: string): void {
    this.setData('text/html', html);
  }

  hasUrls(): boolean {
    return this.hasFormat(URLS_FORMAT);
  }

  /** A file from the desktop has a local address, whose `toLocalFile()` QFile opens. */
  urls(): QUrl[] {
    const lines = asText(this.data(URLS_FORMAT)).match(/^[^#\s].*/gm) ?? [];
    return lines.map((line) => new (optionalClass('QUrl'))(line.trim()));
  }

  setUrls(urls: readonly QUrl[]): void {
    if (!Array.isArray(urls as unknown) || !urls.every((url) => url?.toEncoded))
      wrong('an array of QUrl', urls, 'QMimeData.setUrls()');
    this.setData(URLS_FORMAT, urls.map((url) => `${url.toEncoded()}\r\n`).join(''));
  }

  hasImage(): boolean {
    return this.hasFormat(IMAGE_FORMAT);
  }

  imageData(): QImage | null {
    return (this.data(IMAGE_FORMAT) as QImage | undefined) ?? null;
  }

  setImageData(picture: QImage | QPixmap): void {
    if (!picture?.scaledToWidth) wrong('a QImage or a QPixmap', picture, 'QMimeData.setImageData()');
    this.setData(IMAGE_FORMAT, 'toImage' in picture ? picture.toImage() : picture);
  }

  hasColor(): boolean {
    return this.hasFormat(COLOR_FORMAT);
  }

  colorData(): QColor | null {
    const color = this.data(COLOR_FORMAT) as QColor | string | undefined;
    return typeof color === 'string' ? new (optionalClass('QColor'))(color) : (color ?? null);
  }

  setColorData(color: QColor | string): void {
    this.setData(COLOR_FORMAT, color);
  }

  hasFiles(): boolean {
    return this.hasFormat(FILES_FORMAT);
  }

  /** The browser's objects for the files that were dropped or pasted. */
  files(): File[] {
    return [...((this.data(FILES_FORMAT) as File[] | undefined) ?? [])];
  }

  /** Override it, and `formats()`, to make a format's value only when it is asked for. */
  protected retrieveData(format: string): unknown {
    return this.#values.get(format);
  }
}
