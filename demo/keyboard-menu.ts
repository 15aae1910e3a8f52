// The six keyboard tools, as a menu that any main window can have.
import {
  findConflicts,
  pickWidget,
  QCommandPalette,
  QDialog,
  QEventInspector,
  QKeyGuide,
  QKeymap,
  QKeymapEditor,
  type QMainWindow,
  QMessageBox,
  Qt,
  QVBoxLayout,
  type QWidget,
} from 'cutelit';

/** Returns a slot that shows a tool in a window of its own, made when first needed. */
function inWindow(parent: QMainWindow, title: string, takesFocus: boolean, make: () => QWidget): () => void {
  let dialog: QDialog | undefined;
  return () => {
    if (!dialog) {
      dialog = new QDialog(parent);
      dialog.windowTitle = title;
      dialog.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating, !takesFocus);
      new QVBoxLayout(dialog).addWidget(make());
      dialog.resize(Math.min(500, innerWidth - 24), 420);
      if (!takesFocus) dialog.move(Math.max(12, innerWidth - 524), Math.max(40, innerHeight - 444));
    }
    // A tool that leaves the focus alone is put away by the command that brought it.
    dialog.visible = takesFocus || !dialog.visible;
    if (takesFocus) dialog.activateWindow();
  };
}

async function showConflicts(window: QMainWindow): Promise<void> {
  const messages = findConflicts(window).map(({ message }) => message);
  await QMessageBox.information(window, 'Conflicts', messages.join('\n') || 'No two commands share a key.');
}

async function pick(window: QMainWindow): Promise<void> {
  window.statusBar().showMessage('Click a widget, or press Esc.');
  const widget = await pickWidget();
  window.statusBar().showMessage(widget ? `Picked <${widget.localName}>, ${widget.width} × ${widget.height}` : '');
}

export function addKeyboardMenu(window: QMainWindow, storageKey: string): void {
  const palette = new QCommandPalette(window);
  const keymap = new QKeymap(window, storageKey);
  const guide = (): QWidget => Object.assign(new QKeyGuide(), { root: window });
  const editor = (): QWidget => {
    const widget = new QKeymapEditor();
    widget.setKeymap(keymap);
    return widget;
  };
  const commands: [name: string, text: string, keys: string, slot: () => unknown][] = [
    ['openPalette', 'Command &Palette…', '', () => palette.open()],
    ['keyGuide', 'Key &Guide', 'Ctrl+/', inWindow(window, 'Keys', true, guide)],
    ['changeKeys', 'Change &Keys…', 'Ctrl+J, Ctrl+K', inWindow(window, 'Change Keys', true, editor)],
    ['findConflicts', 'Find &Conflicts', '', () => showConflicts(window)],
    [
      'inspector',
      '&Inspector',
      'Ctrl+J, Ctrl+I',
      inWindow(window, 'The Way of Each Key', false, () => new QEventInspector()),
    ],
    ['pickWidget', 'Pick a &Widget', '', () => pick(window)],
  ];
  const menu = window.menuBar().addMenu('&Keyboard');
  for (const [name, text, keys, slot] of commands) menu.addAction(text, keys, slot).objectName = name;
}
