import { expect } from 'chai';
import {
  QApplication,
  QListView,
  QSlider,
  QSortFilterProxyModel,
  QStringListModel,
  Qt,
  QTableView,
  QTreeView,
} from 'cutelit';
import { html } from 'lit';
import { nextFrame } from '../support/clock.js';
import { click, isChromium, key, press, release, type } from '../support/input.js';
import { areCollected, emissions, mount, reportedErrors } from '../support/page.js';
import { until } from './support.js';
import { cell, columnOf, dataView, frozen, people, pointOf, settled } from './data-support.js';

const editable = () => [
  { key: 'name', editable: true },
  { key: 'age', editable: true },
];
const table = (more) => dataView({ items: people(), columns: editable(), itemKey: 'id', ...more });
const numbered = (from, to) => Array.from({ length: to - from }, (_, at) => ({ id: from + at, name: `n${from + at}` }));
const ordersOf = (list) =>
  list.length ? list.flatMap((each, at) => ordersOf(list.toSpliced(at, 1)).map((rest) => [each, ...rest])) : [[]];

describe("a view's items", () => {
  it('takes its properties in any order, and emits nothing for them', async () => {
    const properties = { items: people(), columns: ['name'], itemKey: 'id', selectedKeys: [2], currentKey: 3 };
    const told = [];
    const views = ordersOf(Object.entries(properties)).map((order) => {
      const view = new QListView();
      for (const signal of [view.selectedKeysChanged, view.currentKeyChanged]) signal.connect(() => told.push(order));
      return Object.assign(view, Object.fromEntries(order));
    });
    await nextFrame();
    for (const view of views) {
      expect(view.selectedIndexes().map((index) => index.data())).to.deep.equal(['Cy']);
      expect([view.selectedKeys, view.currentIndex().data()]).to.deep.equal([[2], 'Bo']);
    }
    expect(told).to.deep.equal([]);
  });

  it('works from attributes, and sends DOM events with the items', async () => {
    await import('cutelit/elements/table-view');
    await mount(`<qt-table-view item-key="id" columns='["name"]' style="height: 200px"></qt-table-view>`);
    const view = document.querySelector('qt-table-view');
    const items = (view.items = people());
    const events = [];
    for (const name of ['selected-keys-changed', 'current-key-changed', 'row-activated'])
      view.addEventListener(name, ({ detail }) => events.push([name, ...detail]));
    await nextFrame();
    await click(pointOf(view, cell(view, 1)));
    await key('Return');
    expect(events).to.have.deep.members([
      ['current-key-changed', 2, items[1]],
      ['selected-keys-changed', [2], [items[1]]],
      ['row-activated', items[1], 2],
    ]);
    expect(events.at(-1)[1]).to.equal(items[1]);
  });

  it('selects by items, and waits for the items of keys', async () => {
    const view = await table({ items: [], selectedKeys: [3, 9] });
    const told = emissions(view.selectedKeysChanged);
    view.items = people();
    await nextFrame();
    expect(told).to.deep.equal([[[3], [people()[2]]]]);
    view.selectedKeys = people().slice(0, 2);
    expect(view.selectedKeys).to.deep.equal([1, 2]);
    expect(view.selectionModel().selectedRows()).to.have.length(2);
  });

  it('keeps a range of cells when its keys are written back', async () => {
    const view = await table();
    view.selectedKeysChanged.connect((keys) => (view.selectedKeys = [...keys]));
    view.setFocus();
    await key('Down Shift+Down');
    expect([view.selectedKeys, view.selectedIndexes().length]).to.deep.equal([[2, 3], 2]);
  });

  it('keeps the sort, the widths and an editor with its text through a refetch', async () => {
    const view = await table({ sortingEnabled: true });
    const edits = emissions(view.itemEdited);
    expect(columnOf(view)).to.deep.equal(['Ada', 'Cy', 'Bo']);
    view.sortByColumn(0, Qt.SortOrder.DescendingOrder);
    view.setColumnWidth(0, 222);
    await click(pointOf(view, cell(view, 1)));
    await type('Ne');
    view.items = frozen([{ id: 4, name: 'Zed' }, { id: 3, name: 'Al', age: 53 }, people()[1]]);
    view.columns = editable();
    await nextFrame();
    expect(columnOf(view)).to.deep.equal(['Zed', 'Cy', 'Al']);
    await type('w');
    await key('Return');
    await settled();
    const [item, newItem] = [view.items[1], { id: 3, name: 'New', age: 53 }];
    expect(edits).to.deep.equal([[{ item, key: 3, column: 'name', value: 'New', oldValue: 'Al', newItem }]]);
    expect([view.columnWidth(0), view.selectedKeys, view.currentKey]).to.deep.equal([222, [3], 3]);
  });

  it("leaves an editor's text selected when a refetch comes before the first key", async () => {
    const view = await table();
    view.setFocus();
    await key('F2');
    await until(() => view.indexWidget(cell(view, 0)));
    view.items = people();
    expect(QApplication.focusWidget().selectedText).to.equal('Ada');
    view.items = [{ id: 1, name: 'Eve' }];
    expect(QApplication.focusWidget().selectedText).to.equal('Eve');
  });

  it('keeps the columns of a large selection', async () => {
    const view = await table({ items: numbered(0, 2000) });
    view.selectColumn(1);
    view.items = numbered(0, 2001).reverse();
    const ranges = [...view.selectionModel().selection];
    expect(ranges.map((range) => [range.top(), range.bottom(), range.left()])).to.deep.equal([[1, 2000, 1]]);
  });

  if (isChromium) {
    it('lets go of old items, and of a removed view', async () => {
      let view = Object.assign(new QTableView(), { items: people(), itemKey: 'id', selectedKeys: [1] });
      document.body.append(view);
      await nextFrame();
      const old = new WeakRef(view.items[0]);
      view.items = people().toReversed();
      expect(await areCollected([old])).to.equal(true);
      view.remove();
      view = new WeakRef(view);
      expect(await areCollected([view])).to.equal(true);
    });
  }

  it('undoes an edit that the state does not take', async () => {
    const view = await table();
    view.itemsEdited.connect((items) => items[0].age < 100 && (view.items = items));
    view.setFocus();
    await key('Right');
    for (const age of ['40', '400']) {
      await type(age);
      await key('Return');
      await settled();
      expect(columnOf(view, 1)[0]).to.equal('40');
    }
  });

  it('tells of many changes with one array, in its own order, that shares what has not changed', async () => {
    const view = await table();
    const [before, arrays] = [view.items, emissions(view.itemsEdited)];
    view.sortByColumn(0, Qt.SortOrder.AscendingOrder);
    view.model().setData(cell(view, 1, 1), '8');
    view.model().setData(cell(view, 1, 0), 'Bob');
    view.model().removeRow(0);
    await settled();
    expect(arrays).to.deep.equal([[[before[1], { id: 3, name: 'Bob', age: 8 }]]]);
    expect(arrays[0][0][0]).to.equal(before[1]);
    expect(columnOf(view)).to.deep.equal(['Ada', 'Bo', 'Cy']);
  });

  it('tells of a paste although the selection of its range brings the same rows again', async () => {
    const view = await table({ rangeClipboard: true });
    view.setCurrentIndex(cell(view, 0));
    view.selectedKeysChanged.connect(() => queueMicrotask(() => (view.items = structuredClone(view.items))));
    view.itemsEdited.connect((items) => (view.items = items));
    await view.pasteRange('Di\nEd');
    await settled();
    expect(view.items.map(({ name }) => name).slice(0, 2)).to.deep.equal(['Di', 'Ed']);
    expect(columnOf(view).slice(0, 2)).to.deep.equal(['Di', 'Ed']);
  });

  it('hands back no edited array once other rows have replaced it', async () => {
    const view = await table();
    const arrays = emissions(view.itemsEdited);
    view.model().setData(cell(view, 0), 'Di');
    view.items = numbered(10, 13);
    await settled();
    expect(arrays).to.deep.equal([]);
  });

  it('edits and moves frozen children', async () => {
    const items = frozen([
      {
        id: 1,
        name: 'a',
        parts: [
          { id: 2, name: 'b' },
          { id: 3, name: 'c' },
        ],
      },
      { id: 4, name: 'd' },
    ]);
    const view = await dataView({ items, itemChildren: 'parts', itemKey: 'id', columns: [editable()[0]] }, QTreeView);
    const model = view.model();
    view.itemsEdited.connect((next) => (view.items = next));
    model.setData(model.index(0, 0, cell(view, 0)), 'B');
    model.moveRow(cell(view, 0), 1, cell(view, 1), 0);
    await settled();
    expect(view.items).to.deep.equal([
      { id: 1, name: 'a', parts: [{ id: 2, name: 'B' }] },
      { id: 4, name: 'd', parts: [{ id: 3, name: 'c' }] },
    ]);
  });

  for (const Type of [QTableView, QTreeView, QListView]) {
    for (const verticalScrollMode of [0, 1]) {
      it(`keeps the rows in view in a ${Type.name} with scroll mode ${verticalScrollMode}`, async () => {
        const view = await dataView(
          { items: numbered(100, 600), columns: ['name'], itemKey: 'id', verticalScrollMode },
          Type,
        );
        view.scrollTo(cell(view, 200), Type.ScrollHint.PositionAtTop);
        await nextFrame();
        const before = view.visualRect(cell(view, 202)).top();
        view.items = [...numbered(0, 300), ...numbered(301, 600), ...numbered(300, 301)].filter(({ id }) => id !== 150);
        await nextFrame();
        expect(cell(view, 300).data()).to.equal('n302');
        expect(view.visualRect(cell(view, 300)).top()).to.equal(before);
      });
    }
  }

  it('does not select new rows after "select all"', async () => {
    const view = await table({ items: numbered(0, 2000) });
    view.selectAll();
    view.items = numbered(1, 2001);
    expect(view.selectedKeys).to.deep.equal(numbered(1, 2000).map(({ id }) => id));
  });

  it('goes on from the next row when the current one goes', async () => {
    const view = await table({ currentKey: 2, selectedKeys: [2] });
    const [current, selected] = [emissions(view.currentKeyChanged), emissions(view.selectedKeysChanged)];
    view.items = people().toSpliced(1, 1);
    await nextFrame();
    expect([current, selected]).to.deep.equal([[[3, people()[2]]], [[[], []]]]);
  });

  it('keeps widths, the sort and the cursor with their columns', async () => {
    const view = await table({ sortingEnabled: true });
    view.setColumnWidth(1, 150);
    view.sortByColumn(1, Qt.SortOrder.AscendingOrder);
    view.setCurrentIndex(cell(view, 0, 1));
    view.columns = ['age', { key: 'id', width: 60 }, 'name'];
    await nextFrame();
    expect([0, 1, 2].map((column) => view.columnWidth(column))).to.deep.equal([150, 60, 100]);
    expect([columnOf(view), view.horizontalHeader().sortIndicatorSection()]).to.deep.equal([['7', '36', '52'], 0]);
    expect([view.currentIndex().column(), view.selectedKeys]).to.deep.equal([0, [2]]);
  });

  it('shows every row when keys repeat or are missing, and names the first fault', async () => {
    const errors = reportedErrors();
    const view = await table({ items: [...people(), { id: 2, name: 'Twin' }, { name: 'None' }] });
    const edits = emissions(view.itemEdited);
    expect(columnOf(view)).to.deep.equal(['Ada', 'Cy', 'Bo', 'Twin', 'None']);
    view.model().setData(cell(view, 3), 'x');
    expect(edits[0][0].item).to.equal(view.items[3]);
    view.items = [{ name: 'None' }];
    await settled();
    expect(errors.map(String).join('\n')).to.match(
      /item 1 and item 3 have the same key, 2.*\n.*key of item 0 is undefined/,
    );
  });

  it('keeps its rows when the key function throws', async () => {
    const errors = reportedErrors();
    const view = await table({ itemKey: (item) => item.id });
    view.items = [null];
    expect([columnOf(view), errors.length]).to.deep.equal([['Ada', 'Cy', 'Bo'], 1]);
  });

  it('shows plain values, repeated too, without columns or a key', async () => {
    const view = await dataView({ items: ['b', 'a', 'b'], selectedKeys: ['a'] }, QListView);
    view.items = ['a', 'b'];
    expect([columnOf(view), view.selectedIndexes()[0].row()]).to.deep.equal([['a', 'b'], 0]);
  });

  it('works through a proxy of the program', async () => {
    const view = await table();
    const proxy = new QSortFilterProxyModel();
    proxy.setSourceModel(view.model());
    proxy.setFilterFixedString('o');
    view.setModel(proxy);
    view.setCurrentIndex(cell(view, 0));
    view.items = [{ id: 9, name: 'Jo' }, ...people()];
    expect([columnOf(view), view.selectedKeys, view.currentIndex().row()]).to.deep.equal([['Jo', 'Bo'], [3], 1]);
  });

  it('shows the slots for loading and for no rows', async () => {
    const view = await table({ items: [], loading: true });
    view.innerHTML = '<p slot="empty">Nobody</p><p slot="loading">Wait</p>';
    const state = async () => {
      await nextFrame();
      const shown = [...view.children].filter((each) => each.checkVisibility());
      return [shown.map((each) => each.slot).join(), view.shadowRoot.querySelector('[role=grid]').ariaBusy];
    };
    expect(await state()).to.deep.equal(['loading', 'true']);
    view.loading = false;
    expect(await state()).to.deep.equal(['empty', null]);
    view.items = people();
    expect(await state()).to.deep.equal(['', null]);
  });
});

