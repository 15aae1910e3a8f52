import { action, mainWindow, make, menu, separator } from 'cutelit';
import { QAction, QMainWindow, QMenu, QPlainTextEdit } from 'cutelit';

@action('&Stamp', { shortcut: 'Ctrl+E', icon: 'theme:list-add', tooltip: 'Add an entry' })
class StampAction extends QAction {}

@action('&Lock', { checkable: true })
class LockAction extends QAction {}

@menu('&Entries')
class EntriesMenu extends QMenu {
  stamp = make(StampAction);
  line = separator();
  lock = make(LockAction);
}

@mainWindow({ title: 'Logbook' })
export default class Logbook extends QMainWindow {
  entries = make(EntriesMenu);
  central = make(QPlainTextEdit, {
    accessibleName: 'Log',
    bindProp: { readOnly: () => this.entries.lock.checked },
  });

  setup(): void {
    this.entries.stamp.triggered.connect(() => this.central.appendPlainText('All is well.'));
  }
}
