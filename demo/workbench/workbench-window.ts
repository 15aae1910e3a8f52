import {
  QDir,
  QDockWidget,
  QFileDialog,
  QFileInfo,
  QLabel,
  QMainWindow,
  QSettings,
  QStackedWidget,
  Qt,
  type QWidget,
} from 'cutelit';
import { describeFormat } from '../editor/text-file.js';
import { addCommands } from './commands.js';
import type { FileTab } from './file-tab.js';
import { FileTabs } from './file-tabs.js';
import { FileTree } from './file-tree.js';
import { lastFolder, rememberFolder, type StoredFolder } from './last-folder.js';
import { complain } from './messages.js';
import { Outline } from './outline.js';
import { SAMPLE_FILES, SAMPLE_NAME, SAMPLE_TABS } from './sample-project.js';
import { SearchPanel } from './search-panel.js';

const { LeftDockWidgetArea, TopDockWidgetArea, BottomDockWidgetArea } = Qt.DockWidgetArea;
const { Horizontal, Vertical } = Qt.Orientation;
const MESSAGE_MILLISECONDS = 6000;
const NARROW_PIXELS = 700;
const READ_WRITE = { mode: 'readwrite' };

function dockFor(title: string, widget: QWidget): QDockWidget {
  const dock = new QDockWidget(title);
  dock.objectName = title.toLowerCase();
  dock.setWidget(widget);
  return dock;
}

const plainLabel = (): QLabel => Object.assign(new QLabel(), { textFormat: Qt.TextFormat.PlainText });

/** Browses, searches and edits the files of one folder. */
export class WorkbenchWindow extends QMainWindow {
  readonly settings = new QSettings('Cutelit', 'Workbench', this);
  readonly tabs = new FileTabs();
  readonly tree = new FileTree();
  readonly search = new SearchPanel(this.tabs);
  readonly docks = {
    files: dockFor('Files', this.tree),
    outline: dockFor('Outline', new Outline(this.tabs)),
    search: dockFor('Search', this.search),
  };
  lastFolder: StoredFolder | undefined;
  readonly #sample = QDir.fromFiles(SAMPLE_NAME, SAMPLE_FILES);
  readonly #pages = new QStackedWidget();
  readonly #place = plainLabel();
  readonly #folderLabel = plainLabel();
  /** A phone has a layout of its own. */
  readonly #isNarrow = innerWidth < NARROW_PIXELS;
  readonly #layoutKey = this.#isNarrow ? 'narrowLayout' : 'layout';

