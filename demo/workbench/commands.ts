// The workbench's menus and tool bar.
import { QAction, QIcon, QInputDialog, QKeySequence, type QMenu, QPlainTextEdit, Qt } from 'cutelit';
import { EditKeys } from '../editor/edit-keys.js';
import { addKeyboardMenu } from '../keyboard-menu.js';
import type { FileTab } from './file-tab.js';
import { chooseFile } from './go-to-file.js';
import type { WorkbenchWindow } from './workbench-window.js';

const Key = QKeySequence.StandardKey;
type Keys = (typeof Key)[keyof typeof Key] | string;

async function goToLine(tab: FileTab): Promise<void> {
  const { editor } = tab;
  const [line, ok] = await QInputDialog.getInt(
    tab,
    'Go to Line',
    '&Line:',
    editor.textCursor().blockNumber() + 1,
    1,
    editor.blockCount,
  );
  if (ok) tab.goTo({ line: line - 1 });
}

export function addCommands(window: WorkbenchWindow): void {
  const { tabs, tree, search, docks } = window;
  const [file, edit, go, view] = ['&File', '&Edit', '&Go', '&View'].map((title) => window.menuBar().addMenu(title));
  const conditions = new Map<QAction, () => unknown>();

  const add = (menu: QMenu, name: string, text: string, icon: string, keys: Keys, run: () => unknown): QAction => {
    const action = new QAction(text, window);
    action.objectName = name;
    if (icon) action.icon = QIcon.fromTheme(icon);
    action.setShortcuts(typeof keys === 'string' ? [keys] : keys);
    action.triggered.connect(run);
    menu.addAction(action);
    return action;
  };
  const when = (condition: () => unknown, action: QAction): QAction => (conditions.set(action, condition), action);
  const addForTab = (
    menu: QMenu,
    name: string,
    text: string,
    icon: string,
    keys: Keys,
    run: (tab: FileTab) => unknown,
  ): QAction =>
    when(
      () => tabs.current(),
      add(menu, name, text, icon, keys, () => run(tabs.current()!)),
    );
  const unsaved = (): FileTab[] => tabs.files().filter((tab) => tab.isModified);

  const open = add(file, 'openFolder', '&Open Folder…', 'document-open', Key.Open, () => window.chooseFolder());
  when(
    () => window.lastFolder,
    add(file, 'reopenFolder', 'Reopen &Last Folder', '', '', () => window.reopenFolder()),
  );
  add(file, 'openSample', 'Open the Sample &Project', '', '', () => window.openSample());
  file.addSeparator();
  const changes = [
    add(file, 'newFile', '&New File…', 'document-new', Key.New, () => tree.create('File')),
    add(file, 'newFolder', 'New &Folder…', 'folder', '', () => tree.create('Folder')),
    add(file, 'rename', '&Rename', '', 'F2', () => (window.showDock(docks.files), tree.renameCurrent())),
    add(file, 'delete', '&Delete…', 'edit-delete', 'Del', () => tree.deleteCurrent()),
  ];
  for (const action of changes) tree.addAction(when(() => window.isWritable(), action));
  for (const action of changes.slice(2)) action.shortcutContext = Qt.ShortcutContext.WidgetShortcut;
  file.addSeparator();
  const save = addForTab(file, 'save', '&Save', 'document-save', Key.Save, (tab) => tabs.save([tab]));
  when(
    () => unsaved().length,
    add(file, 'saveAll', 'Save &All', '', 'Ctrl+Shift+S', () => tabs.save(unsaved())),
  );
  addForTab(file, 'close', '&Close File', '', Key.Close, (tab) => window.closeFiles([tab]));
  addForTab(file, 'closeAll', 'Clos&e All Files', '', '', () => window.closeFiles(tabs.files()));

  const editing = (
    name: 'undo' | 'redo' | 'cut' | 'copy' | 'paste',
    text: string,
    keys: Exclude<Keys, string>,
  ): [typeof keys, QAction] => [keys, addForTab(edit, name, text, `edit-${name}`, keys, (tab) => tab.editor[name]())];
  const history = [editing('undo', '&Undo', Key.Undo), editing('redo', '&Redo', Key.Redo)];
  const [undo, redo] = history.map(([, action]) => action);
  when(() => tabs.current()?.editor.document().isUndoAvailable(), undo);
  when(() => tabs.current()?.editor.document().isRedoAvailable(), redo);
  edit.addSeparator();
  const clipboard = [
    editing('cut', 'Cu&t', Key.Cut),
    editing('copy', '&Copy', Key.Copy),
    editing('paste', '&Paste', Key.Paste),
  ];
  edit.addSeparator();
  addForTab(edit, 'find', '&Find…', '', Key.Find, (tab) => tab.findBar.open());
  addForTab(edit, 'findNext', 'Find &Next', '', Key.FindNext, (tab) => tab.findBar.findNext());
  addForTab(edit, 'findPrevious', 'Find Pre&vious', '', Key.FindPrevious, (tab) => tab.findBar.findNext(true));
  // On macOS, Command and H hides the browser.
  const replaceKeys = QKeySequence.platform === 'macos' ? 'Ctrl+Alt+F' : 'Ctrl+H';
  addForTab(edit, 'replace', 'R&eplace…', '', replaceKeys, (tab) => tab.findBar.open(true));
  const searchAll = add(edit, 'search', '&Search All Files…', 'edit-find', 'Ctrl+Shift+F', () => {
    window.showDock(docks.search);
    search.begin();
  });

  add(go, 'goToFile', 'Go to &File…', '', 'Ctrl+P', async () => {
    const path = await chooseFile(window, tabs.folder);
    if (path) await tabs.open(path);
  });
  addForTab(go, 'goToLine', 'Go to &Line…', '', 'Ctrl+L', goToLine);
  add(go, 'goToTree', 'Go to the &Tree', '', 'Ctrl+Shift+E', () => window.showDock(docks.files));
  add(go, 'goToOutline', 'Go to the &Outline', '', 'Ctrl+Shift+O', () => window.showDock(docks.outline));
  go.addSeparator();
  add(go, 'nextMatch', '&Next Match', '', 'F4', () => search.step(1));
  add(go, 'previousMatch', '&Previous Match', '', 'Shift+F4', () => search.step(-1));

  for (const [name, dock] of Object.entries(docks))
    view.addAction(Object.assign(dock.toggleViewAction(), { objectName: `${name}Panel` }));
  add(view, 'resetLayout', '&Reset the Layout', '', '', () => window.resetLayout());
  view.addSeparator();
  const { NoWrap, WidgetWidth } = QPlainTextEdit.LineWrapMode;
  const applyWrap = (tab: FileTab): unknown => (tab.editor.lineWrapMode = wrap.checked ? WidgetWidth : NoWrap);
  const wrap: QAction = add(view, 'wrap', '&Wrap Lines', '', '', () => {
    window.settings.setValue('wrap', wrap.checked);
    tabs.files().forEach(applyWrap);
  });
  Object.assign(wrap, { checkable: true, checked: window.settings.value('wrap') !== false });

  const toolBar = window.addToolBar('Tools');
  toolBar.objectName = 'tools';
  for (const group of [[open, changes[0], save], [undo, redo], [searchAll]]) {
    if (toolBar.actions().length) toolBar.addSeparator();
    toolBar.addActions(group);
  }
  addKeyboardMenu(window, 'cutelit.workbench.keymap');

  const enable = (): void => conditions.forEach((condition, action) => (action.enabled = !!condition()));
  tabs.filesChanged.connect(enable);
  tabs.currentChanged.connect(enable);
  tabs.tabCreated.connect((tab) => {
    applyWrap(tab);
    new EditKeys(tab.editor, [...history, ...clipboard]);
    tab.editor.undoAvailable.connect(enable);
    tab.editor.redoAvailable.connect(enable);
  });
}
