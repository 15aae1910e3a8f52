import { expect } from 'chai';
import { QApplication, QCalendarWidget, QDate, QTextCharFormat } from 'cutelit';
import 'cutelit/elements';
import { nextFrame } from '../support/clock.js';
import { click, key, type } from '../support/input.js';
import { embed, emissions, mount } from '../support/page.js';

const part = (widget, name) => widget.shadowRoot.querySelector(`[part~=${name}]`);
const day = (calendar, date) => calendar.shadowRoot.getElementById(`day-${date}`);

async function calendarIn(lang, more = '') {
  const find = await mount(
    `<div lang="${lang}"><qt-calendar-widget selected-date="2030-01-15" ${more}></qt-calendar-widget></div>`,
  );
  find('qt-calendar-widget').setFocus();
  return find('qt-calendar-widget');
}

describe('QCalendarWidget', () => {
  it('speaks the language around it, and takes a date typed in its order', async () => {
    const calendar = await calendarIn('de');
    const texts = ['month-button', 'day-name', 'week-number'].map((name) => part(calendar, name).textContent.trim());
    expect(texts).to.deep.equal(['Januar', 'Mo', '1']);
    const dates = [];
    for (const text of ['3.4.31', '9', '2024-02-29', '31.2']) {
      await type(text);
      await key('Return');
      dates.push(calendar.selectedDate.toJSON());
    }
    expect(dates).to.deep.equal(['2031-04-03', '2031-04-09', '2024-02-29', '2024-02-29']);
  });

  it('takes clicks on the days in its range only', async () => {
    const calendar = await calendarIn('en', 'maximum-date="2030-01-20"');
    const clicks = emissions(calendar.clicked);
    for (const date of ['2030-01-21', '2029-12-31']) await click(day(calendar, date));
    expect([clicks.length, calendar.selectedDate.toJSON(), calendar.monthShown()]).to.deep.equal([1, '2029-12-31', 12]);
  });

  it('turns to a month of its menu and to a typed year', async () => {
    const calendar = await calendarIn('en');
    await click(part(calendar, 'month-button'));
    await key('Down Down Down Return');
    await click(part(calendar, 'year-button'));
    await type('1999');
    await key('Return');
    expect([calendar.yearShown(), calendar.monthShown(), calendar.hasFocus()]).to.deep.equal([1999, 3, true]);
    await key('Shift+PgDown');
    expect(calendar.selectedDate.toJSON()).to.equal('2000-03-15');
  });

  it('shows and clears the formats of dates', async () => {
    const [calendar, format] = [await calendarIn('en'), new QTextCharFormat()];
    format.setBackground('#00ff00');
    calendar.setDateTextFormat('2030-01-07', format);
    await nextFrame();
    expect(getComputedStyle(day(calendar, '2030-01-07')).backgroundColor).to.equal('rgb(0, 255, 0)');
    expect([...calendar.dateTextFormat().keys()].map((date) => date.toJSON())).to.deep.equal(['2030-01-07']);
    calendar.setDateTextFormat(new QDate(), format);
    expect(calendar.dateTextFormat().size).to.equal(0);
  });

  it('lets a subclass paint its cells', async () => {
    const widths = new Map();
    class Marked extends QCalendarWidget {
      paintCell(painter, rect, date) {
        widths.set(date.toJSON(), rect.width());
        if (date.day() === 7) painter.fillRect(rect, 'red');
        else super.paintCell(painter, rect, date);
      }
    }
    const calendar = embed(Object.assign(new Marked(), { selectedDate: '2030-01-15' }));
    while (!widths.has('2030-01-07')) await nextFrame();
    expect(widths.get('2030-01-07')).to.be.closeTo(day(calendar, '2030-01-07').offsetWidth, 1);
    expect(['07', '08'].map((each) => getComputedStyle(day(calendar, `2030-01-${each}`)).opacity)).to.deep.equal([
      '0',
      '1',
    ]);
    await click(day(calendar, '2030-01-08'));
    expect(calendar.selectedDate.day()).to.equal(8);
  });

  it("is a date edit's popup once it is asked for or given", async () => {
    const edit = (await mount('<qt-date-edit value="2030-01-15"></qt-date-edit>'))('qt-date-edit');
    expect(edit.calendarWidget()).to.equal(null);
    edit.calendarPopup = true;
    expect(edit.calendarWidget().selectedDate.toJSON()).to.equal('2030-01-15');
    const calendar = new QCalendarWidget();
    edit.setCalendarWidget(calendar);
    edit.setFocus();
    await key('F4');
    expect(QApplication.activePopupWidget()).to.equal(calendar);
    await key('Down Return F4 Right Esc F4 Left Space');
    expect([edit.value, calendar.visible, edit.hasFocus()]).to.deep.equal(['2030-01-21', false, true]);
    await key('F4');
    await click({ x: 600, y: 500 });
    expect(calendar.visible).to.equal(false);
  });
});

describe('QLCDNumber', () => {
  it('keeps its digits where a number overflows, and rounds a fraction to fit', async () => {
    const lcd = (await mount('<qt-lcd-number digit-count="4" value="42"></qt-lcd-number>'))('qt-lcd-number');
    const shown = [];
    for (const value of [12345, 3.14159, '12:30:45']) {
      lcd.display(value);
      await nextFrame();
      shown.push(lcd.shadowRoot.textContent.trim());
    }
    expect(shown).to.deep.equal(['42', '3.14', '0:45']);
  });
});
