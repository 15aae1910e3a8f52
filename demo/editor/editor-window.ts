import {
  destroy,
  QAction,
  QActionGroup,
  type QCloseEvent,
  QFile,
  QFileDialog,
  QFileInfo,
  QIcon,
  QKeySequence,
  QLabel,
  QMainWindow,
  type QMenu,
  QMessageBox,
  QPlainTextEdit,
  QStringConverter,
  Qt,
  type QTextCursor,
  QTextEdit,
  QTextFormat,
  QTextStream,
  QVBoxLayout,
  QWidget,
} from 'cutelit';
import { addKeyboardMenu } from '../keyboard-menu.js';
import { CodeHighlighter, type Language, LANGUAGES } from './code-highlighter.js';
import { EditKeys } from './edit-keys.js';
import { EXAMPLE } from './example.js';
import { FindBar } from './find-bar.js';
import { describeFormat, ENCODINGS, NEW_FILE, readText, writeBytes } from './text-file.js';

const Key = QKeySequence.StandardKey;
const FILTER = 'All files (*);;Text files (*.txt *.md)';
const MESSAGE_MILLISECONDS = 5000;

type Keys = (typeof Key)[keyof typeof Key] | string;

type ExtraSelection = InstanceType<typeof QTextEdit.ExtraSelection>;

function tinted(cursor: QTextCursor, color: string): ExtraSelection {
  const selection = new QTextEdit.ExtraSelection();
  selection.cursor = cursor;
  selection.format.setBackground(color);
  return selection;
}

const languageOf = (path: string): Language | undefined =>
  LANGUAGES.find(({ suffixes }) => suffixes.includes(new QFileInfo(path).suffix().toLowerCase()));

let windowsOpened = 0;

export class EditorWindow extends QMainWindow {
  readonly editor = new QPlainTextEdit();
  readonly #place = new QLabel();
  readonly #formatLabel = new QLabel();
  readonly #encodings = new QActionGroup(this);
  #path = '';
  #format = NEW_FILE;
  /** The format in which the file was opened. */
  #firstFormat = NEW_FILE;
  #revision = '';
  #saving = Promise.resolve(true);
  readonly #findBar = new FindBar(this.editor);
  readonly #languages = new QActionGroup(this);
  #highlighter: CodeHighlighter | undefined;
  #matches: ExtraSelection[] = [];

