import { expect } from 'chai';
import { QDialog, QLineEdit, QShortcut } from 'cutelit';
import 'cutelit/elements';
import { click, key, type } from '../support/input.js';
import { emissions, mount, owned } from '../support/page.js';

describe('a native modal dialog', () => {
  it('blocks the shortcuts and mnemonics behind it, and not its own', async () => {
    const find = await mount(`<qt-push-button id="behind" text="&Go"></qt-push-button>
      <dialog><qt-push-button id="inside" text="&Stay"></qt-push-button></dialog>`);
    const shortcut = owned(new QShortcut('Ctrl+K', find()));
    const heard = [shortcut.activated, find('#behind').pressed, find('#inside').pressed].map(emissions);
    find('dialog').showModal();
    await key('Ctrl+K Alt+G Alt+S');
    expect(heard.map((each) => each.length)).to.deep.equal([0, 0, 1]);
    find('dialog').close();
    await key('Ctrl+K Alt+G');
    expect(heard.map((each) => each.length)).to.deep.equal([1, 1, 1]);
  });

  for (const place of ['the body', 'an element', 'the QDialog']) {
    it(`in ${place} has the input over a QDialog, and gives it back`, async () => {
      const find = await mount('<button>Behind</button><dialog><input /><qt-line-edit></qt-line-edit></dialog>');
      const [native, input, edit] = ['dialog', 'input', 'qt-line-edit'].map(find);
      const dialog = new QDialog();
      const beneath = new QLineEdit(dialog);
      if (place !== 'an element') (place === 'the body' ? document.body : dialog).append(native);
      void dialog.exec();
      native.showModal();
      await type('a');
      await click(edit);
      await type('b');
      await key('Esc');
      await type('c');
      native.remove();
      expect([input.value, edit.text, native.open, dialog.visible, beneath.text]).to.deep.equal([
        'a',
        'b',
        false,
        true,
        'c',
      ]);
      expect(find('button').closest('[inert]')).not.to.equal(null);
      await key('Esc');
      expect(dialog.visible).to.equal(false);
    });
  }

  it('is blocked by a QDialog that opens over it', async () => {
    const native = (await mount('<dialog><input /></dialog>'))('dialog');
    native.showModal();
    const dialog = new QDialog();
    const edit = new QLineEdit(dialog);
    void dialog.exec();
    await type('a');
    expect(native.firstChild.inert).to.equal(true);
    await key('Esc');
    expect([edit.text, dialog.visible, native.open]).to.deep.equal(['a', false, true]);
  });
});
