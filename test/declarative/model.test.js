import { expect } from 'chai';
import { make, ModelWidget, QCheckBox, QLabel, QLineEdit, QPushButton, QWidget, widget } from 'cutelit';
import fc from 'fast-check';
import { afterTest } from '../support/page.js';

class Guest {
  name = '';
  vegan = false;
  address = { city: 'Oslo' };
  tags = [];
}

@widget({ model: Guest })
class GuestForm extends ModelWidget {
  name = make(QLineEdit);
  vegan = make(QCheckBox);
  city = make(QLineEdit, { bind: 'address.city' });
  summary = make(QLabel, { bind: '{name} of {model.address.city}' });
  problems = make(QLabel, { bind: "{validationFor('name')}" });
  save = make(QPushButton, { bindProp: { enabled: 'isDirty() and isValid()' } });
  back = make(QPushButton, { bindProp: { enabled: "canUndo('name')" } });

  setup() {
    this.addValidator('name', (name) => !name && 'Needed');
    this.addValidator('name', (name) => name.length < 2 && 'Too short');
    this.addValidator('address.city', (city) => (city ? null : 'Where?'));
  }
}

/** Stops the clock, and returns the way to move it on. */
function stopClock() {
  let time = 0;
  performance.now = () => time;
  afterTest(() => delete performance.now);
  return (milliseconds) => (time += milliseconds);
}

describe('a model widget', () => {
  it('binds its inputs to the record by name', () => {
    const guest = Object.assign(new Guest(), { name: 'Ada' });
    const form = new GuestForm({ model: guest });
    form.vegan.click();
    guest.name = 'Bo';
    expect([guest.vegan, form.name.text, form.summary.text]).to.deep.equal([true, 'Bo', 'Bo of Oslo']);
    expect(new GuestForm().model).to.be.instanceOf(Guest);
  });

  it('validates', () => {
    const form = new GuestForm();
    expect([form.problems.text, form.isValid()]).to.deep.equal(['Needed, Too short', false]);
    form.name.text = 'Ada';
    expect([form.problems.text, form.save.enabled]).to.deep.equal(['', true]);
    form.city.clear();
    expect([form.validationFor('address.city'), form.save.enabled]).to.deep.equal([['Where?'], false]);
    expect(() => form.addValidator('nmae', () => null)).to.throw(/GuestForm.*"nmae"/);
  });

  it('is dirty while the record differs, at any depth', () => {
    const form = new GuestForm();
    form.model.tags.push('vip');
    form.city.text = 'Bergen';
    expect([form.dirtyFields(), form.isDirty('name')]).to.deep.equal([['address', 'tags'], false]);
    form.model.tags.pop();
    form.city.text = 'Oslo';
    expect(form.isDirty()).to.equal(false);
    form.name.text = 'Ada';
    form.resetDirty();
    expect([form.isDirty(), form.save.enabled]).to.deep.equal([false, false]);
  });

  it('starts afresh with another record', () => {
    const form = new GuestForm();
    form.name.text = 'Ada';
    form.model = Object.assign(new Guest(), { name: 'Bo' });
    expect([form.name.text, form.isDirty(), form.back.enabled]).to.deep.equal(['Bo', false, false]);
  });

  it('undoes each field on its own, and joins changes within 300 ms', () => {
    const wait = stopClock();
    const form = new GuestForm();
    for (const [pause, text] of [
      [0, 'A'],
      [299, 'Ad'],
      [299, 'Ada'],
      [300, 'Adam'],
    ]) {
      wait(pause);
      form.name.text = text;
    }
    form.city.text = 'Bergen';
    form.undo('name');
    expect([form.name.text, form.city.text]).to.deep.equal(['Ada', 'Bergen']);
    form.undo('name');
    form.undo('address');
    expect([form.name.text, form.back.enabled, form.city.text]).to.deep.equal(['', false, 'Oslo']);
    form.redo('name');
    form.name.text = 'Eve';
    expect(form.canRedo('name')).to.equal(false);
    expect(() => form.undo('nmae')).to.throw('one of the fields name, vegan');
  });

  it('keeps 20 steps', () => {
    const wait = stopClock();
    const form = new GuestForm();
    for (let step = 1; step <= 25; step++) form.model.name = `${wait(1000) / 1000}`;
    while (form.canUndo('name')) form.undo('name');
    expect(form.name.text).to.equal('5');
  });

  it('copes with a record that holds itself', () => {
    const model = new Guest();
    model.tags.push(model);
    const form = new GuestForm({ model });
    form.name.text = 'Ada';
    expect(form.isDirty('name')).to.equal(true);
  });

  it('needs a record', () => {
    expect(() => new (widget(class Empty extends ModelWidget {}))()).to.throw(/^Empty: expected a record/);
  });

  it('gives the fields of any widget a history that acts as a list with a cursor', () => {
    @widget({ undo: true, undoMax: 3, undoDebounceMs: 0 })
    class Note extends QWidget {
      words = [];
      label = make(QLabel, { bind: 'words' });
    }
    const holds = (commands) => {
      const note = new Note();
      let [versions, cursor] = [[[]], 0];
      return commands.every((command, index) => {
        if (command === 'undo') cursor = Math.max(cursor - 1, 0);
        else if (command === 'redo') cursor = Math.min(cursor + 1, versions.length - 1);
        else {
          versions = [...versions.slice(0, cursor + 1), [...versions[cursor], index]].slice(-4);
          cursor = versions.length - 1;
        }
        if (command === 'push') note.words.push(index);
        else if (command === 'replace') note.words = [...note.words, index];
        else note[command]('words');
        return note.label.text === versions[cursor].join(', ') && note.canUndo('words') === cursor > 0;
      });
    };
    const commands = fc.array(fc.constantFrom('push', 'replace', 'undo', 'redo'), { maxLength: 30, size: 'max' });
    fc.assert(fc.property(commands, holds), { seed: 1, numRuns: 100 });
  });
});
