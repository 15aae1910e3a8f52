import { destroy, QDir, QMessageBox, QTabWidget, Signal } from 'cutelit';
import { readText } from '../editor/text-file.js';
import { FileTab, type Place } from './file-tab.js';
import { Cancel, complain, Discard, Save, SaveAll } from './messages.js';

const MOST_NAMED = 10;

/** The open files. */
export class FileTabs extends QTabWidget {
  readonly tabCreated = new Signal<[tab: FileTab]>();
  /** A file has been opened, closed, renamed, edited or saved. */
  readonly filesChanged = new Signal<[]>();
  readonly message = new Signal<[text: string]>();
  folder = new QDir();

  constructor() {
    super();
    Object.assign(this, { tabsClosable: true, movable: true, documentMode: true });
    this.tabBar().accessibleName = 'Open files';
    this.tabCloseRequested.connect((index) => void this.closeFiles([this.files()[index]]));
  }

  files(): FileTab[] {
    return Array.from({ length: this.count }, (_, index) => this.widget(index) as FileTab);
  }

  /** Those at a path or, for a folder, inside it. */
  filesAt(path: string): FileTab[] {
    return this.files().filter((tab) => `${tab.path}/`.startsWith(`${path}/`));
  }

  current(): FileTab | null {
    return this.currentWidget() as FileTab | null;
  }

  /** Opens a file, or comes back to it. It throws if the file cannot be read as text. */
  async load(path: string): Promise<FileTab> {
    const content = this.filesAt(path).length ? undefined : await readText(path);
    // It may have been opened while it was read.
    let [tab] = this.filesAt(path);
    if (!tab) {
      tab = new FileTab(path, content!);
      tab.editor.modificationChanged.connect(() => this.#label());
      this.tabCreated.emit(tab);
      this.addTab(tab, tab.fileName);
      this.#label();
    }
    this.setCurrentWidget(tab);
    return tab;
  }

  async open(path: string, place?: Place): Promise<void> {
    try {
      const tab = await this.load(path);
      tab.editor.setFocus();
      if (place) tab.goTo(place);
    } catch (error) {
      await complain(this, 'Cannot open the file', this.folder.relativeFilePath(path), error);
    }
  }

  /** Resolves to whether all of them are saved as they are now. */
  async save(tabs: FileTab[]): Promise<boolean> {
    for (const tab of tabs) {
      const outcome = await tab.save();
      if (outcome === 'not saved') return false;
      this.message.emit(
        outcome === 'saved'
          ? `Saved ${tab.fileName}`
          : `Sent ${tab.fileName} to the browser as a download. Check that it has arrived.`,
      );
    }
    return !tabs.some((tab) => tab.isModified);
  }

  /** Asks about unsaved changes. Resolves to false if the user cancels. */
  async closeFiles(tabs: FileTab[]): Promise<boolean> {
    const unsaved = tabs.filter((tab) => tab.isModified);
    if (unsaved.length) {
      const names = unsaved.slice(0, MOST_NAMED).map((tab) => tab.fileName);
      if (unsaved.length > MOST_NAMED) names.push(`and ${unsaved.length - MOST_NAMED} more`);
      const keep = unsaved.length > 1 ? SaveAll : Save;
      const question = `Save the changes to\n${names.join(', ')}?`;
      const answer = await QMessageBox.warning(this, 'Unsaved Changes', question, keep | Discard | Cancel, keep);
      if (answer === keep ? !(await this.save(unsaved)) : answer !== Discard) return false;
    }
    this.discard(tabs);
    return true;
  }

  discard(tabs: FileTab[]): void {
    for (const tab of tabs) {
      this.removeTab(this.indexOf(tab));
      destroy(tab);
    }
    this.#label();
  }

  followRename(from: string, to: string): void {
    for (const tab of this.filesAt(from)) tab.path = to + tab.path.slice(from.length);
    this.#label();
  }

  #label(): void {
    const tabs = this.files();
    const byName = Map.groupBy(tabs, (tab) => tab.fileName);
    tabs.forEach((tab, index) => {
      const path = this.folder.relativeFilePath(tab.path);
      const name = byName.get(tab.fileName)!.length > 1 ? path : tab.fileName;
      this.setTabText(index, name.replaceAll('&', '&&') + (tab.isModified ? ' •' : ''));
    });
    this.filesChanged.emit();
  }
}