describe("a view's columns", () => {
  const one = (value, column, more) =>
    dataView({
      items: frozen([{ id: 1, value }]),
      itemKey: 'id',
      columns: [{ key: 'value', editable: true, ...column }],
      ...more,
    });
  const euros = { format: { style: 'currency', currency: 'EUR' } };
  const choices = [
    { value: 'o', label: 'Open' },
    { value: 'c', label: 'Closed' },
  ];

  for (const [lang, value, column, text, pasted, stored] of [
    ['de', 1234.5, euros, '1.234,50\u00a0€', '2.000,25 €', 2000.25],
    ['en', 1234.5, euros, '€1,234.50', '-€3.10', -3.1],
    ['en', 0.13, { format: { style: 'percent' } }, '13%', '7%', 0.07],
    ['de', '2024-03-05', { type: 'date' }, '5.3.2024', '24.12.2025', '2025-12-24'],
    [
      'en-US',
      new Date(2024, 2, 5),
      { format: { dateStyle: 'medium' } },
      'Mar 5, 2024',
      'Jan 2, 2020',
      new Date(2020, 0, 2),
    ],
    ['en', 'o', { choices }, 'Open', 'closed', 'c'],
    ['en', false, {}, 'false', 'TRUE', true],
    ['en', 5, { format: (count) => `${count} pcs` }, '5 pcs', '', null],
    ['en', '007', {}, '007', '=1+1', '=1+1'],
  ]) {
    it(`shows ${text} in ${lang}, and reads "${pasted}"`, async () => {
      const view = await one(value, column, { lang });
      const edits = emissions(view.itemEdited);
      expect(cell(view, 0).data()).to.equal(text);
      expect(view.model().setData(cell(view, 0), text)).to.equal(true);
      view.model().setData(cell(view, 0), pasted);
      expect(edits.map(([edit]) => edit.value)).to.deep.equal([stored]);
    });
  }

  it('stores a number that is what the format had rounded to', async () => {
    const view = await one(12.6, { format: { maximumFractionDigits: 0 } });
    view.model().setData(cell(view, 0), '13');
    expect(cell(view, 0).data(Qt.ItemDataRole.EditRole)).to.equal(13);
  });

  it('refuses what setData() is given, as it does what is typed', async () => {
    for (const [value, column, input, reason] of [
      [1, {}, 'abc', 'Enter a number.'],
      [1, { validate: (number) => number < 0 && 'Too low' }, '-1', 'Too low'],
      ['2024-03-05', { type: 'date' }, '2024-02-30', 'Enter a date.'],
      ['o', { choices }, 'Ajar', 'Choose one of the listed values.'],
    ]) {
      const view = await one(value, column);
      const [edits, refusals] = [emissions(view.itemEdited), emissions(view.editRefused)];
      expect(view.model().setData(cell(view, 0), input)).to.equal(false);
      expect([edits, refusals.map(([each]) => each.reason)]).to.deep.equal([[], [reason]]);
    }
  });

  it('keeps a refused edit open, and says why', async () => {
    const validate = (age) => age > 150 && '<b>Too old</b>';
    const view = await table({ columns: ['name', { key: 'age', editable: true, validate }] });
    const [edits, note] = [emissions(view.itemEdited), view.shadowRoot.querySelector('[role=alert]')];
    const refusals = emissions(view.editRefused);
    await click(pointOf(view, cell(view, 0, 1)));
    await type('200');
    await key('Return Tab');
    await click(pointOf(view, cell(view, 2, 0)));
    await nextFrame();
    expect([QApplication.focusWidget().text, note.textContent, note.checkVisibility()]).to.deep.equal([
      '200',
      '<b>Too old</b>',
      true,
    ]);
    expect(refusals.map(([each]) => each.value)).to.deep.equal([200]);
    await key('End Backspace Return');
    await nextFrame();
    expect([edits.map(([edit]) => [edit.key, edit.value]), note.hidden]).to.deep.equal([[[1, 20]], true]);
  });

  it('edits a date in its own form, and checks a box with Space', async () => {
    for (const [value, column, keys, stored] of [
      ['2024-03-05', { type: 'date' }, 'F2 Home Up Return', '2024-04-05'],
      [false, {}, 'Space', true],
    ]) {
      const view = await one(value, column, { lang: 'en-US' });
      const edits = emissions(view.itemEdited);
      view.setFocus();
      await key(keys);
      await settled();
      expect(edits.map(([edit]) => edit.value)).to.deep.equal([stored]);
    }
  });

  it("shows a cell's text as text", async () => {
    const view = await one('<img src=x>', { cell: (value) => `${value}!` });
    expect(view.shadowRoot.querySelector('[role=gridcell]').textContent).to.equal('<img src=x>!');
  });

  it('lets a button in a cell be clicked, though the press repaints the cell', async () => {
    const clicked = [];
    const node = (name) =>
      Object.assign(document.createElement('button'), { textContent: name, onclick: () => clicked.push(name) });
    const template = (name) => html`<button @click=${() => clicked.push(name)}>${name}</button>`;
    for (const content of [node, template]) {
      const view = await table({ columns: [{ key: 'name', cell: content }] });
      await press([...view.shadowRoot.querySelectorAll('button')].find((each) => each.textContent === 'Cy'));
      await nextFrame();
      await release();
    }
    expect(clicked).to.deep.equal(['Cy', 'Cy']);
  });

  it('edits choices in a combo box, and in an editor of its own', async () => {
    const view = await one('o', { choices });
    const edits = emissions(view.itemEdited);
    view.setFocus();
    await until(() => {
      view.closeEditor(view.indexWidget(cell(view, 0)) ?? view);
      view.edit(cell(view, 0));
      return QApplication.focusWidget().inherits('QComboBox');
    });
    await key('C');
    expect(edits).to.deep.equal([]);
    await key('Return');
    await settled();
    await key('F2 F4 Down Return');
    await settled();
    view.items = [{ id: 1, value: 5 }];
    view.columns = [{ key: 'value', editable: true, editor: (parent) => new QSlider(parent) }];
    await key('F2 Up Return');
    await settled();
    expect(edits.map(([edit]) => edit.value)).to.deep.equal(['c', 'c', 6]);
  });

  it('pins a column, wherever it moves', async () => {
    const view = await table({ columns: ['name', { key: 'age', pinned: 'start' }] });
    const pins = () => [0, 1].map((column) => view.columnPinned(column));
    expect(pins()).to.deep.equal([null, 'start']);
    view.columns = [{ key: 'age', pinned: 'start' }, 'name'];
    expect(pins()).to.deep.equal(['start', null]);
    view.columns = ['age', 'name'];
    expect(pins()).to.deep.equal([null, null]);
  });

  it('sorts naturally, by locale, plainly or by a function', async () => {
    const items = frozen(['a10', 'ä', 'a2', 'Z'].map((name) => ({ name })));
    for (const [lang, compare, sorted] of [
      ['de', undefined, 'ä a2 a10 Z'],
      ['sv', 'locale', 'a10 a2 Z ä'],
      ['de', 'plain', 'Z a10 a2 ä'],
      ['de', (a, b) => a.length - b.length, 'ä Z a2 a10'],
    ]) {
      const view = await dataView({ lang, items, columns: [{ key: 'name', compare, sort: 'ascending' }] });
      expect(columnOf(view).join(' ')).to.equal(sorted);
    }
  });

  it('sorts naturally and by locale in a QSortFilterProxyModel', () => {
    const proxy = new QSortFilterProxyModel();
    const sorted = () => [0, 1, 2, 3].map((row) => proxy.index(row, 0).data()).join(' ');
    proxy.setSourceModel(new QStringListModel(['a10', 'ä', 'a2', 'Z']));
    proxy.sort(0);
    Object.assign(proxy, { naturalSort: true, sortLocale: 'de' });
    expect(sorted()).to.equal('ä a2 a10 Z');
    proxy.sortLocale = 'sv';
    expect(sorted()).to.equal('a2 a10 Z ä');
  });

  it('names what is wrong with a column, and keeps the old ones', async () => {
    const errors = reportedErrors();
    const view = await table();
    view.columns = [{ key: 'age', align: 'right' }];
    expect(String(errors[0])).to.contain('columns: align of column "age": expected one of start, center, end');
    expect(view.model().columnCount()).to.equal(2);
  });
});
