import { QListWidget, QTimer } from 'cutelit';
import type { FileTabs } from './file-tabs.js';

const HEADING = /^#{1,6} (.+)/;
const DEFINITION =
  /^\s*(?:(?:export|default|abstract|async) )*(?:function\*?|class|interface|struct|enum|def) ([\w$]+)|^(?:export )?(?:const|type) ([\w$]+)/;
const PAUSE_MILLISECONDS = 300;
const LONGEST_TEXT = 1_000_000;

/** The headings of the current file, or what it defines. */
export class Outline extends QListWidget {
  readonly #tabs: FileTabs;
  #lines: number[] = [];

  constructor(tabs: FileTabs) {
    super();
    this.#tabs = tabs;
    this.accessibleName = 'Outline';
    this.frameShape = QListWidget.Shape.NoFrame;
    const pause = new QTimer(this);
    Object.assign(pause, { singleShot: true, interval: PAUSE_MILLISECONDS });
    pause.timeout.connect(() => this.#fill());
    tabs.tabCreated.connect((tab) => tab.editor.textChanged.connect(() => pause.start()));
    tabs.currentChanged.connect(() => this.#fill());
    this.activated.connect((index) => void tabs.open(tabs.current()!.path, { line: this.#lines[index.row()] }));
  }

  #fill(): void {
    const tab = this.#tabs.current();
    const text = tab && tab.editor.document().characterCount() <= LONGEST_TEXT ? tab.editor.plainText : '';
    const pattern = /\.md$/i.test(tab?.path ?? '') ? HEADING : DEFINITION;
    const found = text.split('\n').flatMap((content, line) => {
      const match = pattern.exec(content);
      return match ? [{ name: match[1] ?? match[2], line }] : [];
    });
    this.#lines = found.map(({ line }) => line);
    if (found.length === this.count && found.every(({ name }, row) => this.item(row)!.text() === name)) return;
    this.clear();
    this.addItems(found.map(({ name }) => name));
  }
}
