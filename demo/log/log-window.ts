import {
  QComboBox,
  QKeySequence,
  QLabel,
  QLineEdit,
  QMainWindow,
  QPlainTextEdit,
  QSpinBox,
  QSyntaxHighlighter,
  Qt,
  QTextCursor,
  QTimer,
  type QToolBar,
  type QWidget,
} from 'cutelit';
import { ink } from '../editor/ink.js';
import { addAction } from '../writer/actions.js';
import { type Entry, LEVELS, makeEntry } from './entries.js';

const RATES = [10, 100, 1000, 10_000];
const TICKS_A_SECOND = 10;
const FAINT = ink('#5c6570', '#9aa4b1');
const INKS = [FAINT, ink('#1d55c4', '#8cb8ff'), ink('#8a5300', '#f2c14e'), ink('#c22525', '#ff9090', { bold: true })];

/** A line is a time, a level, and the rest. Only the lines of plain information keep the ordinary colour. */
class LevelHighlighter extends QSyntaxHighlighter {
  override highlightBlock(text: string): void {
    const [time, level] = text.split(' ', 2);
    if (!LEVELS.includes(level)) return;
    this.setFormat(0, time.length, FAINT);
    this.setFormat(time.length + 1, level === 'INFO' ? level.length : text.length, INKS[LEVELS.indexOf(level)]);
  }
}

export class LogWindow extends QMainWindow {
  readonly log = new QPlainTextEdit();
  readonly #filter = new QLineEdit();
  readonly #level = new QComboBox();
  readonly #rate = new QComboBox();
  readonly #maximum = new QSpinBox();
  readonly #summary = new QLabel();
  readonly #timer = new QTimer(this);
  /** Filtered or not. It may hold up to twice the maximum, so that it is seldom cut. */
  #entries: Entry[] = [];

  constructor() {
    super();
    const { log } = this;
    Object.assign(log, {
      className: 'log-text',
      accessibleName: 'Log',
      readOnly: true,
      placeholderText: 'No lines to show.',
    });
    log.textInteractionFlags |= Qt.TextInteractionFlag.TextSelectableByKeyboard;
    log.frameShape = QPlainTextEdit.Shape.NoFrame;
    log.lineWrapMode = QPlainTextEdit.LineWrapMode.NoWrap;
    new LevelHighlighter(log.document());
    this.setCentralWidget(log);
    this.statusBar().addPermanentWidget(this.#summary);
    const tools = this.addToolBar('Tools');
    tools.toolButtonStyle = Qt.ToolButtonStyle.ToolButtonTextBesideIcon;
    this.#addActions(tools);
    this.#addFields(tools);
    this.#timer.timeout.connect(() =>
      this.add(Array.from({ length: RATES[this.#rate.currentIndex] / TICKS_A_SECOND }, () => makeEntry())),
    );
    this.#timer.start(1000 / TICKS_A_SECOND);
    this.#refill();
  }

  add(entries: readonly Entry[]): void {
    for (const entry of entries) this.#entries.push(entry);
    if (this.#entries.length > 2 * this.#maximum.value) this.#entries = this.#entries.slice(-this.#maximum.value);
    const text = this.#textOf(entries);
    if (text) this.log.appendPlainText(text);
    this.#describe();
  }

  #textOf(entries: readonly Entry[]): string {
    const [least, needle] = [this.#level.currentIndex, this.#filter.text.toLowerCase()];
    const shown = entries.filter(
      ({ level, line }) => level >= least && (!needle || line.toLowerCase().includes(needle)),
    );
    return shown.map(({ line }) => line).join('\n');
  }

  #refill(): void {
    this.#entries = this.#entries.slice(-this.#maximum.value);
    this.log.maximumBlockCount = this.#maximum.value;
    this.log.plainText = this.#textOf(this.#entries);
    this.log.moveCursor(QTextCursor.MoveOperation.End);
    this.log.moveCursor(QTextCursor.MoveOperation.StartOfBlock);
    this.#describe();
  }

  #describe(): void {
    const count = this.log.document().isEmpty() ? 0 : this.log.blockCount;
    this.#summary.text = `${this.#timer.active ? 'Live' : 'Paused'} · ${count.toLocaleString('en')} ${count === 1 ? 'line' : 'lines'}`;
  }

  #addActions(tools: QToolBar): void {
    const menu = this.menuBar().addMenu('&Log');
    const pause = addAction(menu, '&Pause', 'media-playback-pause', 'Ctrl+P', (isPaused) => {
      if (isPaused) this.#timer.stop();
      else this.#timer.start();
      this.#describe();
    });
    pause.checkable = true;
    const clear = addAction(menu, '&Clear', 'edit-clear', 'Ctrl+K', () => {
      this.#entries = [];
      this.#refill();
    });
    addAction(menu, '&Filter', 'edit-find', QKeySequence.StandardKey.Find, () => {
      this.#filter.setFocus();
      this.#filter.selectAll();
    });
    tools.addActions([pause, clear]);
    tools.addSeparator();
  }

  #addFields(tools: QToolBar): void {
    Object.assign(this.#filter, { clearButtonEnabled: true, minimumWidth: 120 });
    this.#level.addItems(['All', 'Info and up', 'Warnings and up', 'Errors']);
    this.#rate.addItems(RATES.map((rate) => `${rate.toLocaleString('en')} a second`));
    this.#maximum.setRange(10, 1_000_000);
    Object.assign(this.#maximum, { value: 10_000, singleStep: 1000, suffix: ' lines', keyboardTracking: false });
    const fields: Record<string, QWidget> = {
      'F&ilter:': this.#filter,
      'Le&vel:': this.#level,
      '&Rate:': this.#rate,
      '&Keep:': this.#maximum,
    };
    for (const [text, field] of Object.entries(fields)) {
      const label = new QLabel(text);
      label.setBuddy(field);
      label.setContentsMargins(10, 0, 4, 0);
      tools.addWidget(label);
      tools.addWidget(field);
    }
    this.#filter.textChanged.connect(() => this.#refill());
    for (const signal of [this.#level.currentIndexChanged, this.#maximum.valueChanged])
      signal.connect(() => this.#refill());
  }
}
