import { expect } from 'chai';
import {
  QApplication,
  QCheckBox,
  QDialog,
  QDialogButtonBox,
  QInputDialog,
  QKeySequenceEdit,
  QLineEdit,
  QMenu,
  QMessageBox,
  QProgressDialog,
  QPushButton,
  QWidget,
} from 'cutelit';
import 'cutelit/elements';
import { click, key, sleep, type } from '../support/input.js';
import {
  afterTest,
  areCollected,
  embed,
  emissions,
  mount,
  owned,
  Probe,
  reportedErrors,
  usePlatform,
} from '../support/page.js';

const { Ok, Cancel, Save, Discard, Help, Yes, No, NoButton } = QMessageBox.StandardButton;

describe('QDialog', () => {
  it('is modal while exec() is awaited, and gives the focus back', async () => {
    const field = (await mount('<input>'))('input');
    field.focus();
    const dialog = owned(new QDialog());
    new QPushButton('Go', dialog).clicked.connect(() => dialog.done(7));
    const result = dialog.exec();
    expect(QApplication.activeModalWidget()).to.equal(dialog);
    await key('Return');
    expect([await result, dialog.modal]).to.deep.equal([7, false]);
    expect(document.activeElement).to.equal(field);
  });

  for (const victim of ['dialog', 'parent']) {
    it(`resolves as rejected when the ${victim} is destroyed`, async () => {
      const parent = owned(embed(new QWidget()));
      const dialog = new QDialog(parent);
      const result = dialog.exec();
      dialog.setResult(5);
      ({ dialog, parent })[victim].deleteLater();
      expect([await result, await dialog.exec()]).to.deep.equal([0, 0]);
      expect(QApplication.activeModalWidget()).to.equal(null);
    });
  }

  it('leaves Escape to a popup that is open in it', async () => {
    const dialog = owned(new QDialog());
    const menu = new QMenu(dialog);
    menu.addAction('One');
    new QPushButton('Menu', dialog).setMenu(menu);
    dialog.open();
    await key('Space');
    expect(menu.visible).to.equal(true);
    await key('Esc');
    expect([menu.visible, dialog.visible]).to.deep.equal([false, true]);
    await key('Esc');
    expect(dialog.visible).to.equal(false);
  });

  it('stays open through repeated Escapes while it refuses', async () => {
    let refusals = 0;
    class Stubborn extends QDialog {
      reject() {
        refusals++;
      }
    }
    const dialog = owned(new Stubborn());
    new QLineEdit(dialog);
    void dialog.exec();
    await key('Esc Esc Esc');
    expect([refusals, dialog.close(), dialog.visible, dialog.checkVisibility()]).to.deep.equal([3, false, true, true]);
  });

  it('works from HTML, where Return in a native field clicks the default button', async () => {
    const find = await mount(`<qt-dialog><input><qt-dialog-button-box standard-buttons="Cancel">
      <qt-push-button button-role="AcceptRole">Send</qt-push-button></qt-dialog-button-box></qt-dialog>`);
    const dialog = find('qt-dialog');
    find('qt-dialog-button-box').addEventListener('accepted', () => dialog.accept());
    expect(dialog.checkVisibility()).to.equal(false);
    const result = dialog.exec();
    await type('hi\n');
    expect([await result, find('input').value]).to.deep.equal([1, 'hi']);
  });

  it('can be collected once it has closed', async function () {
    if (!globalThis.gc) this.skip();
    const references = [];
    await (async () => {
      const box = new QMessageBox(QMessageBox.Icon.Question, 'Title', 'Text', Yes | No);
      references.push(new WeakRef(box));
      box.show();
      await key('Esc');
    })();
    await key('Tab');
    expect(await areCollected(references)).to.equal(true);
  });
});

