import { type Members, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { translate } from '../../core/translate.js';
import { QAbstractItemModel } from '../../models/abstract-item-model.js';
import { noIndex, type QModelIndex } from '../../models/model-index.js';
import { QIcon } from '../../theme/icon.js';
import { wrong } from '../../util/errors.js';
import { lastSegment } from '../../util/picked-files.js';
import { QDir, QFileInfo } from './dir.js';
import { checkedPatterns, Filter, nameMatcher, passesKind } from './entry-filters.js';
import { QFileIconProvider } from './file-icon-provider.js';
import { FileNode, nodeComparer, runsOf, sizeText } from './file-node.js';
import * as folders from './folders.js';

const Option = { DontWatchForChanges: 1, DontResolveSymlinks: 2, DontUseCustomDirectoryIcons: 4 } as const;
const Roles = { FileIconRole: 1, FileInfoRole: 252, FilePathRole: 257, FileNameRole: 258 } as const;
const HEADINGS = ['Name', 'Size', 'Type', 'Date Modified'];

const members = {
  directoryLoaded: signal<[path: string]>(),
  rootPathChanged: signal<[path: string]>(),
  fileRenamed: signal<[folder: string, oldName: string, newName: string]>(),
  /** A folder could not be read, or a change could not be made. Not in Qt. */
  errorOccurred: signal<[path: string, message: string]>(),
};

export interface QFileSystemModel extends Members<typeof members> {}

/** The files of a chosen folder, for a tree, list or table. A folder is read when a view first opens it. */
export class QFileSystemModel extends QAbstractItemModel {
  static readonly Option = Option;
  static readonly Roles = Roles;

  static {
    declareBuiltIn(this, 'QFileSystemModel', members);
  }

  /** `DontWatchForChanges` stops the model from reading its folders again when the user comes back to the page. */
  options = 0;

  readonly #top = new FileNode({ name: '', isDir: true, size: 0 });
  readonly #watcher: folders.FolderWatcher = {
    changed: async (path) => {
      if (path) return this.#reread(this.#known(path, false));
      if (!this.testOption(Option.DontWatchForChanges)) await this.refresh();
    },
    renamed: (from, to) => this.#followRename(from, to),
  };
  #rootPath = '';
  #filter: number = Filter.AllEntries | Filter.NoDotAndDotDot | Filter.AllDirs;
  #nameFilters: string[] = [];
  #matches = nameMatcher([]);
  #nameFilterDisables = true;
  #readOnly = true;
  #iconProvider = new QFileIconProvider();
  #sortColumn = 0;
  #isDescending = false;

  constructor(parent: QObject | null = null) {
    super(parent);
    this.destroyed.connect(folders.watchFolders(this.#watcher));
  }

  /** Whether users are kept from renaming. */
  get readOnly(): boolean {
    return this.#readOnly;
  }

  set readOnly(readOnly: boolean) {
    this.#readOnly = !!readOnly;
  }

  /** Whether files that fail the name filters are disabled, or else hidden. */
  get nameFilterDisables(): boolean {
    return this.#nameFilterDisables;
  }

  set nameFilterDisables(disables: boolean) {
    this.#nameFilterDisables = !!disables;
    this.#arrangeAll();
  }

  isReadOnly(): boolean {
    return this.#readOnly;
  }

  setReadOnly(readOnly: boolean): void {
    this.readOnly = readOnly;
  }

  setNameFilterDisables(disables: boolean): void {
    this.nameFilterDisables = disables;
  }

  setOptions(options: number): void {
    this.options = options;
  }

  setOption(option: number, on = true): void {
    this.options = on ? this.options | option : this.options & ~option;
  }

  testOption(option: number): boolean {
    return !!(this.options & option);
  }

  nameFilters(): string[] {
    return [...this.#nameFilters];
  }

  setNameFilters(patterns: readonly string[]): void {
    this.#nameFilters = checkedPatterns(patterns, 'setNameFilters()');
    this.#arrangeAll();
  }

  filter(): number {
    return this.#filter;
  }

  /** Takes `QDir.Filter` flags. */
  setFilter(filter: number): void {
    this.#filter = Number.isInteger(filter) ? filter : wrong('QDir.Filter flags', filter, 'setFilter()');
    this.#arrangeAll();
  }

  iconProvider(): QFileIconProvider {
    return this.#iconProvider;
  }

  setIconProvider(provider: QFileIconProvider): void {
    if (!(provider instanceof QFileIconProvider)) wrong('a QFileIconProvider', provider, 'setIconProvider()');
    this.#iconProvider = provider;
    this.#arrangeAll();
  }

  rootPath(): string {
    return this.#rootPath;
  }

  rootDirectory(): QDir {
    return new QDir(this.#rootPath);
  }

  /** Starts reading a folder, and returns its index for the view's `setRootIndex()`. */
  setRootPath(path: string): QModelIndex {
    const clean =
      typeof path === 'string' ? folders.cleanPath(path) : wrong('a path (await it)', path, 'setRootPath()');
    let node = clean ? this.#known(folders.mountOf(clean)?.path ?? '') : this.#top;
    if (!node) wrong('a path from getExistingDirectory() or from a QDir', path, 'setRootPath()');
    // The index is needed now, so the folders on the way are taken on trust until their parents are read.
    for (const name of folders.namesBelow(clean)) {
      if (!node.entries.has(name)) node.entries.set(name, new FileNode({ name, isDir: true, size: 0 }, node));
      node = node.entries.get(name)!;
    }
    const isNew = clean !== this.#rootPath;
    this.#rootPath = clean;
    for (const folder of this.#top.folders()) this.#arrange(folder);
    void this.fetchMore(this.#indexOf(node));
    if (isNew) this.rootPathChanged.emit(clean);
    return this.#indexOf(node);
  }

  /** Reads the folders that lead to a path, and the path itself if it is a folder. Resolves to its index. Not in Qt. */
  async load(path: string): Promise<QModelIndex> {
    let node = this.#known(folders.mountOf(path)?.path ?? '');
    for (const name of [...folders.namesBelow(path), '']) {
      if (node?.status.isDir) await (node.listing ?? this.#read(node));
      if (name) node = node?.entries.get(name);
    }
    return this.#indexOf(node);
  }

  /** Reads the loaded folders again. Not in Qt. */
  async refresh(): Promise<void> {
    await Promise.all(this.#top.folders().map((folder) => this.#reread(folder)));
  }

  /** The index of a path is invalid until its folder has been read: see `load()`. */
  override index(path: string, column?: number): QModelIndex;
  override index(row: number, column: number, parent?: QModelIndex): QModelIndex;
  override index(row: number | string, column = 0, parent: QModelIndex = noIndex): QModelIndex {
    if (column < 0 || column >= HEADINGS.length) return noIndex;
    if (typeof row === 'string') return this.#indexOf(this.#known(row), column);
    const node = parent.column() > 0 ? undefined : this.#nodeOf(parent).rows[row];
    return node ? this.createIndex(row, column, node) : noIndex;
  }

  protected override parentIndex(child: QModelIndex): QModelIndex {
    const folder = this.#nodeOf(child).parent!;
    return folder.parent ? this.createIndex(folder.row, 0, folder) : noIndex;
  }

  override rowCount(parent: QModelIndex = noIndex): number {
    return parent.column() > 0 ? 0 : this.#nodeOf(parent).rows.length;
  }

  override columnCount(parent: QModelIndex = noIndex): number {
    return parent.column() > 0 ? 0 : HEADINGS.length;
  }

  override hasChildren(parent: QModelIndex = noIndex): boolean {
    return parent.column() <= 0 && this.isDir(parent);
  }

  override canFetchMore(parent: QModelIndex): boolean {
    return parent.isValid() && this.isDir(parent) && !this.#nodeOf(parent).listing;
  }

  override fetchMore(parent: QModelIndex): void {
    if (this.canFetchMore(parent)) void this.#read(this.#nodeOf(parent));
  }

  override headerData(section: number, orientation: Qt.Orientation, role: Qt.ItemDataRole = 0): unknown {
    if (orientation !== Qt.Orientation.Horizontal || !HEADINGS[section])
      return super.headerData(section, orientation, role);
    if (role === Qt.ItemDataRole.TextAlignmentRole) return Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter;
    return role === Qt.ItemDataRole.DisplayRole ? translate('QFileSystemModel', HEADINGS[section]) : undefined;
  }

  override data(index: QModelIndex, role: Qt.ItemDataRole = Qt.ItemDataRole.DisplayRole): unknown {
    if (!index.isValid()) return undefined;
    const [node, column] = [this.#nodeOf(index), index.column()];
    if (role === Qt.ItemDataRole.DisplayRole || role === Qt.ItemDataRole.EditRole) return this.#text(node, column);
    if (role === Roles.FileIconRole && !column) return this.#iconProvider.icon(node.info);
    if (role === Qt.ItemDataRole.TextAlignmentRole && column === 1)
      return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter;
    if (role === Roles.FileInfoRole) return node.info;
    if (role === Roles.FilePathRole) return node.path;
    return role === Roles.FileNameRole ? node.status.name : undefined;
  }

  /** Starts renaming. `fileRenamed` or `errorOccurred` follows. */
  override setData(index: QModelIndex, value: unknown, role: Qt.ItemDataRole = Qt.ItemDataRole.EditRole): boolean {
    if (role !== Qt.ItemDataRole.EditRole || !(this.flags(index) & Qt.ItemFlag.ItemIsEditable)) return false;
    const [path, name] = [this.filePath(index), String(value)];
    if (name !== lastSegment(path))
      void this.#attempt(path, () => folders.renameEntry(path, `${folders.folderOf(path)}/${folders.needName(name)}`));
    return true;
  }

  override flags(index: QModelIndex): Qt.ItemFlag {
    if (!index.isValid()) return 0;
    const { status, path, mountPath } = this.#nodeOf(index);
    const flags = Qt.ItemFlag.ItemIsSelectable | (status.isDir ? 0 : Qt.ItemFlag.ItemNeverHasChildren);
    if (!this.#matches(status)) return Qt.ItemFlag.ItemIsSelectable;
    const isEditable = !this.#readOnly && !index.column() && !mountPath && folders.mountOf(path)!.isWritable;
    return flags | Qt.ItemFlag.ItemIsEnabled | (isEditable ? Qt.ItemFlag.ItemIsEditable : 0);
  }

  override sort(column: number, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder): void {
    this.#sortColumn = Math.max(0, column);
    this.#isDescending = order === Qt.SortOrder.DescendingOrder;
    this.#reorder(this.#top.folders());
  }

  filePath(index: QModelIndex): string {
    return this.#nodeOf(index).path;
  }

  fileName(index: QModelIndex): string {
    return this.#nodeOf(index).status.name;
  }

  fileInfo(index: QModelIndex): QFileInfo {
    return index.isValid() ? this.#nodeOf(index).info : new QFileInfo();
  }

  fileIcon(index: QModelIndex): QIcon {
    return index.isValid() ? this.#iconProvider.icon(this.fileInfo(index)) : new QIcon();
  }

  isDir(index: QModelIndex): boolean {
    return this.#nodeOf(index).status.isDir;
  }

  size(index: QModelIndex): number {
    return this.#nodeOf(index).status.size;
  }

  type(index: QModelIndex): string {
    return index.isValid() ? this.#iconProvider.type(this.fileInfo(index)) : '';
  }

  lastModified(index: QModelIndex): ReturnType<QFileInfo['lastModified']> {
    return this.fileInfo(index).lastModified();
  }

  /** Resolves to the new folder's index, which is invalid if that failed. */
  async mkdir(parent: QModelIndex, name: string): Promise<QModelIndex> {
    const path = `${this.filePath(parent)}/${name}`;
    const isMade = await this.#attempt(path, () => (folders.needName(name), folders.makeFolder(path)));
    return isMade ? this.load(path) : noIndex;
  }

  /** Deletes an empty folder. */
  rmdir(index: QModelIndex): Promise<boolean> {
    const path = this.filePath(index);
    return this.#attempt(path, () => folders.removeEntry(path, 'empty folder'));
  }

  /** Deletes a file, or a folder with all that is in it. There is no way back. */
  remove(index: QModelIndex): Promise<boolean> {
    const path = this.filePath(index);
    return this.#attempt(path, () => folders.removeEntry(path, 'anything'));
  }

  #text(node: FileNode, column: number): string {
    const { name, isDir, size, modified } = node.status;
    if (column === 1) return isDir ? '' : sizeText(size);
    if (column === 2) return this.#iconProvider.type(node.info);
    if (column !== 3) return name;
    return modified ? new Date(modified).toLocaleString(undefined, { dateStyle: 'short', timeStyle: 'short' }) : '';
  }

  async #attempt(path: string, work: () => Promise<void>): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      this.errorOccurred.emit(path, folders.describeFailure(error as Error));
      return false;
    }
  }

  #nodeOf(index: QModelIndex): FileNode {
    if (!index.isValid()) return this.#top;
    return index.model() === this
      ? (index.internalPointer() as FileNode)
      : wrong('an index of this model', index, 'QFileSystemModel');
  }

  #indexOf(node: FileNode | undefined, column = 0): QModelIndex {
    return node?.parent && node.isShown ? this.createIndex(node.row, column, node) : noIndex;
  }

  /** A chosen folder becomes a top-level row when it is first asked for. */
  #known(path: string, adds = true): FileNode | undefined {
    const mountPath = folders.mountOf(path)?.path;
    if (!mountPath) return undefined;
    if (adds && !this.#top.entries.has(mountPath)) {
      const node = new FileNode({ name: lastSegment(mountPath), isDir: true, size: 0 }, this.#top);
      this.#top.entries.set(mountPath, Object.assign(node, { mountPath }));
      this.#arrange(this.#top);
    }
    return folders.namesBelow(path).reduce((node, name) => node?.entries.get(name), this.#top.entries.get(mountPath));
  }

  #reread(folder: FileNode | undefined): Promise<void> | undefined {
    return folder?.listing && this.#read(folder, true);
  }

  /** Listings of one folder run in turn, so that an older one never has the last word. */
  #read(folder: FileNode, isAgain = false): Promise<void> {
    if (folder.isListingQueued) return folder.listing!;
    folder.isListingQueued = true;
    return (folder.listing = Promise.resolve(folder.listing).then(async () => {
      folder.isListingQueued = false;
      const { path } = folder;
      const found = await folders.list(path).catch((error: Error) => {
        // A folder that has gone is dropped by its parent's listing.
        if (!isAgain || folder.mountPath) this.errorOccurred.emit(path, folders.describeFailure(error));
        return [];
      });
      if (path !== folder.path) return void this.#read(folder, isAgain);
      this.#take(folder, found);
      this.directoryLoaded.emit(path);
    }));
  }

  #take(folder: FileNode, found: folders.EntryStatus[]): void {
    const before = new Map(folder.entries);
    const changed = new Set<FileNode>();
    folder.entries.clear();
    for (const status of found) {
      const known = before.get(status.name);
      const node = known?.status.isDir === status.isDir ? known : new FileNode(status, folder);
      if (node.status.size !== status.size || node.status.modified !== status.modified) changed.add(node);
      folder.entries.set(status.name, Object.assign(node, { status }));
    }
    if (changed.size) this.#reorder([folder]);
    this.#arrange(folder);
    for (const [first, last] of runsOf(folder.rows, (node) => changed.has(node))) this.#announce(folder, first, last);
  }

  /** The node stays, so that it stays selected and open. */
  #followRename(from: string, to: string): void {
    const node = this.#known(from, false);
    const folder = node?.parent;
    if (!folder || folders.folderOf(from) !== folders.folderOf(to)) return;
    const [oldName, name] = [from, to].map(lastSegment);
    folder.entries.delete(oldName);
    folder.entries.set(name, node);
    node.status = { ...node.status, name };
    this.#reorder([folder]);
    if (node.row >= 0) this.#announce(folder, node.row, node.row);
    if (`${this.#rootPath}/`.startsWith(`${from}/`))
      this.rootPathChanged.emit((this.#rootPath = to + this.#rootPath.slice(from.length)));
    this.fileRenamed.emit(folder.path, oldName, name);
  }

  #announce({ rows, isShown }: FileNode, first: number, last: number): void {
    if (isShown && rows.length)
      this.dataChanged.emit(this.#indexOf(rows[first]), this.#indexOf(rows[last], HEADINGS.length - 1));
  }

  #sorted(nodes: readonly FileNode[]): FileNode[] {
    const compare = nodeComparer(this.#sortColumn, (node) => this.#text(node, 2));
    return nodes.toSorted(this.#isDescending ? (a, b) => compare(b, a) : compare);
  }

  #reorder(parents: FileNode[]): void {
    const sorted = parents.map(({ rows }) => this.#sorted(rows));
    if (sorted.every((rows, at) => rows.every((node, row) => node === parents[at].rows[row]))) return;
    const hint = QAbstractItemModel.LayoutChangeHint.VerticalSortHint;
    this.layoutAboutToBeChanged.emit([], hint);
    const before = this.persistentIndexList();
    parents.forEach((folder, at) => (folder.rows = sorted[at]));
    const after = before.map((index) => this.#indexOf(this.#nodeOf(index), index.column()));
    this.changePersistentIndexList(before, after);
    this.layoutChanged.emit([], hint);
  }

  #arrangeAll(): void {
    this.#matches = nameMatcher(this.#nameFilters, this.#filter);
    const all = this.#top.folders();
    this.#reorder(all);
    for (const folder of all) {
      this.#arrange(folder);
      this.#announce(folder, 0, folder.rows.length - 1);
    }
  }

  #passes({ status, path, mountPath }: FileNode): boolean {
    if (mountPath || (status.isDir && `${this.#rootPath}/`.startsWith(`${path}/`))) return true;
    return passesKind(status, this.#filter) && (this.#nameFilterDisables || this.#matches(status));
  }

  /** Makes a folder's rows, which are in order, agree with its entries and the filters. */
  #arrange(folder: FileNode): void {
    const wanted = new Set([...folder.entries.values()].filter((node) => this.#passes(node)));
    if (!folder.isShown) return void (folder.rows = this.#sorted([...wanted]));
    const parent = this.#indexOf(folder);
    for (const [first, last] of runsOf(folder.rows, (node) => !wanted.has(node)).reverse()) {
      this.beginRemoveRows(parent, first, last);
      folder.rows.splice(first, last - first + 1);
      this.endRemoveRows();
    }
    for (const node of folder.rows) wanted.delete(node);
    if (!wanted.size) return;
    const rows = this.#sorted([...folder.rows, ...wanted]);
    for (const [first, last] of runsOf(rows, (node) => wanted.has(node))) {
      this.beginInsertRows(parent, first, last);
      folder.rows = rows.slice(0, last + 1).concat(folder.rows.slice(first));
      this.endInsertRows();
    }
  }
}
