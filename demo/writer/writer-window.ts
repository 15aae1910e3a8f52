import {
  type QCloseEvent,
  QFile,
  QFileDialog,
  QFileInfo,
  QImage,
  QIODevice,
  QKeySequence,
  QLabel,
  QMainWindow,
  type QMenu,
  QMessageBox,
  Qt,
  QTextEdit,
  QTextImageFormat,
  type QTextTable,
  QTextStream,
  type QToolBar,
} from 'cutelit';
import { Image as Picture, Table } from 'lucide';
import { NEW_FILE, readText, writeBytes } from '../editor/text-file.js';
import { addAction } from './actions.js';
import { FormatBar } from './format-bar.js';
import { insertTable } from './format-commands.js';

const Key = QKeySequence.StandardKey;
const HTML = 'HTML (*.html *.htm)';
const MARKDOWN = 'Markdown (*.md *.markdown)';
const WIDEST_PICTURE = 480;

const isMarkdown = (path: string): boolean => /\.(md|markdown)$/i.test(path);

export class WriterWindow extends QMainWindow {
  readonly edit = new QTextEdit();
  readonly #summary = new QLabel();
  #path = '';

  constructor() {
    super();
    const { edit } = this;
    edit.className = 'writer-page';
    edit.accessibleName = 'Document';
    edit.frameShape = QTextEdit.Shape.NoFrame;
    edit.document.documentMargin = 32;
    this.setCentralWidget(edit);
    const [file, editMenu, format, insert] = ['&File', '&Edit', 'F&ormat', '&Insert'].map((title) =>
      this.menuBar().addMenu(title),
    );
    const tools = this.addToolBar('Tools');
    this.#addFileActions(file, tools);
    this.#addEditActions(editMenu, tools);
    tools.addSeparator();
    tools.addAction(
      addAction(insert, '&Table', Table, '', () => {
        edit.setTextCursor(insertTable(edit.textCursor(), 3, 3));
        edit.setFocus();
      }),
    );
    tools.addAction(addAction(insert, '&Picture…', Picture, '', () => this.#insertPicture()));
    this.#addTableActions(this.menuBar().addMenu('&Table'));
    this.addToolBarBreak();
    this.addToolBar(new FormatBar(edit, format));
    this.#summary.textFormat = Qt.TextFormat.PlainText;
    this.statusBar().addPermanentWidget(this.#summary);
    edit.document.modificationChanged.connect(() => this.#describe());
    edit.textChanged.connect(() => this.#describe());
    this.#describe();
  }

  override async closeEvent(event: QCloseEvent): Promise<void> {
    event.setAccepted(await this.#mayLoseText());
  }

  /** Shows a document as the file at `path`, whose suffix says what kind of text it is. */
  load(text: string, path = ''): void {
    if (isMarkdown(path)) this.edit.setMarkdown(text);
    else this.edit.setHtml(text);
    this.#path = path;
    this.edit.document.modified = false;
    this.#describe();
  }

  async #open(): Promise<void> {
    if (!(await this.#mayLoseText())) return;
    await this.#attempt('open the file', async () => {
      const path = await QFileDialog.getOpenFileName(
        this,
        'Open',
        this.#path,
        'Documents (*.html *.htm *.md *.markdown)',
      );
      if (path) this.load((await readText(path))[0], path);
    });
  }

  /** With a filter, it asks for a name. Resolves to whether the document as it is now has been saved. */
  async #save(filter = this.#path ? '' : HTML): Promise<boolean> {
    const { document } = this.edit;
    await this.#attempt('save the file', async () => {
      const suggested = `${this.#name().replace(/\.\w+$/, '')}.${filter === HTML ? 'html' : 'md'}`;
      const path = filter ? await QFileDialog.getSaveFileName(this, 'Save As', suggested, filter) : this.#path;
      if (!path) return;
      const revision = document.revision();
      const file = await writeBytes(
        path,
        QTextStream.encode(isMarkdown(path) ? document.toMarkdown() : document.toHtml(), NEW_FILE),
      );
      this.#path = path;
      document.modified = revision !== document.revision();
      this.#describe();
      const done = file.isDownload() ? `Sent ${this.#name()} to the browser as a download.` : `Saved ${this.#name()}.`;
      this.statusBar().showMessage(
        isMarkdown(path) ? `${done} Markdown keeps no fonts, colours or alignment.` : done,
        8000,
      );
    });
    return !document.modified;
  }

  async #mayLoseText(): Promise<boolean> {
    if (!this.edit.document.modified) return true;
    const { Save, Discard, Cancel } = QMessageBox.StandardButton;
    const answer = await QMessageBox.warning(
      this,
      'Unsaved Changes',
      `Save the changes to\n${this.#name()}?`,
      Save | Discard | Cancel,
      Save,
    );
    return answer === Save ? this.#save() : answer === Discard;
  }

  /** The picture goes into the document as a data address, so that a saved file holds it. */
  #insertPicture(): Promise<void> {
    return this.#attempt('insert the picture', async () => {
      const path = await QFileDialog.getOpenFileName(
        this,
        'Insert Picture',
        '',
        'Pictures (*.png *.jpg *.jpeg *.gif *.webp)',
      );
      if (!path) return;
      const [file, image] = [new QFile(path), new QImage()];
      if (!(await file.open(QIODevice.OpenModeFlag.ReadOnly))) throw new Error(file.errorString());
      const bytes = file.readAll();
      if (!(await image.loadFromData(bytes))) throw new Error('It is not a picture that this browser can read.');
      const type = new QFileInfo(path).suffix().toLowerCase().replace('jpg', 'jpeg');
      const format = new QTextImageFormat();
      format.setName(
        `data:image/${type};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`,
      );
      format.setWidth(Math.min(image.width(), WIDEST_PICTURE));
      this.edit.textCursor().insertImage(format);
      this.edit.setFocus();
    });
  }

  async #attempt(what: string, action: () => Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      await QMessageBox.critical(this, 'Word Processor', `Cannot ${what}\n\n${(error as Error).message}`);
    }
  }

  #addFileActions(menu: QMenu, tools: QToolBar): void {
    tools.addAction(
      addAction(menu, '&New', 'document-new', Key.New, async () => (await this.#mayLoseText()) && this.load('')),
    );
    tools.addAction(addAction(menu, '&Open…', 'document-open', Key.Open, () => this.#open()));
    tools.addAction(addAction(menu, '&Save', 'document-save', Key.Save, () => this.#save()));
    addAction(menu, 'Save as &HTML…', 'document-save-as', 'Ctrl+Shift+S', () => this.#save(HTML));
    addAction(menu, 'Save as &Markdown…', '', '', () => this.#save(MARKDOWN));
    menu.addSeparator();
    tools.addAction(addAction(menu, '&Print…', 'document-print', Key.Print, () => this.edit.print()));
  }

  #addEditActions(menu: QMenu, tools: QToolBar): void {
    const { edit } = this;
    const undo = addAction(menu, '&Undo', 'edit-undo', Key.Undo, () => edit.undo());
    const redo = addAction(menu, '&Redo', 'edit-redo', Key.Redo, () => edit.redo());
    menu.addSeparator();
    const cut = addAction(menu, 'Cu&t', 'edit-cut', Key.Cut, () => edit.cut());
    const copy = addAction(menu, '&Copy', 'edit-copy', Key.Copy, () => edit.copy());
    const paste = addAction(menu, '&Paste', 'edit-paste', Key.Paste, () => edit.paste());
    addAction(menu, 'Select &All', '', Key.SelectAll, () => edit.selectAll());
    undo.enabled = redo.enabled = cut.enabled = copy.enabled = false;
    edit.undoAvailable.connect((available) => (undo.enabled = available));
    edit.redoAvailable.connect((available) => (redo.enabled = available));
    edit.copyAvailable.connect((available) => (cut.enabled = copy.enabled = available));
    for (const group of [
      [undo, redo],
      [cut, copy, paste],
    ]) {
      tools.addSeparator();
      tools.addActions(group);
    }
  }

  #addTableActions(menu: QMenu): void {
    const commands: Record<string, (table: QTextTable, row: number, column: number) => void> = {
      'Insert &Row': (table, row) => table.insertRows(row + 1, 1),
      'Insert &Column': (table, _row, column) => table.insertColumns(column + 1, 1),
      'Remove R&ow': (table, row) => table.removeRows(row, 1),
      'Remove Co&lumn': (table, _row, column) => table.removeColumns(column, 1),
      'Remove &Table': (table) => table.removeRows(0, table.rows()),
    };
    for (const [text, change] of Object.entries(commands)) {
      addAction(menu, text, '', '', () => {
        const cursor = this.edit.textCursor();
        const table = cursor.currentTable()!;
        const cell = table.cellAt(cursor);
        change(table, cell.row(), cell.column());
      });
    }
    menu.aboutToShow.connect(() => {
      for (const action of menu.actions()) action.enabled = !!this.edit.textCursor().currentTable();
    });
  }

  #name(): string {
    return new QFileInfo(this.#path).fileName() || 'Untitled';
  }

  #describe(): void {
    const { document } = this.edit;
    const words = document.toPlainText().match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0;
    this.windowModified = document.modified;
    this.windowTitle = `${this.#name().replaceAll('[*]', '[*][*]')}[*]`;
    this.#summary.text = `${this.#name()}${document.modified ? ' (modified)' : ''} · ${words} ${words === 1 ? 'word' : 'words'}`;
  }
}
