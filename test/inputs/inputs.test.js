import { expect } from 'chai';
import {
  QAbstractSpinBox,
  QApplication,
  QDate,
  QDateEdit,
  QDateTime,
  QDateTimeEdit,
  QDial,
  QDialog,
  QDoubleSpinBox,
  QPoint,
  QProgressBar,
  QSlider,
  QSpinBox,
  Qt,
  QTime,
} from 'cutelit';
import 'cutelit/elements';
import { QTest } from 'cutelit/testing';
import fc from 'fast-check';
import { click, isChromium, key, move, press, release, sleep, type, wheel } from '../support/input.js';
import { areCollected, embed, emissions, mount, owned } from '../support/page.js';

const check = (...args) => fc.assert(fc.property(...args), { seed: 5, numRuns: 100 });
const entries = (form) => [...new FormData(form)].map((entry) => entry.join('='));
const part = (widget, name) => widget.shadowRoot.querySelector(`[part=${name}]`);
const fieldOf = (box) => box.lineEdit().shadowRoot.querySelector('input');

function pointIn(widget, across, down) {
  const { x, y, width, height } = widget.getBoundingClientRect();
  return new QPoint(x + width * across, y + height * down);
}

function domEvents(element) {
  const seen = [];
  for (const name of ['input', 'change'])
    element.addEventListener(name, ({ target }) => seen.push(`${name} ${target.value}`));
  return seen;
}

async function until(test) {
  while (!test()) await sleep(10);
}

describe('inputs in a form', () => {
  const CONTROLS = `
    <qt-spin-box name="count" value="500" maximum="999" prefix="#"></qt-spin-box>
    <qt-double-spin-box name="price" value="1.234" decimals="3" lang="de"></qt-double-spin-box>
    <qt-slider name="level" value="150" maximum="200" orientation="horizontal"></qt-slider>
    <qt-dial name="turn" value="7"></qt-dial>
    <qt-date-edit name="day" value="2024-02-27"></qt-date-edit>
    <qt-time-edit name="at" time="09:30"></qt-time-edit>
    <qt-date-time-edit name="when" date-time="2024-02-27T09:30"></qt-date-time-edit>`;
  const START = 'count=500 price=1.234 level=150 turn=7 day=2024-02-27 at=09:30:00 when=2024-02-27T09:30:00';

  it('submit plain values, send input and change for a key, and reset', async () => {
    const form = (await mount(`<form>${CONTROLS}</form>`))('form');
    const seen = domEvents(form);
    expect(entries(form).join(' ')).to.equal(START);
    for (const control of form.elements) {
      control.focus();
      await key('Up');
    }
    const values = ['501', '2.234', '151', '8', '2024-02-28', '10:30:00', '2024-02-28T09:30:00'];
    expect(seen).to.deep.equal(values.flatMap((value) => [`input ${value}`, `change ${value}`]));
    form.reset();
    expect([entries(form).join(' '), seen.length]).to.deep.equal([START, 14]);
  });

  it('are focused and named by a label', async () => {
    const $ = await mount(
      '<label for="a">Count</label><qt-spin-box id="a"></qt-spin-box><label for="b">Level</label><qt-slider id="b"></qt-slider>',
    );
    await click($('[for=a]'));
    await key('Up');
    await click($('[for=b]'));
    await key('Up');
    const { role, ariaLabel, ariaValueNow, ariaValueMax, tabIndex } = fieldOf($('#a'));
    expect([role, ariaLabel, ariaValueNow, ariaValueMax, tabIndex]).to.deep.equal([
      'spinbutton',
      'Count',
      '1',
      '99',
      0,
    ]);
    expect([$('#b').role, $('#b').ariaValueNow]).to.deep.equal(['slider', '1']);
  });

  it('are one stop each for Tab among native fields, and submit on Enter', async () => {
    const $ = await mount(
      '<form><input id="a"><qt-spin-box name="n" keyboard-tracking="false"></qt-spin-box><input id="b"></form>',
    );
    const submitted = [];
    $('form').addEventListener('submit', (event) => (event.preventDefault(), submitted.push(...entries($('form')))));
    $('#a').focus();
    await key('Tab 4 2 Return Tab');
    expect([submitted, document.activeElement.id]).to.deep.equal([['n=42'], 'b']);
    await key('Shift+Tab 7 Shift+Tab');
    expect([$('qt-spin-box').value, document.activeElement.id]).to.deep.equal([7, 'a']);
  });

  (isChromium ? it : it.skip)('are collected once removed', async () => {
    const types = [QSpinBox, QDateTimeEdit, QSlider, QDial, QProgressBar];
    const references = types.map((Type) => new WeakRef(document.body.appendChild(new Type())));
    await sleep();
    for (const each of references) each.deref().remove();
    expect(await areCollected(references)).to.equal(true);
  });
});

