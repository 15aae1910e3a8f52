import { expect } from 'chai';
import {
  ArrayModel,
  QApplication,
  QLineEdit,
  QDate,
  QDateTime,
  QItemEditorFactory,
  QSortFilterProxyModel,
  QSpinBox,
  QStyledItemDelegate,
  QTableView,
  QTime,
} from 'cutelit';
import fc from 'fast-check';
import { nextFrame, nextTask } from '../support/clock.js';
import { key, type } from '../support/input.js';
import { afterTest, embed, emissions, reportedErrors } from '../support/page.js';
import { texts } from './support.js';

const editor = () => QApplication.focusWidget();

/** A focused table of one column, and its array. */
async function column(values, lang = 'en') {
  const rows = values.map((value) => ({ value }));
  const view = Object.assign(new QTableView(), { lang });
  view.setModel(new ArrayModel(rows, { editable: true }));
  view.itemDelegate().setItemEditorFactory(new QItemEditorFactory());
  embed(view).setFocus();
  await nextFrame();
  return [view, rows];
}

async function enter(text) {
  await type(`${text}\n`);
  await nextTask();
}

describe('what is typed into a cell', () => {
  const CASES = [
    ['en', [54, 3], '12.50', 12.5],
    ['en', [1.5], '1.125', 1.125],
    ['en', [1], '3000000000', 3e9],
    ['en', [1], '-1e3', -1000],
    ['de', [15.4], '12,5', 12.5],
    ['de', [15.4], '12.5', 12.5],
    ['es', [15.4], '1.500', 1500],
    ['de', [null, 2], '12,5', 12.5],
    ['de', [new Date(2024, 1, 15)], '31.12.2025', new Date(2025, 11, 31)],
    ['de', [null, new Date(2024, 1, 15)], '01.02.2033', new Date(2033, 1, 1)],
    ['de', [undefined, new Date(2024, 1, 15)], '1.2.2033 9:30', new Date(2033, 1, 1, 9, 30)],
    ['de', [null, new Date(2024, 1, 15)], 'offen', 'offen'],
    ['en', [new Date(2024, 1, 15, 9)], '2025-03-04 14:45', new Date(2025, 2, 4, 14, 45)],
  ];
  for (const [lang, values, typed, stored] of CASES) {
    it(`is stored as meant: ${typed} in ${lang}, over ${JSON.stringify(values[0])}`, async () => {
      const [, rows] = await column(values, lang);
      await enter(typed);
      expect(rows[0].value).to.eql(stored);
    });
  }

  it('is of the kind of its neighbours, where the cell was empty', async () => {
    for (const [neighbour, typed, stored] of [
      [new QDate(2024, 1, 15), '2/1/2033', new QDate(2033, 2, 1)],
      [new QTime(9, 0), '2:45 pm', new QTime(14, 45)],
    ]) {
      const [, rows] = await column([null, neighbour]);
      await enter(typed);
      expect(stored.equals(rows[0].value)).to.equal(true);
    }
  });

  it('shows in an editor that has room for its text and its arrows', async () => {
    for (const value of [54, new Date(2024, 11, 24, 10, 30)]) {
      await column([value], 'de');
      await key('F2');
      await nextFrame();
      const { shadowRoot } = editor();
      const input = shadowRoot.querySelector('[part=editor]').shadowRoot.querySelector('input');
      const [box, arrow] = [editor(), shadowRoot.querySelector('[part=up-button]')].map((each) =>
        each.getBoundingClientRect(),
      );
      expect(arrow.right).to.be.at.most(box.right + 0.5);
      expect(input.scrollWidth).to.be.at.most(input.clientWidth + 1);
    }
  });

  it('stays in a marked editor where it cannot be read', async () => {
    for (const [value, typed] of [
      [54, '12:30'],
      [new Date(2024, 1, 15), '2/30/2024'],
    ]) {
      const [view, rows] = await column([value]);
      await enter(typed);
      await key('Tab');
      expect([editor().text, editor().matches(':state(refused)')]).to.eql([typed, true]);
      view.setFocus();
      expect(rows[0].value).to.equal(value);
    }
  });

  it('is refused where it is a fraction and the column is whole', async () => {
    class Whole extends QStyledItemDelegate {
      createEditor(parent) {
        return Object.assign(new QSpinBox(parent), { maximum: 9999 });
      }
    }
    const [view, rows] = await column([54]);
    view.setItemDelegate(new Whole(view));
    await enter('12.50');
    expect([editor().text, editor().matches(':state(refused)'), rows[0].value]).to.eql(['12.50', true, 54]);
    await key('Backspace Backspace Backspace');
    expect(editor().matches(':state(refused)')).to.equal(false);
    await enter('');
    expect(rows[0].value).to.equal(12);
  });

  it('changes nothing where it is nothing', async () => {
    const values = [undefined, null, NaN, Infinity, 0.1 + 0.2, new Date(NaN), new Date(2024, 1, 2, 3, 4, 5, 6), 'end'];
    const [, rows] = await column(values);
    await key(`F2${' Tab'.repeat(values.length - 1)} Esc`);
    expect(rows.map(({ value }) => value)).to.eql(values);
  });
});

