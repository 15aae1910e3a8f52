import { expect } from 'chai';
import { QDate, QDateEdit, QDateTimeEdit, QDoubleSpinBox, QSpinBox, QTime, QTimeEdit } from 'cutelit';
import { key, type } from '../support/input.js';
import { embed, emissions } from '../support/page.js';

const isMarked = (box) => box.matches(':state(refused)');

function selected(box, properties) {
  embed(Object.assign(box, properties)).setFocus();
  box.selectAll();
  return box;
}

/** As from a keyboard that the tests cannot press. */
function insert(box, text) {
  for (const char of text) box.lineEdit().insert(char);
  box.interpretText();
}

describe('a number that is typed', () => {
  const CASES = [
    ['de', '1.5', 1.5],
    ['de', '0.25', 0.25],
    ['de', '1.500', 1500],
    ['de', '1.234.567,5', 1234567.5],
    ['en', '1,5', 1.5],
    ['en', '1,234.5', 1234.5],
    ['fr', '1.5', 1.5],
    ['fr', '1 500,5', 1500.5],
    ['hi', '12,34,567', 1234567],
    ['fa', '۱۲', 12],
    ['ar', '١٢٫٥', 12.5],
    ['ja', '１２．５', 12.5],
  ];
  for (const [lang, text, value] of CASES) {
    it(`is read as meant: ${text} in ${lang}`, () => {
      const box = selected(new QDoubleSpinBox(), { lang, maximum: 1e9 });
      insert(box, text);
      expect([box.value, isMarked(box)]).to.eql([value, false]);
    });
  }

  it('may have a point for the comma where the range has no groups', async () => {
    const box = selected(new QDoubleSpinBox(), { lang: 'de' });
    await type('1.5\n');
    expect([box.value, box.text]).to.eql([1.5, '1,50']);
  });

  it('keeps its size when a digit goes from among the groups that the box wrote', async () => {
    const box = selected(new QSpinBox(), { maximum: 9999, showGroupSeparator: true, value: 1234 });
    await key('End Backspace Return');
    expect(box.value).to.equal(123);
  });

  it('is marked where it is a fraction in a whole box, and Return does not take it', async () => {
    const box = selected(new QSpinBox(), { maximum: 9999 });
    const finished = emissions(box.editingFinished);
    await type('12.50\n');
    expect([box.text, isMarked(box), finished.length]).to.eql(['12.50', true, 0]);
  });

  it('is marked where a character was left out, until it is mended', async () => {
    const box = selected(new QSpinBox(), { maximum: 9999 });
    await type('1:30');
    expect([box.text, isMarked(box)]).to.eql(['130', true]);
    await key('Ctrl+A 7');
    expect(isMarked(box)).to.equal(false);
  });
});

describe('a date or time that is typed over the whole text', () => {
  it('is taken after Ctrl+A', async () => {
    const edit = embed(new QTimeEdit(new QTime(9, 30)));
    edit.setFocus();
    await key('Ctrl+A');
    await type('14:45:00');
    expect(edit.value).to.equal('14:45:00');
    await key('Return Up');
    expect(edit.text).to.equal('15:45:00');
  });

  it('is taken after the browser has selected it', async () => {
    const edit = embed(new QDateEdit(new QDate(2024, 2, 15)));
    edit.setFocus();
    await edit.updateComplete;
    edit.lineEdit().shadowRoot.querySelector('input').select();
    await type('31 dec 2025\n');
    expect(edit.text).to.equal('31 Dec 2025');
  });

  const CASES = [
    ['h:mm AP', '2:05 pm', '14:05:00'],
    ['h:mm AP', '14:05', '14:05:00'],
    ['HH:mm:ss', '۷:۳۰', '07:30:00'],
    ['HH:mm:ss', '144500', '14:45:00'],
    ['ddd d MMM yyyy', '1 January 2030', '2030-01-01'],
    ['dd.MM.yyyy', '2030-01-31', '2030-01-31'],
    ["d.M.yy 'at' H:mm", '1/2/30 at 8:15', '2030-02-01T08:15:00'],
  ];
  for (const [displayFormat, text, value] of CASES) {
    it(`is read as one: ${text} for ${displayFormat}`, () => {
      const edit = selected(new QDateTimeEdit(), { displayFormat });
      insert(edit, text);
      expect(edit.value).to.equal(value);
    });
  }

  it('is marked, and changes nothing, where it does not exist', async () => {
    const edit = selected(new QTimeEdit(new QTime(9, 30)));
    await type('25:00\n');
    expect([edit.text, isMarked(edit), edit.value]).to.eql(['25:00', true, '09:30:00']);
    edit.clearFocus();
    expect([edit.text, isMarked(edit)]).to.eql(['09:30:00', true]);
  });
});