describe('a spin box', () => {
  it('steps by its buttons, while they are held, and by the wheel', async () => {
    const box = embed(Object.assign(new QSpinBox(), { maximum: 4 }));
    await sleep();
    await press(part(box, 'up-button'));
    await until(() => box.value === 4);
    await release();
    await wheel(box, 120);
    await until(() => box.value < 4);
    expect(box.hasFocus()).to.equal(true);
  });

  it('stops repeating when a step opens a modal dialog', async () => {
    const box = embed(new QSpinBox());
    const dialog = owned(Object.assign(new QDialog(), { modal: true }));
    box.valueChanged.connect(() => dialog.show());
    await sleep();
    await click(part(box, 'up-button'));
    dialog.accept();
    await sleep(900);
    expect([box.value, dialog.visible]).to.deep.equal([1, false]);
  });

  it('has steps in its context menu', async () => {
    const box = embed(new QSpinBox());
    await sleep();
    await click(box.lineEdit(), 'right');
    await until(() => QApplication.activePopupWidget());
    await key('S');
    expect([box.value, box.hasFocus()]).to.deep.equal([1, true]);
  });

  it('takes the decimal comma of its language', async () => {
    const box = (
      await mount('<p lang="de"><qt-double-spin-box maximum="9999" show-group-separator></qt-double-spin-box></p>')
    )('p > *');
    box.focus();
    await key('Ctrl+A');
    await type('1234,5\n');
    expect([box.value, box.text]).to.deep.equal([1234.5, '1.234,50']);
  });

  it('reads back any number that it writes', () => {
    check(
      fc.double({ min: -1e9, max: 1e9, noNaN: true }),
      fc.nat(6),
      fc.constantFrom('en', 'de', 'fr', 'de-CH', 'hi', 'sv'),
      (value, decimals, lang) => {
        const box = Object.assign(new QDoubleSpinBox(), {
          lang,
          decimals,
          minimum: -1e9,
          maximum: 1e9,
          showGroupSeparator: true,
        });
        embed(box).value = value;
        expect(box.valueFromText(box.text) || 0).to.equal(box.value);
      },
    );
  });

  it('shows what a subclass makes of its value', async () => {
    class Level extends QSpinBox {
      #names = ['low', 'medium', 'high'];
      textFromValue(value) {
        return this.#names[value] ?? '';
      }
      valueFromText(text) {
        return this.#names.indexOf(text);
      }
      validate(text) {
        return this.#names.includes(text) ? 2 : Number(this.#names.some((name) => name.startsWith(text)));
      }
    }
    const box = embed(Object.assign(new Level(), { maximum: 2 }));
    box.focus();
    expect(box.text).to.equal('low');
    await key('Up');
    expect(box.text).to.equal('medium');
    await type('hxigh');
    expect(box.value).to.equal(2);
  });

  it('can be built on the abstract class', async () => {
    class Letters extends QAbstractSpinBox {
      stepEnabled() {
        return QAbstractSpinBox.StepEnabledFlag.StepUpEnabled;
      }
      stepBy(steps) {
        this.lineEdit().text += 'x'.repeat(steps);
      }
    }
    const box = embed(new Letters());
    box.focus();
    await key('Up Down Up');
    expect(box.text).to.equal('xx');
  });
});

describe('sliders', () => {
  it('follow a drag, and send change at its end', async () => {
    const slider = embed(new QSlider(Qt.Orientation.Horizontal));
    const seen = domEvents(slider);
    await sleep();
    await press(part(slider, 'handle'));
    await move(pointIn(slider, 2, 0.5));
    expect([seen, slider.sliderDown]).to.deep.equal([['input 99'], true]);
    await release();
    expect(seen).to.deep.equal(['input 99', 'change 99']);
  });

  it('have their minimum at the bottom, and at the right in right-to-left text', async () => {
    const $ = await mount(
      '<qt-slider id="v"></qt-slider><qt-slider id="h" dir="rtl" orientation="horizontal"></qt-slider>',
    );
    const handle = (id) => part($(id), 'handle').getBoundingClientRect();
    expect(handle('#v').bottom).to.be.closeTo($('#v').getBoundingClientRect().bottom, 1);
    expect(handle('#h').right).to.be.closeTo($('#h').getBoundingClientRect().right, 1);
    await click(pointIn($('#h'), 0.1, 0.5));
    expect($('#h').value).to.be.at.least(10);
  });

  it('turn to where a dial is pressed', async () => {
    const dial = embed(Object.assign(new QDial(), { maximum: 10 }));
    const values = emissions(dial.valueChanged);
    await sleep();
    await press(pointIn(dial, 0.5, 0.1));
    await move(pointIn(dial, 0.9, 0.5));
    await release();
    expect(values).to.deep.equal([[5], [8]]);
  });
});

