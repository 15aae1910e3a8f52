// Dragging from a rich text edit, dropping into it, and pasting pictures.
import * as Qt from '../../../core/qt.js';
import type { QMimeData } from '../../../models/mime-data.js';
import { clipOf, mimeDataOf } from '../clips.js';
import { caretOf } from '../document/caret.js';
import { OBJECT } from '../document/fragment.js';
import type { QTextCursor } from '../document/text-cursor.js';
import type { TextEditor } from '../text-editor.js';
import { hasUnreadPictures, isPicture, mimeDataOfFiles, readPictures } from './pictures.js';
import type { RichView } from './rich-view.js';

/** The selection that the browser is dragging, with the formats that it cannot carry. */
let dragged: { editor: WeakRef<TextEditor>; cursor: QTextCursor; data: QMimeData } | undefined;

/** Inserts at `place`, and removes `moved` in the same step. With `selects` the new text ends up selected. */
async function insert(
  editor: TextEditor,
  data: QMimeData,
  place: QTextCursor,
  selects: boolean,
  moved?: QTextCursor,
): Promise<void> {
  if (hasUnreadPictures(data)) await readPictures(data);
  if (place.document() !== editor.document || editor.widget.readOnly) return;
  editor.userEdit(() =>
    editor.buffer.edit(() => {
      moved?.removeSelectedText();
      const start = place.selectionStart();
      editor.caret.select(start, place.selectionEnd());
      editor.insertClip(clipOf(data));
      if (selects) editor.caret.select(Math.min(start, editor.caret.position), editor.caret.position);
    }),
  );
}

export function dropInto(editor: TextEditor, data: QMimeData, position: number, moved?: QTextCursor): void {
  editor.widget.setFocus(Qt.FocusReason.MouseFocusReason);
  if (moved && position >= moved.selectionStart() && position <= moved.selectionEnd()) return;
  void insert(editor, data, editor.buffer.cursorAt(position), true, moved);
}

/** The browser runs the drags of text, so that they reach other programs too. */
export function watchTransfers(editor: TextEditor): void {
  const [{ widget }, view] = [editor, editor.view as RichView];
  const field = view.element;
  const dataOf = (transfer: DataTransfer): QMimeData =>
    dragged?.data ?? mimeDataOf({ text: transfer.getData('text/plain'), html: transfer.getData('text/html') });

  field.addEventListener('dragstart', (event) => {
    editor.readSelection();
    const image = (event.target as Node).nodeName === 'IMG' ? view.positionOf(event.target as Node) : -1;
    if (image >= 0 && (image < editor.caret.start || image >= editor.caret.end)) editor.select(image, image + 1);
    if (!editor.cursor.hasSelection() || !event.dataTransfer) return;
    const data = widget.createMimeDataFromSelection();
    dragged = { editor: new WeakRef(editor), cursor: widget.textCursor(), data };
    event.dataTransfer.items.clear();
    event.dataTransfer.setData('text/plain', data.text().replaceAll(OBJECT, ''));
    if (data.hasHtml()) event.dataTransfer.setData('text/html', data.html());
    event.dataTransfer.effectAllowed = widget.readOnly ? 'copy' : 'copyMove';
    // A drop may take the dragged element out of the field, and the end goes to that element.
    event.target!.addEventListener('dragend', () => (dragged = undefined), { once: true });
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
    const copies = event.ctrlKey || event.altKey || dragged?.editor.deref() !== editor;
    const moved = copies || caretOf(dragged!.cursor).buffer !== editor.buffer ? undefined : dragged!.cursor;
    dragged = undefined;
    if (!widget.readOnly && widget.acceptDrops && widget.canInsertFromMimeData(data))
      dropInto(editor, data, view.positionInViewport(event.clientX, event.clientY), moved);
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
      void insert(editor, data, widget.textCursor(), false);
    },
    true,
  );
}
