import { flags, type Members, oneOf, property, signal, text } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { QUrl } from '../../core/url.js';
import { report, wrong } from '../../util/errors.js';
import { lastSegment } from '../../util/picked-files.js';
import { QDir } from './dir.js';
import { checkedPatterns, nameMatcher } from './entry-filters.js';
import { parseFilters, pickFolder, pickToOpen, pickToSave, splitFilters } from './pickers.js';

const AcceptMode = { AcceptOpen: 0, AcceptSave: 1 } as const;
const FileMode = { AnyFile: 0, ExistingFile: 1, Directory: 2, ExistingFiles: 3 } as const;
const DialogCode = { Rejected: 0, Accepted: 1 } as const;
const Option = {
  ShowDirsOnly: 0x1,
  DontResolveSymlinks: 0x2,
  DontConfirmOverwrite: 0x4,
  DontUseNativeDialog: 0x8,
  ReadOnly: 0x10,
  HideNameFilterDetails: 0x20,
  DontUseCustomDirectoryIcons: 0x40,
} as const;

/** The browser owns the dialog, so the parent and the caption only keep Qt's order of arguments. */
type Request = [parent?: Element | null, caption?: string, directory?: string, filter?: string];

const members = {
  acceptMode: oneOf(AcceptMode, AcceptMode.AcceptOpen),
  fileMode: oneOf(FileMode, FileMode.AnyFile),
  /** Added to a suggested name that has no suffix. */
  defaultSuffix: property('', (suffix: string) => String(suffix).replace(/^\./, '')),
  /** `ReadOnly` asks for a folder without the right to change it. The others are hints. */
  options: flags(Option),
  windowTitle: text(),
  windowModality: oneOf(Qt.WindowModality, Qt.WindowModality.NonModal),
  fileSelected: signal<[path: string]>(),
  filesSelected: signal<[paths: string[]]>(),
  urlSelected: signal<[url: QUrl]>(),
  urlsSelected: signal<[urls: QUrl[]]>(),
  accepted: signal(),
  rejected: signal(),
  finished: signal<[result: number]>(),
};

export interface QFileDialog extends Members<typeof members> {}

/** The browser's pickers, which open only soon after a key or a click. They give paths for QFile and QDir. */
export class QFileDialog extends QObject {
  /** Whether it opens or saves. */
  static readonly AcceptMode = AcceptMode;
  /** What the user may choose: one file, several, a folder, or a new name. */
  static readonly FileMode = FileMode;
  static readonly DialogCode = DialogCode;
  static readonly Option = Option;

  static {
    declareBuiltIn(this, 'QFileDialog', members);
  }

  /** Resolves to '' if the user cancels. */
  static async getOpenFileName(...[, , directory = '', filter = '']: Request): Promise<string> {
    return (await pickToOpen(parseFilters(filter), directory, false))[0] ?? '';
  }

  static async getOpenFileNames(...[, , directory = '', filter = '']: Request): Promise<string[]> {
    return pickToOpen(parseFilters(filter), directory, true);
  }

  /**
   * Resolves to '' if the user cancels. `directory` ends in the name to suggest. The browser empties the file that
   * is picked. Where it has no picker for saving, nothing is asked, and writing downloads a file of that name.
   */
  static async getSaveFileName(...[, , directory = '', filter = '']: Request): Promise<string> {
    return (await pickToSave(parseFilters(filter), directory))[0] ?? '';
  }

  /** Resolves to '' if the user cancels. Where the browser has no handles, the folder can only be read. */
  static async getExistingDirectory(
    ...[, , directory = '', options = 0]: [
      parent?: Element | null,
      caption?: string,
      directory?: string,
      options?: number,
    ]
  ): Promise<string> {
    return (await pickFolder(directory, !(options & Option.ReadOnly)))[0] ?? '';
  }

  #directory = '';
  #nameFilters: string[] = [];
  #mimeTypes: string[] = [];
  #selectedFilter = '';
  #selected: string[] = [];
  #result = 0;
  #execution: Promise<number> | undefined;

  constructor(parent: QObject | null = null, caption = '', directory = '', filter = '') {
    super(parent);
    this.windowTitle = caption;
    this.setDirectory(directory);
    this.setNameFilter(filter);
  }

