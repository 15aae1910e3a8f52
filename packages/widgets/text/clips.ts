// Between what the clipboard holds and what an edit's overridable methods take.
import { type Clip, isOwnClip, knownClip } from '../../dispatch/clipboard.js';
import { QMimeData } from '../../models/mime-data.js';

export function mimeDataOf(clip: Clip): QMimeData {
  if (clip.data) return clip.data;
  const data = new QMimeData();
  if (clip.text) data.setText(clip.text);
  if (clip.html) data.setHtml(clip.html);
  return data;
}

export function clipOf(data: QMimeData): Clip {
  return { text: data.text(), html: data.html() || undefined, data };
}

/** The browser gives back only the text and HTML of what the page has copied. */
export function withAllFormats(clip: Clip): Clip {
  const known = knownClip();
  return !clip.data && isOwnClip() && known.text === clip.text.replaceAll('\r\n', '\n') ? known : clip;
}
