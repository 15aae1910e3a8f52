import {
  destroy,
  QFile,
  QFileDialog,
  QFileInfo,
  QMessageBox,
  QPlainTextEdit,
  type QSyntaxHighlighter,
  QTextCursor,
  QTextEdit,
  QTextFormat,
  QTextStream,
  QVBoxLayout,
  QWidget,
  type TextFileFormat,
} from 'cutelit';
import { FindBar } from '../editor/find-bar.js';
import { readText, writeBytes } from '../editor/text-file.js';
import { highlight } from './highlighters.js';
import { Cancel, complain, Save } from './messages.js';

/** Lines and columns count from 0. */
export interface Place {
  line: number;
  column?: number;
  length?: number;
}

type Outcome = 'saved' | 'downloaded' | 'not saved';

function tinted(cursor: QTextCursor, color: string): InstanceType<typeof QTextEdit.ExtraSelection> {
  const selection = new QTextEdit.ExtraSelection();
  selection.cursor = cursor;
  selection.format.setBackground(color);
  return selection;
}

/** An open file: its edit, and what is needed to save it back. */
export class FileTab extends QWidget {
  readonly editor = new QPlainTextEdit();
  readonly findBar = new FindBar(this.editor);
  format: TextFileFormat;
  #path = '';
  #revision: string;
  #saving = Promise.resolve<Outcome>('saved');
  #highlighter: QSyntaxHighlighter | undefined;
  #matches: ReturnType<typeof tinted>[] = [];

  constructor(path: string, [text, format, revision]: Awaited<ReturnType<typeof readText>>) {
    super();
    const { editor } = this;
    this.format = format;
    this.#revision = revision;
    editor.className = 'editor-text';
    editor.frameShape = QPlainTextEdit.Shape.NoFrame;
    editor.tabStopDistance = 32;
    editor.lineNumbers = true;
    editor.plainText = text;
    editor.cursorPositionChanged.connect(() => this.#mark());
    this.findBar.matchesChanged.connect((matches) => {
      this.#matches = matches.map((cursor) => tinted(cursor, '#50ffc400'));
      this.#mark();
    });
    const column = new QVBoxLayout(this);
    column.setContentsMargins(0, 0, 0, 0);
    column.spacing = 0;
    column.addWidget(editor);
    column.addWidget(this.findBar);
    this.setFocusProxy(editor);
    this.path = path;
    this.#mark();
  }

  get path(): string {
    return this.#path;
  }

  set path(path: string) {
    this.#path = path;
    this.editor.accessibleName = this.fileName;
    if (this.#highlighter) destroy(this.#highlighter);
    this.#highlighter = highlight(this.editor.document(), path);
  }

  get fileName(): string {
    return new QFileInfo(this.#path).fileName();
  }

  get isModified(): boolean {
    return this.editor.document().modified;
  }

  goTo({ line, column = 0, length = 0 }: Place): void {
    const document = this.editor.document();
    const block = document.findBlockByNumber(Math.min(line, document.blockCount - 1));
    const cursor = this.editor.textCursor();
    // The line may have become shorter since it was found.
    const at = (offset: number): number => block.position() + Math.min(offset, block.length() - 1);
    cursor.setPosition(at(column));
    cursor.setPosition(at(column + length), QTextCursor.MoveMode.KeepAnchor);
    this.editor.setTextCursor(cursor);
    this.editor.centerCursor();
  }

  save(): Promise<Outcome> {
    // One at a time, or a save would take the one before it for another program's.
    return (this.#saving = this.#saving.then(() => this.#saveNow()));
  }

  /** Takes over what another program has written, unless there are edits to lose. */
  async follow(): Promise<void> {
    await this.#saving;
    if (this.isModified || !(await new QFile(this.#path).hasChangedSince(this.#revision))) return;
    const content = await readText(this.#path).catch(() => undefined);
    if (!content || this.isModified) return;
    const line = this.editor.textCursor().blockNumber();
    [, this.format, this.#revision] = content;
    if (content[0] === this.editor.plainText) return;
    this.editor.plainText = content[0];
    this.goTo({ line });
  }

  async #saveNow(): Promise<Outcome> {
    try {
      const text = this.editor.plainText;
      const bytes = QTextStream.encode(text, this.format);
      const isWritable = new QFileInfo(this.#path).isWritable();
      const target = isWritable ? this.#path : await QFileDialog.getSaveFileName(this, 'Save a Copy', this.fileName);
      if (!target || !(await this.#mayOverwrite())) return 'not saved';
      const file = await writeBytes(target, bytes);
      if (isWritable) this.#revision = file.revision();
      // The user may have gone on typing meanwhile.
      this.editor.document().modified = text !== this.editor.plainText;
      return file.isDownload() ? 'downloaded' : 'saved';
    } catch (error) {
      await complain(this, 'Cannot save the file', this.fileName, error);
      return 'not saved';
    }
  }

  async #mayOverwrite(): Promise<boolean> {
    if (!(await new QFile(this.#path).hasChangedSince(this.#revision))) return true;
    const text = `The file has been changed elsewhere\n${this.fileName}\n\nSaving replaces those changes.`;
    return (await QMessageBox.warning(this, 'Save', text, Save | Cancel, Cancel)) === Save;
  }

  #mark(): void {
    const cursor = this.editor.textCursor();
    const line = tinted(cursor, cursor.hasSelection() ? 'transparent' : '#12808ca0');
    line.cursor.clearSelection();
    line.format.setProperty(QTextFormat.Property.FullWidthSelection, true);
    this.editor.setExtraSelections([line, ...this.#matches]);
  }
}
