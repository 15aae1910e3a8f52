import { expect } from 'chai';
import 'cutelit/elements';
import {
  QCheckBox,
  QComboBox,
  QDialog,
  QDialogButtonBox,
  QIntValidator,
  QLineEdit,
  QPlainTextEdit,
  QPushButton,
  QTextEdit,
  QVBoxLayout,
  QWizard,
  QWizardPage,
} from 'cutelit';
import { frames, until } from '../item-views/support.js';
import { click, key, type } from '../support/input.js';
import { emissions, mount, owned } from '../support/page.js';

const REQUIRED = 'This field is required.';
const noteOf = (field) => field.shadowRoot.querySelector('[part=validation-message]')?.textContent ?? '';
const says = (field, text) => until(() => noteOf(field) === text);

async function dialogWith(...fields) {
  const dialog = owned(new QDialog());
  const { Ok, Cancel } = QDialogButtonBox.StandardButton;
  const box = new QDialogButtonBox(Ok | Cancel);
  const layout = new QVBoxLayout(dialog);
  for (const each of [...fields, box]) layout.addWidget(each);
  box.accepted.connect(() => dialog.accept());
  box.rejected.connect(() => dialog.reject());
  dialog.open();
  await frames();
  return { dialog, box, ok: box.button(Ok), cancel: box.button(Cancel) };
}

const required = (Type = QLineEdit) => Object.assign(new Type(), { required: true });

describe('validation messages', () => {
  before(() => import('../../packages/kernel/forms/validation-message.ts'));

  for (const tag of ['line-edit', 'spin-box', 'date-edit', 'combo-box', 'check-box', 'text-edit', 'plain-text-edit']) {
    it(`a ${tag} shows one once it is left, and moves nothing`, async () => {
      const $ = await mount(`<div><qt-${tag}></qt-${tag}><p><input></p></div>`);
      const [field, input] = [$(`qt-${tag}`), $('input')];
      const places = () => JSON.stringify([field, input].map((each) => each.getBoundingClientRect()));
      field.setCustomValidity('<b>No</b>');
      field.setFocus();
      await frames();
      const before = places();
      expect(noteOf(field)).to.equal('');
      await click(input);
      await says(field, '<b>No</b>');
      await frames();
      expect(places()).to.equal(before);
      let focused = (field.focus(), field);
      while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
      expect([focused.ariaInvalid, focused.ariaDescription]).to.eql(['true', '<b>No</b>']);
      field.setCustomValidity('');
      await frames();
      expect([noteOf(field), focused.ariaInvalid, focused.ariaDescription]).to.eql(['', null, null]);
    });
  }

  it('shows none for what code does', async () => {
    const [first, second, third] = [required(), required(), new QLineEdit()];
    await dialogWith(first, second, third);
    second.setFocus();
    second.hide();
    second.show();
    first.checkValidity();
    await frames();
    expect([first, second].map(noteOf)).to.eql(['', '']);
    await click(first);
    await type('a');
    await key('Tab');
    first.clear();
    await frames();
    expect(noteOf(first)).to.equal('');
  });

  it('shows them when a form is submitted, and not when a script checks it', async () => {
    const $ =
      await mount(`<form onsubmit="return false"><qt-line-edit required></qt-line-edit><p><qt-check-box required>Agree</qt-check-box></p>
      <qt-push-button type="submit">Send</qt-push-button></form>`);
    const form = $('form');
    const fields = [...form.querySelectorAll('[required]')];
    form.checkValidity();
    await frames();
    expect(fields.map(noteOf)).to.eql(['', '']);
    for (const submit of [() => click(form.lastElementChild), () => key('Return')]) {
      await submit();
      await says(fields[1], REQUIRED);
      expect([noteOf(fields[0]), fields[0].hasFocus()]).to.eql([REQUIRED, true]);
      form.reset();
      await frames();
      expect(fields.map(noteOf)).to.eql(['', '']);
    }
  });

  it('can be switched off', async () => {
    const field = Object.assign(required(), { showValidationMessage: false });
    const { dialog } = await dialogWith(field);
    await key('Return Tab');
    await frames();
    expect([noteOf(field), dialog.visible]).to.eql(['', true]);
  });

  describe('in a dialog', () => {
    for (const Type of [QLineEdit, QComboBox, QCheckBox, QTextEdit, QPlainTextEdit]) {
      it(`Return and OK lead to an empty required ${new Type().localName}`, async () => {
        const [first, field] = [new QLineEdit(), required(Type)];
        const { dialog, box, ok } = await dialogWith(first, field);
        const accepted = emissions(box.accepted);
        for (const submit of [() => key('Return'), () => click(ok)]) {
          first.setFocus();
          await submit();
          await says(field, REQUIRED);
          expect([dialog.visible, field.hasFocus(), accepted.length]).to.eql([true, true, 0]);
        }
      });
    }

    it('accepts once it is mended, and starts afresh after Cancel', async () => {
      const field = required();
      const { dialog, cancel } = await dialogWith(field);
      await key('Return');
      await says(field, REQUIRED);
      await click(cancel);
      await says(field, '');
      dialog.open();
      await frames();
      expect(noteOf(field)).to.equal('');
      await click(field);
      await type('a\n');
      expect(dialog.result()).to.equal(1);
    });

    it('passes over what the user cannot mend, and over validators unless asked', async () => {
      const [hidden, disabled, number] = [required(), required(), new QLineEdit('5')];
      number.setValidator(new QIntValidator(10, 99));
      const { dialog, ok } = await dialogWith(hidden, disabled, number);
      hidden.hide();
      disabled.enabled = false;
      dialog.validationMode = QDialog.ValidationMode.FullValidation;
      await click(ok);
      await says(number, 'Please enter a valid value.');
      dialog.validationMode = QDialog.ValidationMode.FormValidation;
      await click(ok);
      expect(dialog.result()).to.equal(1);
    });

    it("stops a button that calls accept(), but not code's own call", async () => {
      const button = new QPushButton('Save');
      const { dialog } = await dialogWith(required(), button);
      button.clicked.connect(() => dialog.accept());
      await click(button);
      button.click();
      expect(dialog.visible).to.equal(true);
      dialog.accept();
      expect(dialog.result()).to.equal(1);
      dialog.validationMode = QDialog.ValidationMode.NoValidation;
      dialog.open();
      await click(button);
      expect(dialog.result()).to.equal(1);
    });

    it("stops a wizard's Next and Finish", async () => {
      const [wizard, fields] = [owned(new QWizard()), [required(), required()]];
      for (const field of fields) {
        const page = new QWizardPage();
        new QVBoxLayout(page).addWidget(field);
        wizard.addPage(page);
      }
      wizard.open();
      await frames();
      for (const [id, field] of fields.entries()) {
        expect(noteOf(field)).to.equal('');
        await key('Return');
        await says(field, REQUIRED);
        expect([wizard.currentId, wizard.visible]).to.eql([id, true]);
        await type('a\n');
        await frames();
      }
      expect(wizard.result()).to.equal(1);
    });
  });
});
