import {
  destroy,
  QDialog,
  type QDir,
  type QKeyEvent,
  QLineEdit,
  QListWidget,
  Qt,
  QVBoxLayout,
  type QWidget,
} from 'cutelit';
import { filesBelow } from './walk.js';

const MOST_LISTED = 200;
const LIST_KEYS: number[] = [Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown];

class FileChooser extends QDialog {
  readonly list = new QListWidget();
  readonly #field = new QLineEdit();
  readonly #paths: string[] = [];

  constructor(parent: QWidget) {
    super(parent);
    this.windowTitle = 'Go to File';
    Object.assign(this.#field, { accessibleName: 'File name', placeholderText: 'Any parts of its path' });
    this.list.accessibleName = 'Files';
    const column = new QVBoxLayout(this);
    column.addWidget(this.#field);
    column.addWidget(this.list);
    this.resize(Math.min(480, innerWidth - 24), 340);
    this.#field.textChanged.connect(() => this.#narrow());
    this.#field.returnPressed.connect(() => this.list.count && this.accept());
    this.list.activated.connect(() => this.accept());
  }

  async gather(folder: QDir): Promise<void> {
    for await (const info of filesBelow(folder.path())) {
      if (!this.visible) return;
      if (this.#paths.push(folder.relativeFilePath(info.filePath())) % 1000 === 0) this.#narrow();
    }
    if (this.visible) this.#narrow();
  }

  override keyPressEvent(event: QKeyEvent): void {
    if (this.#field.hasFocus() && LIST_KEYS.includes(event.key())) this.list.keyPressEvent(event);
    else super.keyPressEvent(event);
  }

  /** Files whose own name starts with the last word come first. */
  #narrow(): void {
    const words = this.#field.text.toLowerCase().trim().split(/\s+/);
    const rank = (path: string): number =>
      +!path
        .slice(path.lastIndexOf('/') + 1)
        .toLowerCase()
        .startsWith(words.at(-1)!);
    const found = this.#paths.filter((path) => words.every((word) => path.toLowerCase().includes(word)));
    this.list.clear();
    this.list.addItems(found.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_LISTED));
    this.list.setCurrentRow(0);
  }
}

/** Resolves to '' if the user cancels. */
export async function chooseFile(parent: QWidget, folder: QDir): Promise<string> {
  const chooser = new FileChooser(parent);
  const answer = chooser.exec();
  void chooser.gather(folder);
  const name = (await answer) && chooser.list.currentItem()?.text();
  destroy(chooser);
  return name ? folder.filePath(name) : '';
}