describe('a cell, its editor and the clipboard', () => {
  const day = fc.date({ min: new Date(1000, 0, 2), max: new Date(9999, 0, 1), noInvalidDate: true });
  const second = day.map((date) => new Date(new Date(date).setMilliseconds(0)));
  const value = fc.oneof(
    fc.maxSafeInteger(),
    fc.integer({ min: -1e7, max: 1e7 }).map((count) => count / 1000),
    fc.double({ min: -1e30, max: 1e30, noNaN: true }).map((number) => Number(number.toPrecision(15)) || 0),
    second,
    day.map((date) => new Date(date.getFullYear(), date.getMonth(), date.getDate())),
    ...[QDate, QTime, QDateTime].map((kind) => second.map((date) => kind.fromJSDate(date))),
  );

  /** Another value of the same kind. */
  function unlike(given) {
    if (typeof given === 'number') return 7;
    if (given instanceof Date) return new Date(2001, 1, 3, given.getHours(), given.getMinutes(), given.getSeconds());
    return given.constructor.fromJSDate(new Date(2001, 1, 3, 4, 5, 6));
  }

  for (const lang of ['en', 'de', 'fr-CA', 'ar-EG', 'fa', 'ko']) {
    it(`show one text in ${lang}, which gives the same value when it is typed back`, async () => {
      const [view] = await column([0], lang);
      const model = view.model();
      const index = model.index(0, 0);
      view.setCurrentIndex(index);
      const property = fc.asyncProperty(value, async (given) => {
        model.setData(index, given);
        await view.updateComplete;
        const option = {};
        view.itemDelegate().initStyleOption(Object.assign(option, { widget: view }), index);
        view.edit(index);
        expect(editor().text).to.equal(option.text);
        view.closeEditor(editor());

        model.setData(index, unlike(given));
        view.edit(index);
        for (const char of option.text) editor().lineEdit().insert(char);
        view.commitData(editor());
        view.closeEditor(editor());
        expect([index.data().constructor, +index.data()]).to.eql([given.constructor, +given]);
      });
      await fc.assert(property, { seed: 14, numRuns: 20 });
    });
  }

  it('follow the language of the view', async () => {
    const [view] = await column([15.4, new QDate(2024, 12, 31)], 'de');
    expect(texts(view)).to.eql(['15,4', '31.12.2024']);
    await key('Ctrl+C');
    const edit = embed(new QLineEdit());
    edit.setFocus();
    await key('Ctrl+V');
    expect(edit.text).to.equal('15,4');
  });
});

describe('a view', () => {
  it('paints the other cells where a column throws, and reports that once', async () => {
    const errors = reportedErrors();
    const data = (item) => item.missing.deep;
    const view = embed(new QTableView());
    view.setModel(new ArrayModel([{ a: 'x' }, { a: 'y' }], { columns: [{ data }, 'a'] }));
    view.resizeColumnsToContents();
    view.resizeRowsToContents();
    await nextFrame();
    await nextFrame();
    expect([texts(view), errors.length]).to.eql([['', 'x', '', 'y'], 1]);
  });

  it('tells of the selection that setItems() takes, through a proxy too', async () => {
    const [view] = await column([1, 2]);
    const [source, proxy, other] = [view.model(), new QSortFilterProxyModel(), new QTableView()];
    afterTest(() => other.deleteLater());
    proxy.setSourceModel(source);
    other.setModel(proxy);
    const seen = [view, other].flatMap((each) => {
      each.setCurrentIndex(each.model().index(1, 0));
      each.selectAll();
      return [each.selectionModel().selectionChanged, each.selectionModel().currentChanged].map(emissions);
    });
    source.setItems([{ value: 3 }]);
    source.setItems([]);
    expect(seen.map((list) => list.length)).to.eql([1, 1, 1, 1]);
  });
});
