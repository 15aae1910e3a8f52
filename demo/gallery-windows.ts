// The windows and dialogs that the gallery opens. Each resolves to a line about how it ended.
import {
  type QCloseEvent,
  QColorDialog,
  QDialog,
  QDialogButtonBox,
  QErrorMessage,
  QFontDialog,
  QFormLayout,
  QIcon,
  QInputDialog,
  QLabel,
  QLineEdit,
  QMainWindow,
  QMdiArea,
  QMessageBox,
  QPlainTextEdit,
  QProgressDialog,
  QSplashScreen,
  Qt,
  type QWidget,
  QWizard,
  QWizardPage,
} from 'cutelit';

const { Save, Discard, Cancel, Ok } = QMessageBox.StandardButton;

class Notes extends QMainWindow {
  constructor() {
    super();
    const editor = new QPlainTextEdit();
    editor.accessibleName = 'Notes';
    editor.textChanged.connect(() => this.setWindowModified(true));
    this.setCentralWidget(editor);
    this.windowTitle = 'Notes[*]';
    this.windowIcon = QIcon.fromTheme('document-new');
    const actions = [
      this.menuBar()
        .addMenu('&File')
        .addAction(QIcon.fromTheme('window-close'), '&Close', () => this.close()),
      this.menuBar()
        .addMenu('&Edit')
        .addAction(QIcon.fromTheme('edit-undo'), '&Undo', () => editor.undo()),
    ];
    this.addToolBar('Main').addActions(actions);
    this.statusBar().showMessage('Type something, and then close the window.');
    this.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose);
    this.resize(440, 280);
  }

  override async closeEvent(event: QCloseEvent): Promise<void> {
    if (!this.windowModified) return;
    const answer = await QMessageBox.warning(this, 'Notes', 'Throw these notes away?', Discard | Cancel, Cancel);
    event.setAccepted(answer === Discard);
  }
}

async function signIn(parent: QWidget): Promise<string> {
  const dialog = new QDialog(parent);
  const form = new QFormLayout(dialog);
  const [user, password] = [new QLineEdit(), new QLineEdit()];
  const buttons = new QDialogButtonBox(Ok | Cancel);
  password.echoMode = QLineEdit.EchoMode.Password;
  form.addRow('&User:', user);
  form.addRow('&Password:', password);
  form.addRow(buttons);
  buttons.accepted.connect(() => dialog.accept());
  buttons.rejected.connect(() => dialog.reject());
  dialog.windowTitle = 'Sign in';
  dialog.sizeGripEnabled = true;
  dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose);
  return (await dialog.exec()) ? `Signed in as "${user.text}".` : 'Cancelled.';
}

async function askToSave(parent: QWidget): Promise<string> {
  const box = new QMessageBox(QMessageBox.Icon.Warning, 'Report', 'Save the report?', Save | Discard | Cancel, parent);
  box.informativeText = 'Your changes are lost unless you save them.';
  box.detailedText = 'Changed: the title, and two tables.';
  box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose);
  await box.exec();
  return `You chose ${box.clickedButton()?.text}.`;
}

async function countSlowly(parent: QWidget): Promise<string> {
  const progress = new QProgressDialog('Counting to 100…', 'Stop', 0, 100, parent);
  Object.assign(progress, { windowTitle: 'Progress', modal: true });
  // Shown at once, it blocks the second click of a double click.
  progress.forceShow();
  let count = 0;
  for (; count < 100 && !progress.wasCanceled; count++) {
    progress.value = count;
    await new Promise((resolve) => setTimeout(resolve, 40));
  }
  progress.deleteLater();
  return `Counted to ${count}.`;
}

function openDocuments(): string {
  const window = Object.assign(new QMainWindow(), { windowTitle: 'Documents' });
  const area = Object.assign(new QMdiArea(), { accessibleName: 'Documents', tabsClosable: true, tabsMovable: true });
  let count = 0;
  const add = (): void => {
    const name = `Document ${++count}`;
    area.addSubWindow(Object.assign(new QPlainTextEdit(), { windowTitle: name, accessibleName: name })).show();
  };
  const menu = window.menuBar().addMenu('&Window');
  menu.addAction('&New', add);
  menu.addAction('&Tile', () => area.tileSubWindows());
  menu.addAction('&Cascade', () => area.cascadeSubWindows());
  menu.addAction('Ta&bs', () => area.setViewMode(area.viewMode ? 0 : 1)).setCheckable(true);
  window.setCentralWidget(area);
  window.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose);
  window.resize(620, 420);
  for (let each = 0; each < 3; each++) add();
  area.cascadeSubWindows();
  window.show();
  return 'Ctrl+Alt+PgDown goes to the next document, and Alt+- opens its menu.';
}

async function newProject(parent: QWidget): Promise<string> {
  const wizard = Object.assign(new QWizard(parent), { windowTitle: 'New project' });
  const details = Object.assign(new QWizardPage(), { title: 'Details', subTitle: 'A project needs a name.' });
  const summary = Object.assign(new QWizardPage(), { title: 'Summary', subTitle: 'Finish creates the project.' });
  const name = new QLineEdit();
  const chosen = Object.assign(new QLabel(), { textFormat: Qt.TextFormat.PlainText });
  new QFormLayout(details).addRow('N&ame:', name);
  new QFormLayout(summary).addRow('Name:', chosen);
  details.registerField('name*', name);
  summary.initializePage = () => chosen.setText(name.text);
  wizard.addPage(details);
  wizard.addPage(summary);
  wizard.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose);
  return (await wizard.exec()) ? `Created "${name.text}".` : 'Cancelled.';
}

async function showSplash(): Promise<string> {
  const splash = new QSplashScreen();
  splash.show();
  for (const step of ['Reading the settings…', 'Loading the plugins…', 'Nearly there…']) {
    splash.showMessage(step, Qt.AlignmentFlag.AlignCenter);
    await new Promise((resolve) => setTimeout(resolve, 600));
  }
  splash.deleteLater();
  return 'Started.';
}

let errors: QErrorMessage | undefined;

export const OPENERS: Record<string, (parent: QWidget) => string | Promise<string>> = {
  'Main window'() {
    new Notes().show();
    return 'Ctrl+F6 goes from window to window.';
  },
  Dialog: signIn,
  Message: askToSave,
  Progress: countSlowly,
  Documents: openDocuments,
  Wizard: newProject,
  'Splash screen': showSplash,
  'Error message'(parent) {
    (errors ??= new QErrorMessage(parent)).showMessage('The printer is out of paper.');
    return errors.visible ? 'Clear its check box, and it stays away.' : 'You have silenced that message.';
  },
  async 'Ask for a colour'(parent) {
    const color = await QColorDialog.getColor('#2463e0', parent);
    return color.isValid() ? `You chose ${color.name()}.` : 'Cancelled.';
  },
  async 'Ask for a font'(parent) {
    const [font, ok] = await QFontDialog.getFont(parent);
    return ok ? `You chose ${font.family()}, ${font.pointSizeF()} pt.` : 'Cancelled.';
  },
  async 'Ask for text'(parent) {
    const [name, ok] = await QInputDialog.getText(parent, 'Greeting', 'Your &name:');
    return ok ? `Hello, ${name}.` : 'Cancelled.';
  },
  async 'Ask for an item'(parent) {
    const [season, ok] = await QInputDialog.getItem(parent, 'Seasons', '&Season:', ['Summer', 'Winter'], 0, false);
    return ok ? `You chose ${season}.` : 'Cancelled.';
  },
};