  constructor() {
    super();
    const { tabs, tree } = this;
    const empty = new QLabel('No file is open. Choose one in the tree, or use Go to File.');
    Object.assign(empty, { alignment: Qt.AlignmentFlag.AlignCenter, wordWrap: true, className: 'muted' });
    this.#pages.addWidget(empty);
    this.#pages.addWidget(tabs);
    this.setCentralWidget(this.#pages);
    this.statusBar().addWidget(this.#folderLabel);
    this.statusBar().addPermanentWidget(this.#place);
    this.dockNestingEnabled = true;
    this.resetLayout();
    addCommands(this);
    this.restoreState(this.settings.value(this.#layoutKey));

    tabs.message.connect((text) => this.#say(text));
    tabs.filesChanged.connect(() => this.#describe());
    tabs.tabCreated.connect((tab) => tab.editor.cursorPositionChanged.connect(() => this.#showPlace()));
    tabs.currentChanged.connect(() => {
      this.#describe();
      if (tabs.current()) void tree.reveal(tabs.current()!.path);
    });
    tree.fileChosen.connect((path) => void tabs.open(path));
    // A file with unsaved edits stays open, and saving makes it again.
    tree.deleted.connect((path) => tabs.discard(tabs.filesAt(path).filter((tab) => !tab.isModified)));
    tree.files.fileRenamed.connect((folder, oldName, newName) => {
      for (const each of [tabs, this.search]) each.followRename(`${folder}/${oldName}`, `${folder}/${newName}`);
    });

    const listening = new AbortController();
    this.destroyed.connect(() => listening.abort());
    addEventListener('pagehide', () => this.#store(), listening);
    document.addEventListener('visibilitychange', () => document.hidden && this.#store(), listening);
    addEventListener('focus', () => tabs.files().forEach((tab) => void tab.follow()), listening);
  }

  /** Comes back to the last folder if the browser still allows it, and to the sample project if not. */
  async start(): Promise<void> {
    const last = (this.lastFolder = await lastFolder());
    const wasOpen = last && this.settings.value('folderIsOpen') === true;
    const isAllowed = wasOpen && ((await last.queryPermission?.(READ_WRITE)) ?? 'granted') === 'granted';
    const folder = isAllowed ? QDir.fromHandle(last) : undefined;
    await this.#openFolder((await folder?.exists()) ? folder! : this.#sample);
    if (wasOpen && !isAllowed) this.statusBar().showMessage(`File > Reopen Last Folder goes back to ${last.name}.`);
  }

  async chooseFolder(): Promise<void> {
    try {
      const path = await QFileDialog.getExistingDirectory(this, 'Open Folder', this.tabs.folder.path());
      if (path) await this.#switchTo(new QDir(path));
    } catch (error) {
      await complain(this, 'Cannot open a folder', '', error);
    }
  }

  async reopenFolder(): Promise<void> {
    const last = this.lastFolder!;
    if (((await last.requestPermission?.(READ_WRITE)) ?? 'granted') === 'granted')
      await this.#switchTo(QDir.fromHandle(last));
  }

  openSample(): Promise<void> {
    return this.#switchTo(this.#sample);
  }

  isWritable(): boolean {
    return new QFileInfo(this.tabs.folder.path()).isWritable();
  }

  async closeFiles(tabs: FileTab[]): Promise<void> {
    if (await this.tabs.closeFiles(tabs)) (this.tabs.current() ?? this.tree).setFocus();
  }

  showDock(dock: QDockWidget): void {
    dock.show();
    dock.raise();
    dock.activateWindow();
    dock.widget()!.setFocus();
  }

  resetLayout(): void {
    const { files, outline, search } = this.docks;
    for (const dock of [files, outline, search]) {
      dock.floating = false;
      this.addDockWidget(
        this.#isNarrow ? TopDockWidgetArea : dock === search ? BottomDockWidgetArea : LeftDockWidgetArea,
        dock,
      );
      dock.show();
    }
    if (this.#isNarrow) {
      this.tabifyDockWidget(files, outline);
      this.tabifyDockWidget(files, search);
      files.raise();
      this.resizeDocks([files], [200], Vertical);
      return;
    }
    this.setCorner(Qt.Corner.BottomLeftCorner, LeftDockWidgetArea);
    this.resizeDocks([files], [250], Horizontal);
    this.resizeDocks([files, outline, search], [400, 230, 220], Vertical);
  }

  async #switchTo(folder: QDir): Promise<void> {
    if (folder.path() === this.tabs.folder.path()) return;
    this.#store();
    if (!(await this.tabs.closeFiles(this.tabs.files()))) return;
    const handle = await folder.handle();
    if (handle) await rememberFolder((this.lastFolder = handle));
    this.settings.setValue('folderIsOpen', !!handle);
    await this.#openFolder(folder);
  }

  async #openFolder(folder: QDir): Promise<void> {
    const { tabs, tree } = this;
    tabs.folder = folder;
    this.search.clear();
    tree.selectionModel()!.clear();
    tree.setRootIndex(tree.files.setRootPath(folder.path()));
    const isSample = folder === this.#sample;
    const note = isSample ? ' (in memory)' : this.isWritable() ? '' : ' (read-only: saving downloads a copy)';
    this.#folderLabel.text = folder.dirName() + note;
    this.statusBar().clearMessage();
    tabs.filesChanged.emit();

    const stored = this.settings.value(this.#tabsKey());
    const [name, current, ...names] = Array.isArray(stored) ? stored.map(String) : [];
    for (const each of name === folder.dirName() ? [...names, current] : isSample ? SAMPLE_TABS : []) {
      // A file that is gone by now just stays closed.
      if (each && tabs.folder === folder) await tabs.load(folder.filePath(each)).catch(() => {});
    }
    (tabs.current() ?? tree).setFocus();
  }

  #tabsKey(): string {
    return this.tabs.folder === this.#sample ? 'sampleTabs' : 'tabs';
  }

  #store(): void {
    const { tabs, settings } = this;
    const paths = [tabs.current(), ...tabs.files()].map((tab) => (tab ? tabs.folder.relativeFilePath(tab.path) : ''));
    if (tabs.folder.path()) settings.setValue(this.#tabsKey(), [tabs.folder.dirName(), ...paths]);
    settings.setValue(this.#layoutKey, this.saveState());
    settings.sync();
  }

  #describe(): void {
    const { tabs } = this;
    const title = [tabs.current()?.fileName, tabs.folder.dirName()].filter(Boolean).join(' · ');
    this.#pages.currentIndex = tabs.count ? 1 : 0;
    this.windowTitle = `${title.replaceAll('[*]', '[*][*]')}[*]`;
    // While this is set, the browser asks before it leaves the page.
    this.windowModified = tabs.files().some((tab) => tab.isModified);
    this.#showPlace();
  }

  #showPlace(): void {
    const tab = this.tabs.current();
    const cursor = tab?.editor.textCursor();
    const place = cursor ? `Line ${cursor.blockNumber() + 1}, column ${cursor.positionInBlock() + 1}` : '';
    this.#place.text = tab && !this.#isNarrow ? `${place} · ${describeFormat(tab.format)}` : place;
  }

  #say(message: string): void {
    this.statusBar().showMessage(message, MESSAGE_MILLISECONDS);
  }
}