  directory(): QDir {
    return new QDir(this.#directory);
  }

  /** The picker starts there, if it is a path that the page has been given. */
  setDirectory(directory: string | QDir): void {
    this.#directory =
      directory instanceof QDir || typeof directory !== 'string' ? new QDir(directory).path() : directory;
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

  /** Takes `Text (*.txt *.md);;All files (*)`. */
  setNameFilter(filter: string): void {
    this.setNameFilters(splitFilters(filter));
  }

  setNameFilters(filters: readonly string[]): void {
    this.#nameFilters = checkedPatterns(filters, 'setNameFilters()');
    this.#mimeTypes = [];
    this.#selectedFilter = filters[0] ?? '';
  }

  /** The picker offers it first. */
  selectNameFilter(filter: string): void {
    if (this.#nameFilters.includes(filter)) this.#selectedFilter = filter;
  }

  /** Browsers do not tell which filter the user chose. After a pick, this is one that the name passes. */
  selectedNameFilter(): string {
    return this.#mimeTypes.length ? '' : this.#selectedFilter;
  }

  mimeTypeFilters(): string[] {
    return [...this.#mimeTypes];
  }

  /** Takes the place of the name filters. `application/octet-stream` stands for all files. */
  setMimeTypeFilters(types: readonly string[]): void {
    if (!Array.isArray(types) || !types.every((type) => /^[\w.+-]+\/[\w.+*-]+$/.test(type)))
      wrong('a list such as ["text/plain"]', types, 'setMimeTypeFilters()');
    this.#mimeTypes = [...types];
    this.#nameFilters = [];
    this.#selectedFilter = types[0] ?? '';
  }

  selectMimeTypeFilter(type: string): void {
    if (this.#mimeTypes.includes(type)) this.#selectedFilter = type;
  }

  selectedMimeTypeFilter(): string {
    return this.#mimeTypes.length ? this.#selectedFilter : '';
  }

  /** The name to suggest for saving. */
  selectFile(name: string): void {
    if (typeof name !== 'string') wrong('a name or a path', name, 'selectFile()');
    this.#selected = name ? [this.directory().filePath(name)] : [];
  }

  selectedFiles(): string[] {
    return [...this.#selected];
  }

  selectedUrls(): QUrl[] {
    return this.#selected.map((path) => QUrl.fromLocalFile(path));
  }

  result(): number {
    return this.#result;
  }

  /** Resolves to `Accepted` or `Rejected`. The promise is rejected if the browser refuses to show its picker. */
  exec(): Promise<number> {
    return (this.#execution ??= this.#pick()
      .finally(() => (this.#execution = undefined))
      .then((paths) => this.#finish(paths)));
  }

  /** Shows the picker and returns at once. A refusal is reported, and counts as cancelling. */
  open(): void {
    if (this.#execution) return;
    this.exec().catch((error: unknown) => {
      report(error);
      this.#finish([]);
    });
  }

  #offered(): string[] {
    const all = [...this.#nameFilters, ...this.#mimeTypes];
    return all.length ? [...new Set([this.#selectedFilter, ...all])] : [];
  }

  async #pick(): Promise<string[]> {
    const start = this.#selected[0] ?? this.#directory;
    if (this.fileMode === FileMode.Directory) return pickFolder(start, !this.testOption(Option.ReadOnly));
    const filters = this.#mimeTypes.length
      ? this.#offered().map((type) => ({ description: '', patterns: [], extensions: [], mediaType: type }))
      : parseFilters(this.#offered().join(';;'));
    if (this.acceptMode === AcceptMode.AcceptSave) return pickToSave(filters, start, this.defaultSuffix);
    return pickToOpen(filters, start, this.fileMode === FileMode.ExistingFiles);
  }

  #finish(paths: string[]): number {
    const result = (this.#result = paths.length ? DialogCode.Accepted : DialogCode.Rejected);
    if (paths.length) {
      const passes = (filter: string): boolean =>
        nameMatcher(parseFilters(filter)[0]?.patterns ?? [])({ name: lastSegment(paths[0]) });
      this.#selected = paths;
      this.selectNameFilter(this.#offered().find(passes) ?? '');
      this.filesSelected.emit([...paths]);
      if (paths.length === 1) this.fileSelected.emit(paths[0]);
      this.urlsSelected.emit(this.selectedUrls());
      if (paths.length === 1) this.urlSelected.emit(this.selectedUrls()[0]);
      this.accepted.emit();
    } else this.rejected.emit();
    this.finished.emit(result);
    return result;
  }
}
