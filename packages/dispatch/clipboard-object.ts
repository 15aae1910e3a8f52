import { type Members, signal } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import { QObject } from '../core/object.js';
import { QMimeData } from '../models/mime-data.js';
import type { QImage } from '../paint/image.js';
import type { QPixmap } from '../paint/pixmap.js';
import { wrong } from '../util/errors.js';
import { OnDemand } from '../util/on-demand.js';
import { optionalClass } from '../util/optional-classes.js';
import type { ValueOf } from '../util/types.js';
import { type Clip, isOwnClip, keepClip, knownClip, watchClip, writeClipboard } from './clipboard.js';
import { onEachDocument } from './documents.js';

const Mode = { Clipboard: 0, Selection: 1, FindBuffer: 2 } as const;
type Mode = ValueOf<typeof Mode>;

const members = {
  changed: signal<[mode: Mode]>(),
  /** The known content has changed: by a copy or a paste in the page, or by `refresh()`. */
  dataChanged: signal(),
};

const transfer = new OnDemand(() => import('./transfer.js'));

const clipOf = (data: QMimeData): Clip => ({ text: data.text(), html: data.html(), data });

function notePaste({ clipboardData }: ClipboardEvent): void {
  if (!clipboardData || !transfer.module) return;
  const data = transfer.module.readTransfer(clipboardData);
  const clip = { ...clipOf(data), text: clipboardData.getData('text/plain') };
  if (keepClip(clip) !== clip || !data.hasImage()) return;
  void transfer.module.decodeImage(data).then(() => knownClip() === clip && keepClip({ ...clip }, true));
}

/** What the browser copies itself, as from a label or a native control. */
function noteCopy(event: ClipboardEvent): void {
  const target = event.composedPath()[0] as HTMLInputElement;
  if (event.defaultPrevented || target.type === 'password') return;
  const text =
    typeof target.selectionStart === 'number'
      ? target.value.slice(target.selectionStart, target.selectionEnd!)
      : String(target.ownerDocument?.getSelection() ?? '');
  if (text) keepClip({ text });
}

export interface QClipboard extends Members<typeof members> {}

/**
 * The system's clipboard, from `QApplication.clipboard()`. The getters give what was last copied or pasted in the
 * page. Browsers have only the mode `Clipboard`: the others stay empty, as they do on Windows.
 */
export class QClipboard extends QObject {
  static readonly Mode = Mode;

  static {
    declareBuiltIn(this, 'QClipboard', members);
  }

  /** @internal */
  constructor() {
    super();
    watchClip(() => {
      this.dataChanged.emit();
      this.changed.emit(Mode.Clipboard);
    });
    onEachDocument((document, signal) => {
      transfer.need(() => {});
      document.addEventListener('paste', notePaste, { capture: true, signal });
      for (const type of ['copy', 'cut'] as const) document.defaultView?.addEventListener(type, noteCopy, { signal });
    });
  }

  mimeData(mode: Mode = Mode.Clipboard): QMimeData {
    const clip = mode ? { text: '' } : knownClip();
    if (!clip.data) {
      clip.data = new QMimeData();
      if (clip.text) clip.data.setText(clip.text);
      if (clip.html) clip.data.setHtml(clip.html);
    }
    return clip.data;
  }

  /** Other programs get the text, the HTML and the image. The other formats stay within the page. */
  setMimeData(data: QMimeData, mode: Mode = Mode.Clipboard): void {
    if (!(data instanceof QMimeData)) wrong('a QMimeData', data, 'QClipboard.setMimeData()');
    if (mode) return;
    const clip = clipOf(data);
    const image = data.imageData();
    writeClipboard(clip);
    if (!image || image.isNull() || typeof ClipboardItem === 'undefined') return;
    const png = image.toBytes().then((bytes) => new Blob([bytes], { type: 'image/png' }));
    const parts: Record<string, Blob | Promise<Blob>> = { 'image/png': png };
    for (const [type, text] of Object.entries({ 'text/plain': clip.text, 'text/html': clip.html }))
      if (text) parts[type] = new Blob([text], { type });
    // A refusal loses nothing: the page can still paste its last copy.
    navigator.clipboard.write([new ClipboardItem(parts)]).catch(() => {});
  }

  text(mode?: Mode): string {
    return this.mimeData(mode).text();
  }

  setText(text: string, mode: Mode = Mode.Clipboard): void {
    if (typeof text !== 'string') wrong('text', text, 'QClipboard.setText()');
    if (!mode) writeClipboard({ text });
  }

  image(mode?: Mode): QImage {
    return this.mimeData(mode).imageData() ?? new (optionalClass('QImage'))();
  }

  setImage(image: QImage | QPixmap, mode?: Mode): void {
    const data = new QMimeData();
    data.setImageData(image);
    this.setMimeData(data, mode);
  }

  pixmap(mode?: Mode): QPixmap {
    return optionalClass('QPixmap').fromImage(this.image(mode));
  }

  setPixmap(pixmap: QPixmap, mode?: Mode): void {
    this.setImage(pixmap, mode);
  }

  clear(mode?: Mode): void {
    this.setText('', mode);
  }

  /** Asks the browser for the content, and the browser may ask the user. Resolves to whether it was given. */
  async refresh(): Promise<boolean> {
    const before = knownClip();
    const data = await (await transfer.load()).readSystemClipboard().catch(() => undefined);
    if (data && knownClip() === before) keepClip(clipOf(data));
    return !!data;
  }

  /** Whether the known content was copied by this page. */
  ownsClipboard(): boolean {
    return isOwnClip();
  }

  /** Always false: see `supportsSelection()`. */
  ownsSelection(): boolean {
    return false;
  }

  ownsFindBuffer(): boolean {
    return false;
  }

  /** Always false: a page cannot reach X11's middle-click clipboard. */
  supportsSelection(): boolean {
    return false;
  }

  /** Always false: a page cannot reach the search text that macOS shares. */
  supportsFindBuffer(): boolean {
    return false;
  }
}
