import {
  QHBoxLayout,
  QIcon,
  type QKeyEvent,
  QLabel,
  QLineEdit,
  Qt,
  QToolButton,
  QTreeWidget,
  QTreeWidgetItem,
  QVBoxLayout,
  QWidget,
} from 'cutelit';
import { readText } from '../editor/text-file.js';
import type { Place } from './file-tab.js';
import type { FileTabs } from './file-tabs.js';
import { counted } from './messages.js';
import { filesBelow } from './walk.js';

const MOST_MATCHES = 2000;
const LARGEST_FILE = 4 * 2 ** 20;
/** How much of a line is shown, before the match and in all. */
const [LEAD, EXCERPT] = [60, 200];

interface Match extends Place {
  path: string;
  item: QTreeWidgetItem;
}

function toggle(text: string, name: string): QToolButton {
  return Object.assign(new QToolButton(), {
    text,
    accessibleName: name,
    toolTip: name,
    checkable: true,
    autoRaise: true,
  });
}

/** Searches every text file of the folder. An open file is searched as it is in its tab. */
export class SearchPanel extends QWidget {
  readonly #tabs: FileTabs;
  readonly #needle = new QLineEdit();
  readonly #matchCase = toggle('Aa', 'Match case');
  readonly #wholeWords = toggle('Word', 'Whole word');
  readonly #isPattern = toggle('.*', 'Regular expression');
  readonly #outcome = Object.assign(new QLabel(), { role: 'status', objectName: 'searchOutcome', className: 'muted' });
  readonly #results = new QTreeWidget();
  #matches: Match[] = [];
  /** Counts searches, so that one can tell when another has taken over. */
  #run = 0;

  constructor(tabs: FileTabs) {
    super();
    this.#tabs = tabs;
    Object.assign(this.#needle, {
      accessibleName: 'Search for',
      placeholderText: 'Search all files',
      clearButtonEnabled: true,
    });
    Object.assign(this.#results, { objectName: 'results', accessibleName: 'Matches', headerHidden: true });
    this.#results.frameShape = QTreeWidget.Shape.NoFrame;
    this.#outcome.textFormat = Qt.TextFormat.PlainText;
    this.#outcome.wordWrap = true;
    const row = new QHBoxLayout();
    row.setContentsMargins(6, 4, 6, 4);
    row.spacing = 4;
    row.addWidget(this.#needle, 1);
    for (const button of [this.#matchCase, this.#wholeWords, this.#isPattern]) {
      row.addWidget(button);
      button.toggled.connect(() => void this.#search());
    }
    this.#outcome.setContentsMargins(8, 0, 8, 4);
    const column = new QVBoxLayout(this);
    column.setContentsMargins(0, 0, 0, 0);
    column.spacing = 0;
    column.addLayout(row);
    column.addWidget(this.#outcome);
    column.addWidget(this.#results, 1);
    this.setFocusProxy(this.#needle);
    this.clear();
    this.#needle.returnPressed.connect(() => void this.#search());
    this.#results.itemActivated.connect((item) =>
      this.#show(this.#matches.find((match) => match.item === item || match.item.parent() === item)),
    );
  }

  /** Starts with the text that is selected in the current file. */
  begin(): void {
    const selected = this.#tabs.current()?.editor.textCursor().selectedText() ?? '';
    if (/^.{1,100}$/.test(selected)) this.#needle.text = selected;
    this.#needle.selectAll();
    this.#needle.setFocus();
  }

  clear(): void {
    this.#run++;
    this.#matches = [];
    this.#results.clear();
    this.#outcome.text = 'Return searches. It leaves out .git and node_modules.';
  }

  /** Goes to the next match, or with -1 to the previous one. */
  step(by: 1 | -1): void {
    const current = this.#results.currentItem();
    const at = this.#matches.findIndex(({ item }) => item === current);
    this.#show(this.#matches.at(at < 0 ? Math.min(by, 0) : (at + by) % this.#matches.length));
  }

  followRename(from: string, to: string): void {
    for (const match of this.#matches) {
      if (!`${match.path}/`.startsWith(`${from}/`)) continue;
      match.path = to + match.path.slice(from.length);
      match.item.parent()!.setText(0, this.#tabs.folder.relativeFilePath(match.path));
    }
  }

  override keyPressEvent(event: QKeyEvent): void {
    if (event.key() === Qt.Key.Key_Escape) this.#tabs.current()?.setFocus();
    else if (event.key() === Qt.Key.Key_Down && this.#needle.hasFocus() && this.#matches.length) {
      this.#results.setCurrentItem(this.#matches[0].item);
      this.#results.setFocus();
    } else super.keyPressEvent(event);
  }

  #show(match: Match | undefined): void {
    if (!match) return;
    this.#results.setCurrentItem(match.item);
    void this.#tabs.open(match.path, match);
  }

  #pattern(): RegExp {
    const source = this.#isPattern.checked
      ? this.#needle.text
      : this.#needle.text.replaceAll(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const whole = this.#wholeWords.checked ? `(?<![\\p{L}\\p{N}_])(?:${source})(?![\\p{L}\\p{N}_])` : source;
    return new RegExp(whole, this.#matchCase.checked ? 'gu' : 'giu');
  }

  async #search(): Promise<void> {
    this.clear();
    if (!this.#needle.text) return;
    const run = this.#run;
    let pattern: RegExp;
    try {
      pattern = this.#pattern();
    } catch (error) {
      this.#outcome.text = (error as Error).message;
      return;
    }
    this.#outcome.text = 'Searching…';
    let skipped = 0;
    for await (const info of filesBelow(this.#tabs.folder.path())) {
      const path = info.filePath();
      let text: string | undefined = this.#tabs.filesAt(path)[0]?.editor.plainText;
      if (info.size() <= LARGEST_FILE) text ??= (await readText(path).catch(() => undefined))?.[0];
      if (run !== this.#run) return;
      if (text === undefined) skipped++;
      else this.#addMatches(path, text, pattern);
      if (this.#matches.length >= MOST_MATCHES) break;
    }
    if (run !== this.#run) return;
    const { length } = this.#matches;
    const found = `${counted(length, 'match', 'matches')} in ${counted(this.#results.topLevelItemCount, 'file')}`;
    this.#outcome.text =
      (length >= MOST_MATCHES ? `The first ${found}` : length ? found : 'No matches') +
      (skipped ? `. Left out ${counted(skipped, 'file')}: binary, unreadable or over 4 MB.` : '');
  }

  #addMatches(path: string, text: string, pattern: RegExp): void {
    const items: QTreeWidgetItem[] = [];
    text.split('\n').forEach((content, line) => {
      if (content.search(pattern) < 0) return;
      for (const { index: column, 0: found } of content.matchAll(pattern)) {
        if (this.#matches.length >= MOST_MATCHES) return;
        if (!found) continue;
        const start = Math.max(0, column - LEAD);
        const item = new QTreeWidgetItem([
          `${line + 1}:  ${start ? '…' : ''}${content.slice(start, start + EXCERPT).trim()}`,
        ]);
        items.push(item);
        this.#matches.push({ path, line, column, length: found.length, item });
      }
    });
    if (!items.length) return;
    const file = new QTreeWidgetItem([this.#tabs.folder.relativeFilePath(path)]);
    file.setIcon(0, QIcon.fromTheme('text-x-generic'));
    file.addChildren(items);
    this.#results.addTopLevelItem(file);
    file.setExpanded(true);
  }
}
