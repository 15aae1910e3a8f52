import { wrong } from '../../util/errors.js';
import { QTextCursor } from './document/text-cursor.js';
import { QTextCharFormat } from './formats/char-format.js';

/** A format that an edit lays over some of its text, without changing the document. */
export class ExtraSelection {
  /** What it covers. With the format's `FullWidthSelection` property and no selection, that is the cursor's line. */
  cursor: QTextCursor;
  format: QTextCharFormat;

  constructor(source?: ExtraSelection) {
    this.cursor = new QTextCursor(source?.cursor);
    this.format = new QTextCharFormat(source?.format);
  }
}

export function copySelections(selections: readonly ExtraSelection[]): ExtraSelection[] {
  const isOne = (each?: ExtraSelection): boolean =>
    each?.cursor instanceof QTextCursor && each.format instanceof QTextCharFormat;
  if (!Array.isArray(selections as unknown) || !selections.every(isOne))
    wrong('an array of QTextEdit.ExtraSelection', selections, 'setExtraSelections()');
  return selections.map((each) => new ExtraSelection(each));
}
