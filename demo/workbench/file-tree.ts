import { QDir, QFileInfo, QFileSystemModel, QInputDialog, QMessageBox, Qt, QTreeView, Signal } from 'cutelit';
import { writeBytes } from '../editor/text-file.js';
import { Cancel, complain, Yes } from './messages.js';

/** The open folder, and the commands that change what is in it. */
export class FileTree extends QTreeView {
  readonly fileChosen = new Signal<[path: string]>();
  readonly deleted = new Signal<[path: string]>();
  readonly files = new QFileSystemModel(this);

  constructor() {
    super();
    const { files } = this;
    files.readOnly = false;
    files.setFilter(files.filter() | QDir.Filter.Hidden);
    files.errorOccurred.connect(
      (path, reason) => void complain(this, 'That did not work', new QFileInfo(path).fileName(), reason),
    );
    this.setModel(files);
    for (const column of [1, 2, 3]) this.hideColumn(column);
    this.headerHidden = true;
    this.accessibleName = 'Files';
    this.frameShape = QTreeView.Shape.NoFrame;
    this.editTriggers = QTreeView.EditTrigger.NoEditTriggers;
    this.contextMenuPolicy = Qt.ContextMenuPolicy.ActionsContextMenu;
    this.expandsOnDoubleClick = false;
    this.activated.connect((index) => {
      if (files.isDir(index)) this.setExpanded(index, !this.isExpanded(index));
      else this.fileChosen.emit(files.filePath(index));
    });
  }

  async reveal(path: string): Promise<void> {
    const index = await this.files.load(path);
    if (!index.isValid() || !path.startsWith(`${this.files.rootPath()}/`)) return;
    this.setCurrentIndex(index);
    this.scrollTo(index);
  }

  /** Beside the current file, or inside the current folder. The name may have folders in it. */
  async create(kind: 'File' | 'Folder'): Promise<void> {
    const index = this.currentIndex();
    const inside = !index.isValid() ? this.rootIndex() : this.files.isDir(index) ? index : index.parent();
    const folder = new QDir(this.files.filePath(inside));
    const label = `&Name, inside\n${folder.dirName().replaceAll('&', '&&')}:`;
    const [name, ok] = await QInputDialog.getText(this, `New ${kind}`, label);
    if (!ok || !name.trim()) return;
    const path = QDir.cleanPath(`${folder.path()}/${name.trim()}`);
    try {
      if (await folder.exists(path)) throw new Error('A file or folder of that name exists already.');
      if (!(await folder.mkpath(kind === 'File' ? new QFileInfo(path).path() : path)))
        throw new Error(folder.errorString());
      if (kind === 'File') await writeBytes(path, new Uint8Array());
    } catch (error) {
      return void (await complain(this, `Cannot make the ${kind.toLowerCase()}`, name, error));
    }
    await this.reveal(path);
    if (kind === 'File') this.fileChosen.emit(path);
  }

  renameCurrent(): void {
    if (this.currentIndex().isValid()) this.edit(this.currentIndex());
  }

  async deleteCurrent(): Promise<void> {
    const index = this.currentIndex();
    if (!index.isValid()) return;
    const path = this.files.filePath(index);
    const what = this.files.isDir(index) ? 'this folder and all that is in it' : 'this file';
    const question = `Delete ${what}?\n${this.files.fileName(index)}\n\nThis cannot be undone.`;
    if ((await QMessageBox.warning(this, 'Delete', question, Yes | Cancel, Cancel)) !== Yes) return;
    if (await this.files.remove(this.files.index(path))) this.deleted.emit(path);
  }
}
