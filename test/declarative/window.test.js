import { expect } from 'chai';
import * as cutelit from 'cutelit';
import { key, sleep } from '../support/input.js';
import { until } from './support.js';
import '../support/page.js';

const { action, mainWindow, make, menu, separator, state } = cutelit;
const { QAction, QIcon, QKeySequence, QLabel, QLineEdit, QMainWindow, QMenu, QStyle, QToolBar } = cutelit;

const texts = (owner) => owner.actions().map((each) => (each.isSeparator() ? '-' : each.text));

@action({ shortcut: QKeySequence.StandardKey.Save, tooltip: 'Keep it' })
class SaveAction extends QAction {
  saves = 0;

  onTriggered() {
    this.saves++;
  }
}

@action('&Wrap', { checkable: true })
class Wrap extends QAction {
  states = [];

  onToggled(checked) {
    this.states.push(checked);
  }
}

@menu
class RecentMenu extends QMenu {
  first = make(QAction, 'a.txt');
}

@menu('&File')
class FileMenu extends QMenu {
  save = make(SaveAction);
  wrap = make(Wrap);
  recent = make(RecentMenu);
  line = separator();
  exit = make(QAction, 'E&xit', { triggered: 'leave' });
  _spare = make(QAction, 'Spare');

  leave() {
    this.parent().close();
  }
}

@mainWindow({ title: 'Notes', size: [400, 300], center: true, icon: 'theme:folder', classes: ['main'] })
class NotesWindow extends QMainWindow {
  note = state('Hi');
  fileMenu = make(FileMenu);
  helpMenu = new QMenu('&Help');
  _popup = make(QMenu, 'Popup');
  tools = make(QToolBar);
  central = make(QLineEdit, { bind: 'note' });
}

describe('@window', () => {
  it('takes its options, its central widget, its menus and its bars', () => {
    const window = new NotesWindow({ note: 'Yo' });
    window.show();
    expect(cutelit.window).to.equal(mainWindow);
    expect([window.windowTitle, window.objectName, window.windowIcon.name()]).to.deep.equal([
      'Notes',
      'Notes',
      'folder',
    ]);
    expect([window.width, window.height, window.property('class')]).to.deep.equal([400, 300, ['main']]);
    expect(window.x).to.be.closeTo((innerWidth - 400) / 2, 1);
    expect(window.y).to.be.closeTo((innerHeight - 300) / 2, 1);
    expect(window.centralWidget().text).to.equal('Yo');
    expect(texts(window.menuBar())).to.deep.equal(['&File', '&Help']);
    expect(window.tools.visible).to.equal(true);
  });

  it('takes central_widget too, and only a main window', () => {
    @mainWindow
    class Plain extends QMainWindow {
      central_widget = make(QLabel);
    }
    const window = new Plain();
    expect([window.centralWidget(), window.windowTitle]).to.have.ordered.members([window.central_widget, '']);
    expect(() => mainWindow(class Odd extends QLabel {})).to.throw('Odd must extend QMainWindow');
  });

  it('waits for an async closeEvent', async () => {
    const answer = Promise.withResolvers();
    @mainWindow
    class Careful extends QMainWindow {
      async closeEvent(event) {
        event.setAccepted(await answer.promise);
      }
    }
    const window = new Careful();
    window.show();
    window.close();
    await sleep();
    expect(window.visible).to.equal(true);
    answer.resolve(true);
    await until(() => !window.visible);
  });
});

describe('@menu and @action', () => {
  it('fill a menu in order, and work from the keyboard', async () => {
    const window = new NotesWindow();
    const { fileMenu } = window;
    expect(texts(fileMenu)).to.deep.equal(['Save', '&Wrap', 'Recent', '-', 'E&xit']);
    expect(texts(fileMenu.recent)).to.deep.equal(['a.txt']);
    expect([fileMenu.save.toolTip, fileMenu.save.statusTip]).to.deep.equal(['Keep it', 'Keep it']);
    window.show();
    await key('Ctrl+S Alt+F W Alt+F X');
    expect([fileMenu.save.saves, fileMenu.wrap.states, window.visible]).to.deep.equal([1, [true], false]);
  });

  it('take an icon as a path, a QIcon or a standard pixmap', () => {
    const iconOf = (icon) => new (action({ icon })(class extends QAction {}))().icon;
    const given = QIcon.fromTheme('edit-cut');
    expect(iconOf('/test/a.png').isNull()).to.equal(false);
    expect(iconOf(given)).to.equal(given);
    expect(iconOf(QStyle.StandardPixmap.SP_DialogSaveButton).name()).to.equal('document-save');
  });

  it('take values for their fields, child actions and setup()', () => {
    @action
    class Parent extends QAction {
      count = 0;
      child = make(QAction, 'Child', { triggered: 'bump' });

      setup() {
        this.child.trigger();
      }

      bump() {
        this.count++;
      }
    }
    const parent = new Parent({ count: 41 });
    expect([parent.text, parent.count, parent.child.parent()]).to.have.ordered.members(['Parent', 42, parent]);
  });
});
