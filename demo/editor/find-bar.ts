import {
  QCheckBox,
  QGridLayout,
  QHBoxLayout,
  QIcon,
  type QKeyEvent,
  QLabel,
  QLineEdit,
  type QPlainTextEdit,
  QPushButton,
  Qt,
  type QTextCursor,
  QTextDocument,
  QToolButton,
  QWidget,
  Signal,
} from 'cutelit';

const { FindBackward, FindCaseSensitively, FindWholeWords } = QTextDocument.FindFlag;
const MOST_MARKED = 1000;
/** A longer text is not searched whole on each key. */
const LONGEST_MARKED = 1_000_000;

/** Finds and replaces in an edit, which it sits under. */
export class FindBar extends QWidget {
  readonly matchesChanged = new Signal<[matches: QTextCursor[]]>();
  readonly #edit: QPlainTextEdit;
  readonly #needle = new QLineEdit();
  readonly #replacement = new QLineEdit();
  readonly #matchCase = new QCheckBox('Match &case');
  readonly #wholeWords = new QCheckBox('&Whole words');
  readonly #outcome = Object.assign(new QLabel(), { role: 'status', objectName: 'outcome' });
  readonly #replacing: QWidget[];

  constructor(edit: QPlainTextEdit) {
    super();
    this.#edit = edit;
    Object.assign(this, { className: 'find-bar', role: 'search', accessibleName: 'Find and replace' });
    const grid = new QGridLayout(this);
    grid.setContentsMargins(8, 6, 8, 6);
    grid.setColumnStretch(1, 2);
    grid.setColumnStretch(2, 3);
    for (const widget of [this.#wholeWords, this.#outcome]) widget.className = 'apart';
    const addRow = (row: number, text: string, field: QLineEdit, others: QWidget[], last?: QWidget): QWidget[] => {
      const label = new QLabel(text);
      const rest = new QHBoxLayout();
      label.setBuddy(field);
      grid.addWidget(label, row, 0);
      grid.addWidget(field, row, 1);
      grid.addLayout(rest, row, 2);
      for (const widget of others) rest.addWidget(widget);
      rest.addStretch();
      if (last) rest.addWidget(last);
      return [label, field, ...others];
    };
    const previous = toolButton('Find previous', 'go-up', () => this.findNext(true));
    const next = toolButton('Find next', 'go-down', () => this.findNext());
    const close = toolButton('Close the find bar', 'window-close', () => this.#dismiss());
    addRow(0, 'Fi&nd:', this.#needle, [previous, next, this.#matchCase, this.#wholeWords, this.#outcome], close);
    const [replace, replaceAll] = ['&Replace', 'Replace &All'].map((text) => new QPushButton(text));
    replace.clicked.connect(() => this.#replace());
    replaceAll.clicked.connect(() => this.#replaceAll());
    this.#replacing = addRow(1, 'Re&place with:', this.#replacement, [replace, replaceAll]);

    this.#needle.textEdited.connect(() => this.#findAsTyped());
    for (const box of [this.#matchCase, this.#wholeWords]) box.toggled.connect(() => this.#findAsTyped());
    edit.textChanged.connect(() => this.visible && this.#mark());
    this.hide();
  }

  open(replaces = false): void {
    const selected = this.#edit.textCursor().selectedText();
    if (/^.{1,100}$/.test(selected)) this.#needle.text = selected;
    for (const widget of this.#replacing) widget.visible = replaces;
    this.show();
    this.#needle.selectAll();
    this.#needle.setFocus();
    this.#mark();
  }

  findNext(backward = false): void {
    if (!this.#needle.text) return this.open();
    const cursor = this.#edit.textCursor();
    this.#findFrom(backward ? cursor.selectionStart() : cursor.selectionEnd(), backward ? FindBackward : 0);
  }

  override keyPressEvent(event: QKeyEvent): void {
    const isEnter = event.key() === Qt.Key.Key_Return || event.key() === Qt.Key.Key_Enter;
    if (event.key() === Qt.Key.Key_Escape) this.#dismiss();
    else if (!isEnter) super.keyPressEvent(event);
    else if (this.#replacement.hasFocus()) this.#replace();
    else this.findNext(!!(event.modifiers() & Qt.KeyboardModifier.ShiftModifier));
  }

  #dismiss(): void {
    this.#edit.setFocus();
    this.hide();
    this.matchesChanged.emit([]);
  }

  #find(from: number | QTextCursor, direction = 0): QTextCursor {
    const flags = (this.#matchCase.checked ? FindCaseSensitively : 0) | (this.#wholeWords.checked ? FindWholeWords : 0);
    return this.#edit.document().find(this.#needle.text, from, flags | direction);
  }

  /** Goes on from the other end of the text. */
  #findFrom(position: number, direction: number): void {
    let found = this.#find(position, direction);
    if (found.isNull()) found = this.#find(direction ? this.#edit.document().characterCount() - 1 : 0, direction);
    if (!found.isNull()) return this.#edit.setTextCursor(found);
    this.#outcome.text = 'No matches';
    this.show();
  }

  #findAsTyped(): void {
    this.#mark();
    if (this.#needle.text) this.#findFrom(this.#edit.textCursor().selectionStart(), 0);
  }

  #mark(): void {
    const matches: QTextCursor[] = [];
    const counts = this.#needle.text && this.#edit.document().characterCount() <= LONGEST_MARKED;
    if (counts)
      for (let at = this.#find(0); !at.isNull() && matches.length < MOST_MARKED; at = this.#find(at)) matches.push(at);
    const count = matches.length < MOST_MARKED ? matches.length || 'No' : `${MOST_MARKED} or more`;
    this.#outcome.text = counts ? `${count} ${count === 1 ? 'match' : 'matches'}` : '';
    this.matchesChanged.emit(matches);
  }

  #replace(): void {
    const cursor = this.#edit.textCursor();
    if (cursor.hasSelection() && this.#find(cursor.selectionStart()).equals(cursor))
      cursor.insertText(this.#replacement.text);
    this.findNext();
  }

  /** It is one step to undo. */
  #replaceAll(): void {
    const step = this.#edit.textCursor();
    let count = 0;
    step.beginEditBlock();
    for (let at = this.#find(0); !at.isNull(); at = this.#find(at), count++) at.insertText(this.#replacement.text);
    step.endEditBlock();
    this.#outcome.text = `${count} replaced`;
  }
}

function toolButton(name: string, icon: string, run: () => void): QToolButton {
  const button = Object.assign(new QToolButton(), { accessibleName: name, toolTip: name, autoRaise: true });
  button.icon = QIcon.fromTheme(icon);
  button.clicked.connect(run);
  return button;
}