describe('a progress bar', () => {
  it('draws and announces its share, and no value while it is busy', async () => {
    const bar = (await mount('<qt-progress-bar value="150" maximum="200"></qt-progress-bar>'))('qt-progress-bar');
    expect(part(bar, 'chunk').offsetWidth / part(bar, 'groove').offsetWidth).to.be.closeTo(0.75, 0.02);
    expect([bar.role, bar.ariaValueNow, bar.ariaValueText]).to.deep.equal(['progressbar', '150', '75%']);
    bar.maximum = 0;
    await sleep();
    expect([bar.ariaValueNow, bar.matches(':state(busy)')]).to.deep.equal([null, true]);
  });
});

describe('dates', () => {
  const moments = fc
    .date({ min: new Date(1800, 0), max: new Date(9000, 0), noInvalidDate: true })
    .map((date) => QDateTime.fromJSDate(date));
  const FORMATS = ['yyyy-MM-dd HH:mm:ss.zzz', "dddd, d MMMM yyyy 'at' h:m:s.z ap", 'yyyyMMddHHmmsszzz'];

  it('survive a format, JSON and a JavaScript Date', () => {
    check(moments, fc.constantFrom(...FORMATS), (moment, format) => {
      expect(QDateTime.fromString(moment.toString(format), format).toJSON()).to.equal(moment.toJSON());
      expect(QDateTime.fromString(moment.toJSON()).equals(moment)).to.equal(true);
      expect(QDateTime.fromJSDate(moment.toJSDate()).equals(moment)).to.equal(true);
    });
  });

  it('stay in range and readable, whatever the keys', () => {
    const keys = [
      'Up',
      'Down',
      'PageUp',
      'Left',
      'Right',
      'Home',
      'End',
      'Backspace',
      'Delete',
      'Tab',
      ...'012359AM',
      'Minus',
    ];
    check(
      fc.array(fc.constantFrom(...keys), { maxLength: 30, size: 'max' }),
      fc.constantFrom(...FORMATS),
      fc.boolean(),
      (names, displayFormat, wrapping) => {
        const edit = embed(Object.assign(new QDateTimeEdit(), { displayFormat, wrapping }));
        edit.setDateRange(new QDate(1999, 6, 15), new QDate(2031, 2, 3));
        for (const name of names) QTest.keyClick(edit, Qt.Key[`Key_${name}`]);
        edit.interpretText();
        expect(edit.dateTime >= edit.minimumDateTime && edit.dateTime <= edit.maximumDateTime).to.equal(true);
        expect(edit.text).to.equal(edit.dateTime.toString(displayFormat));
        edit.remove();
      },
    );
  });

  it('are taken from a Date or from text, and refused where they do not exist', () => {
    const edit = new QDateTimeEdit(new Date(2024, 1, 29, 13, 5));
    expect([edit.value, edit.time.equals(new QTime(13, 5))]).to.deep.equal(['2024-02-29T13:05:00', true]);
    expect(() => (edit.date = '2023-02-29')).to.throw('2023-02-29');
    expect(() => (edit.displayFormat = '--')).to.throw('a format with a section');
    expect(edit.text).to.equal('29 Feb 2024 13:05:00');
  });

  it('are written in the language of the page', async () => {
    const $ = await mount(
      '<qt-date-edit lang="fr" display-format="dddd d MMMM yyyy" date="2024-08-01"></qt-date-edit>',
    );
    expect($('qt-date-edit').text).to.equal('jeudi 1 août 2024');
  });

  it("come from the browser's calendar", async () => {
    const edit = embed(Object.assign(new QDateEdit(new QDate(2024, 1, 31)), { calendarPopup: true }));
    const seen = domEvents(edit);
    await sleep();
    const picker = edit.shadowRoot.querySelector('input');
    const openedAt = [];
    picker.showPicker = () => openedAt.push(picker.value);
    await click(part(edit, 'drop-down-button'));
    await key('Alt+Down');
    picker.value = '2024-03-05';
    picker.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    expect([openedAt, seen]).to.deep.equal([
      ['2024-01-31', '2024-01-31'],
      ['input 2024-03-05', 'change 2024-03-05'],
    ]);
  });
});