describe('QDialogButtonBox', () => {
  const textsOf = (box) =>
    box
      .buttons()
      .toSorted((a, b) => a.x - b.x)
      .map((button) => button.text)
      .join();
  const orders = {
    WinLayout: 'Save,Discard,Cancel,Help',
    MacLayout: "Help,Don't Save,Cancel,Save",
    KdeLayout: 'Help,Save,Discard,Cancel',
    GnomeLayout: 'Help,Discard,Cancel,Save',
  };
  for (const [layout, order] of Object.entries(orders)) {
    it(`has the order of ${layout}`, () => {
      afterTest(() => (QDialogButtonBox.buttonLayout = null));
      QDialogButtonBox.buttonLayout = QDialogButtonBox.ButtonLayout[layout];
      expect(textsOf(embed(new QDialogButtonBox(Save | Discard | Cancel | Help)))).to.equal(order);
    });
  }

  it('goes by the platform', () => {
    usePlatform('macos');
    expect(textsOf(embed(new QDialogButtonBox(Ok | Cancel)))).to.equal('Cancel,OK');
  });

  it('names a wrong button or role', async () => {
    const errors = reportedErrors();
    expect(() => new QDialogButtonBox().addButton(Ok | Cancel)).to.throw('one StandardButton');
    await mount('<qt-dialog-button-box><qt-push-button button-role="Nope"></qt-push-button></qt-dialog-button-box>');
    expect(errors[0]).to.include('button-role').and.include('"Nope"');
  });
});

describe('the standard dialogs', () => {
  it('QMessageBox answers with the button', async () => {
    let answer = QMessageBox.warning(null, 'Title', 'Save?', Save | Discard | Cancel, Discard);
    await key('Return');
    expect(await answer).to.equal(Discard);
    answer = QMessageBox.question(null, 'Title', 'Sure?');
    await key('Esc');
    expect(await answer).to.equal(No);
  });

  it('QMessageBox answers NoButton when its parent is destroyed', async () => {
    const parent = embed(new QWidget());
    const answer = QMessageBox.question(parent, 'Title', 'Sure?');
    parent.deleteLater();
    expect(await answer).to.equal(NoButton);
  });

  it('QMessageBox shows a check box, and describes itself by its texts', async () => {
    const box = owned(new QMessageBox(QMessageBox.Icon.Information, 'Title', 'Done.'));
    box.setCheckBox(new QCheckBox('Never again'));
    box.show();
    await click(box.checkBox());
    expect([box.checkBox().checked, box.role, box.ariaDescription]).to.deep.equal([true, 'alertdialog', 'Done.']);
  });

  it('QInputDialog answers with the value and whether it was accepted', async () => {
    const answers = [];
    const answer = async (question, keys) => (await key(keys), answers.push(await question));
    await answer(QInputDialog.getText(null, 'Title', 'Name:', 0, 'old'), 'N Return');
    await answer(QInputDialog.getText(null, 'Title', 'Name:'), 'N Esc');
    await answer(QInputDialog.getInt(null, 'Title', 'Count:', 4, 0, 10, 2), 'Up Return');
    await answer(QInputDialog.getDouble(null, 'Title', 'Size:', 1.5), 'Up Esc');
    await answer(QInputDialog.getItem(null, 'Title', 'Pick:', ['a', 'b', 'c'], 1, false), 'Down Return');
    await answer(QInputDialog.getItem(null, 'Title', 'Pick:', ['a', 'b']), 'Z Return');
    await answer(QInputDialog.getItem(null, 'Title', 'Pick:', ['a', 'b']), 'Return');
    await answer(QInputDialog.getMultiLineText(null, 'Title', 'Notes:'), 'A Return B Esc');
    expect(answers).to.deep.equal([
      ['n', true],
      ['', false],
      [6, true],
      [1.5, false],
      ['c', true],
      ['z', true],
      ['a', true],
      ['', false],
    ]);
  });

  it('QProgressDialog stays hidden for quick work', async () => {
    const dialog = owned(new QProgressDialog('Working', null, 0, 3));
    dialog.minimumDuration = 60_000;
    const seen = [0, 1, 2, 3].map((value) => (dialog.setValue(value), dialog.visible));
    await sleep();
    expect([...seen, dialog.visible, dialog.value]).to.deep.equal([false, false, false, false, false, -1]);
  });

  it('QKeySequenceEdit takes part in a form', async () => {
    const find = await mount(
      '<form><qt-key-sequence-edit name="keys" key-sequence="F5"></qt-key-sequence-edit></form>',
    );
    const edit = find('qt-key-sequence-edit');
    const finished = emissions(edit.editingFinished);
    expect(edit).to.be.instanceOf(QKeySequenceEdit);
    edit.focus();
    await key('Ctrl+K');
    embed(new Probe()).focus();
    expect([new FormData(find('form')).get('keys'), finished.length > 0]).to.deep.equal(['Ctrl+K', true]);
    find('form').reset();
    expect(edit.value).to.equal('F5');
  });
});
