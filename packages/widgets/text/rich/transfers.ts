// Dragging from a rich text edit, dropping into it, and pasting pictures.
import * as Qt from '../../../core/qt.js';
import type { QMimeData } from '../../../models/mime-data.js';
import { mimeDataOf } from '../clips.js';
import { OBJECT } from '../document/fragment.js';
import type { QTextCursor } from '../document/text-cursor.js';
import type { TextEditor } from '../text-editor.js';
import { hasUnreadPictures, isPicture, mimeDataOfFiles, readPictures } from './pictures.js';
import type { RichView } from './rich-view.js';

/** What the browser is dragging out of an edit, with the formats that it cannot carry. */
let dragged: QMimeData | undefined;

/** `place` follows the edits that are made while files are read. */
export async function dropInto(editor: TextEditor, data: QMimeData, place: QTextCursor, moves = false): Promise<void> {
  editor.widget.setFocus(Qt.FocusReason.MouseFocusReason);
  if (hasUnreadPictures(data)) await readPictures(data);
  if (place.document() === editor.document) editor.drop(data, place.position(), moves);
}

async function pastePictures(editor: TextEditor, data: QMimeData): Promise<void> {
  const place = editor.widget.textCursor();
  await readPictures(data);
  if (place.document() !== editor.document) return;
  editor.userEdit(() => {
    editor.caret.select(place.anchor(), place.position());
    editor.widget.insertFromMimeData(data);
  });
}

/** The browser runs the drags of text, so that they reach other programs too. */
export function watchTransfers(editor: TextEditor): void {
  const [{ widget }, view] = [editor, editor.view as RichView];
  const field = view.element;
  const dataOf = (transfer: DataTransfer): QMimeData =>
    dragged ?? mimeDataOf({ text: transfer.getData('text/plain'), html: transfer.getData('text/html') });

  field.addEventListener('dragstart', (event) => {
    editor.readSelection();
    const image = (event.target as Node).nodeName === 'IMG' ? view.positionOf(event.target as Node) : -1;
    if (image >= 0 && (image < editor.caret.start || image >= editor.caret.end)) editor.select(image, image + 1);
    if (!editor.cursor.hasSelection() || !event.dataTransfer) return;
    const data = widget.createMimeDataFromSelection();
    [dragged, editor.view.dragged] = [data, widget.textCursor()];
    event.dataTransfer.items.clear();
    event.dataTransfer.setData('text/plain', data.text().replaceAll(OBJECT, ''));
    if (data.hasHtml()) event.dataTransfer.setData('text/html', data.html());
    event.dataTransfer.effectAllowed = widget.readOnly ? 'copy' : 'copyMove';
    // A drop may take the dragged element out of the field, and the end goes to that element.
    event.target!.addEventListener('dragend', () => (dragged = editor.view.dragged = undefined), { once: true });
  });

  // Until the drop, a QMimeData cannot tell what kind of files it will have.
  field.addEventListener('dragover', (event) => {
    const files = [...(event.dataTransfer?.items ?? [])].filter(({ kind }) => kind === 'file');
    const standIns = mimeDataOfFiles(files.map(({ type }) => new File([], '', { type })));
    if (files.some(isPicture) && !widget.readOnly && widget.acceptDrops && widget.canInsertFromMimeData(standIns))
      event.preventDefault();
  });

  field.addEventListener('drop', (event) => {
    if (event.defaultPrevented || !event.dataTransfer) return;
    event.preventDefault();
    const files = [...event.dataTransfer.files];
    const data = files.length && !dragged ? mimeDataOfFiles(files) : dataOf(event.dataTransfer);
    dragged = undefined;
    if (!widget.readOnly && widget.acceptDrops && widget.canInsertFromMimeData(data))
      void dropInto(
        editor,
        data,
        editor.buffer.cursorAt(view.positionInViewport(event.clientX, event.clientY)),
        !event.ctrlKey && !event.altKey,
      );
  });

  widget.addEventListener(
    'paste',
    (event) => {
      const files = [...(event.clipboardData?.files ?? [])].filter(isPicture);
      // Word processors and spreadsheets put a picture of their text beside it.
      if (!files.length || (event.clipboardData!.getData('text/plain') && event.clipboardData!.getData('text/html')))
        return;
      const data = mimeDataOfFiles(files);
      if (widget.readOnly || !event.composedPath().includes(field) || !widget.canInsertFromMimeData(data)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      void pastePictures(editor, data);
    },
    true,
  );
}