  constructor() {
    super();
    const { editor } = this;
    editor.objectName = 'editor';
    editor.className = 'editor-text';
    editor.accessibleName = 'Text';
    editor.placeholderText = 'Type here, or open a file.';
    editor.frameShape = QPlainTextEdit.Shape.NoFrame;
    editor.tabStopDistance = 32;
    editor.modificationChanged.connect(() => this.#describe());
    editor.cursorPositionChanged.connect(() => this.#showPlace());
    editor.lineNumbers = true;
    this.#findBar.matchesChanged.connect((matches) => {
      this.#matches = matches.map((cursor) => tinted(cursor, '#50ffc400'));
      this.#showPlace();
    });
    const central = new QWidget();
    const column = new QVBoxLayout(central);
    column.setContentsMargins(0, 0, 0, 0);
    column.spacing = 0;
    column.addWidget(editor);
    column.addWidget(this.#findBar);
    this.setCentralWidget(central);
    this.statusBar().addPermanentWidget(this.#place);
    this.statusBar().addPermanentWidget(this.#formatLabel);
    this.#createActions();
    addKeyboardMenu(this, 'cutelit.editor.keymap');
    this.#describe();
    this.#showPlace();
  }

  /** The first file that is opened takes its place, unless it has been edited. */
  showExample(): void {
    this.editor.plainText = EXAMPLE;
    this.#setLanguage(LANGUAGES[0]);
  }

  newWindow(): EditorWindow {
    const window = new EditorWindow();
    const offset = 24 * (windowsOpened++ % 8);
    window.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose);
    window.resize(Math.min(680, innerWidth - 32), Math.min(440, innerHeight - 80));
    window.move(Math.max(0, (innerWidth - 680) / 3) + offset, innerHeight / 5 + offset);
    window.show();
    window.editor.setFocus();
    return window;
  }

  async open(): Promise<void> {
    let path = '';
    try {
      path = await QFileDialog.getOpenFileName(this, 'Open', this.#path, FILTER);
      if (!path) return;
      const [text, format, revision] = await readText(path);
      const document = this.editor.document();
      const window = (document.isEmpty() || !this.#path) && !document.modified ? this : this.newWindow();
      window.#path = path;
      window.#format = window.#firstFormat = format;
      window.#revision = revision;
      window.editor.plainText = text;
      window.#setLanguage(languageOf(path));
      window.editor.setFocus();
      window.#describe();
    } catch (error) {
      await this.#complain('open', path, error);
    }
  }

  /** Resolves to whether the text as it is now has been saved. */
  save(askForName = false): Promise<boolean> {
    // One at a time, or a save would take the one before it for another program's.
    return (this.#saving = this.#saving.then(() => this.#saveNow(askForName)));
  }

  async #saveNow(askForName: boolean): Promise<boolean> {
    let path = this.#path;
    try {
      const [text, format] = [this.editor.plainText, this.#format];
      // The browser's picker empties the file, so whatever can fail comes first.
      const bytes = QTextStream.encode(text, format);
      if (askForName || !path)
        path = await QFileDialog.getSaveFileName(this, 'Save As', path || 'untitled.txt', FILTER);
      else if (!(await this.#mayOverwrite())) return false;
      if (!path) return false;
      const file = await writeBytes(path, bytes);
      this.#revision = file.revision();
      // The user may have gone on typing meanwhile.
      const isCurrent = text === this.editor.plainText && format === this.#format;
      if (path !== this.#path) this.#setLanguage(languageOf(path) ?? this.#highlighter?.language);
      this.#path = path;
      this.editor.document().modified = !isCurrent;
      this.#describe();
      this.#say(
        !file.isDownload()
          ? `Saved ${this.#name()}`
          : `Sent ${this.#name()} to the browser as a download. Check that it has arrived.`,
      );
      return isCurrent;
    } catch (error) {
      await this.#complain('save', path, error);
      return false;
    }
  }

  override async closeEvent(event: QCloseEvent): Promise<void> {
    event.setAccepted(await this.#mayLoseText());
  }

  /** The window that is part of the page stays, and only lets go of its file. */
  async #close(): Promise<void> {
    if (this.testAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)) await this.close();
    else if (await this.#mayLoseText()) {
      this.#path = '';
      this.#format = NEW_FILE;
      this.editor.clear();
      this.#describe();
    }
  }

  async #mayLoseText(): Promise<boolean> {
    if (!this.editor.document().modified) return true;
    const { Save, Discard, Cancel } = QMessageBox.StandardButton;
    const question = `Save the changes to\n${this.#name()}?`;
    const answer = await QMessageBox.warning(this, 'Unsaved Changes', question, Save | Discard | Cancel, Save);
    return answer === Save ? this.save() : answer === Discard;
  }

  #setLanguage(language: Language | undefined): void {
    this.#languages.actions()[language ? LANGUAGES.indexOf(language) + 1 : 0].checked = true;
    if (language === this.#highlighter?.language) return;
    if (this.#highlighter) destroy(this.#highlighter);
    this.#highlighter = language && new CodeHighlighter(this.editor.document(), language);
  }

  #addLanguages(menu: QMenu): void {
    for (const language of [undefined, ...LANGUAGES]) {
      const action = new QAction(language?.name ?? 'Plain Text', this.#languages);
      Object.assign(action, { objectName: action.text, checkable: true, checked: !language });
      action.triggered.connect(() => this.#setLanguage(language));
      menu.addAction(action);
    }
  }

  #createActions(): void {
    const { editor } = this;
    const [file, edit, view] = ['&File', '&Edit', '&View'].map((title) => this.menuBar().addMenu(title));
    const add = (menu: QMenu, name: string, text: string, icon: string, keys: Keys, run: () => unknown): QAction => {
      const action = new QAction(text, this);
      action.objectName = name;
      if (icon) action.icon = QIcon.fromTheme(icon);
      action.setShortcuts(typeof keys === 'string' ? [keys] : keys);
      action.triggered.connect(run);
      menu.addAction(action);
      return action;
    };

    const create = add(file, 'new', '&New', 'document-new', Key.New, () => this.newWindow());
    const open = add(file, 'open', '&Open…', 'document-open', Key.Open, () => this.open());
    const save = add(file, 'save', '&Save', 'document-save', Key.Save, () => this.save());
    add(file, 'saveAs', 'Save &As…', 'document-save-as', 'Ctrl+Shift+S', () => this.save(true));
    this.#addEncodings(file.addMenu('&Encoding'));
    file.addSeparator();
    add(file, 'close', '&Close', '', Key.Close, () => this.#close());
    create.statusTip = 'Open another window';
    open.statusTip = 'Open a file here if the window is empty, else in a new one';
    save.statusTip = 'Save the text in the encoding and with the line ends that it came with';

    const undo = add(edit, 'undo', '&Undo', 'edit-undo', Key.Undo, () => editor.undo());
    const redo = add(edit, 'redo', '&Redo', 'edit-redo', Key.Redo, () => editor.redo());
    edit.addSeparator();
    const cut = add(edit, 'cut', 'Cu&t', 'edit-cut', Key.Cut, () => editor.cut());
    const copy = add(edit, 'copy', '&Copy', 'edit-copy', Key.Copy, () => editor.copy());
    const paste = add(edit, 'paste', '&Paste', 'edit-paste', Key.Paste, () => editor.paste());
    const selectAll = add(edit, 'selectAll', 'Select &All', '', Key.SelectAll, () => editor.selectAll());
    new EditKeys(editor, [
      [Key.Undo, undo],
      [Key.Redo, redo],
      [Key.Cut, cut],
      [Key.Copy, copy],
      [Key.Paste, paste],
      [Key.SelectAll, selectAll],
    ]);
    edit.addSeparator();
    const find = add(edit, 'find', '&Find…', 'edit-find', Key.Find, () => this.#findBar.open());
    add(edit, 'findNext', 'Find &Next', '', Key.FindNext, () => this.#findBar.findNext());
    add(edit, 'findPrevious', 'Find Pre&vious', '', Key.FindPrevious, () => this.#findBar.findNext(true));
    // On macOS, Command and H hides the browser.
    const replaceKeys = QKeySequence.platform === 'macos' ? 'Ctrl+Alt+F' : 'Ctrl+H';
    add(edit, 'replace', 'R&eplace…', '', replaceKeys, () => this.#findBar.open(true));
    undo.enabled = redo.enabled = cut.enabled = copy.enabled = false;
    editor.undoAvailable.connect((available) => (undo.enabled = available));
    editor.redoAvailable.connect((available) => (redo.enabled = available));
    editor.copyAvailable.connect((available) => (cut.enabled = copy.enabled = available));

    const { NoWrap, WidgetWidth } = QPlainTextEdit.LineWrapMode;
    // On macOS, Option and a letter types.
    const wrapKeys = QKeySequence.platform === 'macos' ? 'Ctrl+Alt+Z' : 'Alt+Z';
    const wrap: QAction = add(view, 'wrap', '&Wrap Lines', '', wrapKeys, () => {
      editor.lineWrapMode = wrap.checked ? WidgetWidth : NoWrap;
    });
    wrap.checkable = true;
    wrap.checked = true;
    const numbers: QAction = add(
      view,
      'lineNumbers',
      'Line &Numbers',
      '',
      '',
      () => (editor.lineNumbers = numbers.checked),
    );
    Object.assign(numbers, { checkable: true, checked: true });
    this.#addLanguages(view.addMenu('&Language'));

    const toolBar = this.addToolBar('Tools');
    for (const group of [[create, open, save], [undo, redo], [cut, copy, paste], [find]]) {
      if (toolBar.actions().length) toolBar.addSeparator();
      toolBar.addActions(group);
    }
  }

  #addEncodings(menu: QMenu): void {
    for (const [encoding, name] of ENCODINGS) {
      const action = new QAction(name, this.#encodings);
      const { Utf16LE, Utf16BE } = QStringConverter.Encoding;
      action.objectName = name;
      action.checkable = true;
      action.triggered.connect(() => {
        if (encoding === this.#format.encoding) return;
        const first = this.#firstFormat;
        const byteOrderMark =
          encoding === first.encoding ? first.byteOrderMark : encoding === Utf16LE || encoding === Utf16BE;
        this.#format = { ...this.#format, encoding, byteOrderMark };
        this.editor.document().modified = true;
        this.#describe();
      });
      menu.addAction(action);
    }
  }

  async #mayOverwrite(): Promise<boolean> {
    if (!(await new QFile(this.#path).hasChangedSince(this.#revision))) return true;
    const { Save, Cancel } = QMessageBox.StandardButton;
    const text = `The file has been changed elsewhere\n${this.#name()}\n\nSaving replaces those changes.`;
    return (await QMessageBox.warning(this, 'Save', text, Save | Cancel, Cancel)) === Save;
  }

  #name(): string {
    return new QFileInfo(this.#path).fileName() || 'Untitled';
  }

  #describe(): void {
    const { modified } = this.editor.document();
    this.windowTitle = `${this.#name().replaceAll('[*]', '[*][*]')}[*]`;
    this.windowModified = modified;
    this.#formatLabel.textFormat = Qt.TextFormat.PlainText;
    this.#formatLabel.text = `${this.#name()}${modified ? ' (modified)' : ''} · ${describeFormat(this.#format)}`;
    for (const action of this.#encodings.actions())
      if (action.text === ENCODINGS.get(this.#format.encoding)) action.checked = true;
  }

  #showPlace(): void {
    const cursor = this.editor.textCursor();
    this.#place.text = `Line ${cursor.blockNumber() + 1}, column ${cursor.positionInBlock() + 1}`;
    const line = tinted(cursor, cursor.hasSelection() ? 'transparent' : '#12808ca0');
    line.cursor.clearSelection();
    line.format.setProperty(QTextFormat.Property.FullWidthSelection, true);
    this.editor.setExtraSelections([line, ...this.#matches]);
  }

  #say(message: string): void {
    this.statusBar().showMessage(message, MESSAGE_MILLISECONDS);
  }

  /** The first line has no name in it, so the message is never taken for HTML. */
  #complain(verb: 'open' | 'save', path: string, error: unknown): Promise<unknown> {
    const name = new QFileInfo(path).fileName() || this.#name();
    const text = `Cannot ${verb} the file\n${name}\n\n${(error as Error).message}`;
    return QMessageBox.critical(this, verb === 'open' ? 'Open' : 'Save', text);
  }
}
