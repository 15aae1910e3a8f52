import { expect } from 'chai';
import { describeKeys, QDate, QSortFilterProxyModel, QStandardItemModel, QTableView, QTreeView, Qt } from 'cutelit';
import { readTable, writeTable } from '../../packages/widgets/item-views/clipboard/table-text.ts';
import { click, key, type } from '../support/input.js';
import { emissions, mount } from '../support/page.js';
import { center, frames, Numbers, shown, standard, until } from './support.js';

function modelOf(rows) {
  const model = new QStandardItemModel(rows.length, rows[0].length);
  rows.forEach((row, down) =>
    row.forEach((value, at) => value === null || model.setData(model.index(down, at), value)),
  );
  return model;
}

const valuesOf = (model) =>
  Array.from({ length: model.rowCount() }, (_, row) =>
    Array.from({ length: model.columnCount() }, (_, at) => model.index(row, at).data(Qt.ItemDataRole.EditRole) ?? null),
  );

async function sheet(model, properties, Type = QTableView) {
  const view = await shown(Type, Array.isArray(model) ? modelOf(model) : model, {
    rangeClipboard: true,
    ...properties,
  });
  await view.pasteRange('');
  view.setFocus();
  return view;
}

const goTo = (view, row, column) => view.setCurrentIndex(view.model().index(row, column));

/** Sends the event that a browser's Edit menu does, and returns its data. */
function browserEvent(name, formats = {}) {
  const event = new ClipboardEvent(name, { bubbles: true, cancelable: true, clipboardData: new DataTransfer() });
  const data = new Map(Object.entries(formats));
  const clipboardData = { getData: (format) => data.get(format) ?? '', setData: (...entry) => data.set(...entry) };
  document.body.dispatchEvent(Object.defineProperty(event, 'clipboardData', { value: clipboardData }));
  return Object.fromEntries(data);
}

describe('tab-separated text', () => {
  const PIECES = ['a', '"', '""', '\t', '\n', '\r', ' ', "'", '=', '+', '-', '@', '1', '.', 'é', '😀', '\ufeff', '＝'];
  function generator(seed) {
    const below = (count) => ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) >>> 8) % count;
    const text = (most) => Array.from({ length: below(most) }, () => PIECES[below(PIECES.length)]).join('');
    return { below, text };
  }

  it('reads back any table that it writes, and writes no formula', () => {
    const { below, text } = generator(20);
    for (let round = 0; round < 5000; round++) {
      const width = 1 + below(3);
      const cell = () => text(5).replace(/\r+\n/g, '\n');
      const rows = Array.from({ length: 1 + below(3) }, () => Array.from({ length: width }, cell));
      const written = writeTable(rows);
      expect(readTable(written, !!below(2)), JSON.stringify(written)).to.eql(rows);
      for (const each of rows.flat().map((value) => writeTable([[value]]).replace(/^"(.*)"$/s, '$1')))
        if (/^\s*[=+\-@]./s.test(each)) expect(each).to.match(/^-[\d. ]+$/);
    }
  });

  it('loses no letter of any text', () => {
    const { text } = generator(7);
    const letters = (each) => each.replace(/["'\s]/g, '');
    for (let round = 0; round < 5000; round++) {
      const input = text(14);
      expect(letters(readTable(input).flat().join(''))).to.equal(letters(input));
    }
  });

  it('keeps the quotation marks that a spreadsheet leaves bare', () => {
    expect(readTable('"a"\t5" nail\t"b" c\t"x\r\ny"\r\n', true)).to.eql([['"a"', '5" nail', '"b" c', 'x\ny']]);
    expect(readTable('"a"\t\n')).to.eql([['a', '']]);
  });
});

describe('rangeClipboard', () => {
  it('copies and pastes by the keys, with the values behind the text', async () => {
    const rows = [
      ['=1+1', 0.1 + 0.2],
      ['a\tb', -5],
      ['x', 1],
      ['y', 2],
    ];
    const view = await sheet(rows);
    await click(center(view, view.model().index(0, 0)));
    await key('Shift+Down Shift+Right Ctrl+C Ctrl+V');
    expect(valuesOf(view.model())).to.eql(rows);
    await key('Left Down Ctrl+V');
    await until(() => view.model().index(3, 1).data() === -5);
    expect(valuesOf(view.model()).slice(2)).to.eql(rows.slice(0, 2));
    expect(view.selectedIndexes()).to.have.length(4);
    const area = (await mount('<textarea></textarea>'))('textarea');
    await click(area);
    await key('Ctrl+V');
    await until(() => area.value);
    expect(area.value).to.equal(`'=1+1\t0.3\n"a\tb"\t-5\n`);
    expect(describeKeys(view).map(({ description }) => description)).to.include.members([
      'Copy the selected cells',
      'Paste into the cells',
    ]);
  });

  it('leaves the keys to an open editor', async () => {
    const view = await sheet([['ab', 'c']]);
    goTo(view, 0, 0);
    await key('F2');
    await until(() => view.indexWidget(view.currentIndex()));
    await key('Ctrl+C End Ctrl+V');
    await type('\n');
    await until(() => view.model().index(0, 0).data() !== 'ab');
    expect(valuesOf(view.model())).to.eql([['abab', 'c']]);
  });

  it("follows the order shown, and answers the browser's events", async () => {
    const view = await sheet(standard(['a|b|<c>', 'd|e|f', 'g|h|i']));
    view.setColumnPinned(2, 'start');
    view.hideColumn(0);
    view.hideRow(1);
    view.selectAll();
    const copied = browserEvent('copy');
    expect(copied['text/plain']).to.equal('<c>\tb\r\ni\th\r\n');
    const page = new DOMParser().parseFromString(copied['text/html'], 'text/html');
    expect([...page.querySelectorAll('td')].map((cell) => cell.textContent)).to.eql(['<c>', 'b', 'i', 'h']);
    browserEvent('paste', { 'text/plain': '1\t2\n3\t4' });
    expect(valuesOf(view.model()).join(' ')).to.equal('a,2,1 d,e,f g,4,3');
    view.rangeClipboard = false;
    expect(browserEvent('copy')).to.eql({});
  });

  it('reads values in the locale, and says what it has refused', async () => {
    const view = await sheet(
      [
        [1, new QDate(2020, 1, 1), 'a'],
        [2, null, 'b'],
        [3, null, 'c'],
      ],
      { lang: 'de' },
    );
    const model = view.model();
    model.item(0, 2).setEditable(false);
    const refusals = emissions(view.clipboardRefused);
    goTo(view, 0, 0);
    await view.pasteRange('1.234,5\t3.2.2021\tz\tmore\n<b>1</b>\t2021-12-24\t007\n9007199254740993\t31.2.2021\t\n');
    expect(
      valuesOf(model).map((row) => row.map((each) => (each instanceof QDate ? each.toString('yyyy-MM-dd') : each))),
    ).to.eql([
      [1234.5, '2021-02-03', 'a'],
      [2, '2021-12-24', '007'],
      [3, null, ''],
    ]);
    const [{ cells, message }] = refusals.flat();
    expect(cells.map(({ index, cause }) => `${index.row()} ${index.column()} ${cause}`)).to.eql([
      '0 2 read-only',
      '1 0 invalid',
      '2 0 invalid',
      '2 1 invalid',
      '-1 -1 outside',
    ]);
    expect(document.body.lastElementChild.shadowRoot.querySelector('[role=alert]').textContent).to.equal(message);
    await key('Esc');
  });

  it('stores other spellings as they are meant, or not at all', async () => {
    const view = await sheet([[0, null]], { lang: 'en-US' });
    const pasted = async (start, text) => {
      const index = view.model().index(0, 0);
      view.model().setData(index, start);
      view.setCurrentIndex(index);
      await view.pasteRange(text);
      return index.data() instanceof QDate ? index.data().toString('yyyy-MM-dd') : index.data();
    };
    const numbers = { ' 7 ': 7, '1.25E+1': 12.5, '１２': 12, '−2': -2, '1,234.5': 1234.5, '12,5': 12.5 };
    for (const text of ['(12.5)', '12.5-', '$7', '1.234,5', '1 234,5']) numbers[text] = 0;
    for (const [text, value] of Object.entries(numbers)) expect(await pasted(0, text), text).to.equal(value);
    expect(await pasted(new QDate(2000, 1, 1), '3/15/2024')).to.equal('2024-03-15');
    for (const text of ['15/03/2024', '15.03.2024', '2024/03/15', '15 Mar 2024', '45366'])
      expect(await pasted(new QDate(2000, 1, 1), text), text).to.be.oneOf(['2000-01-01', '2024-03-15']);
    await key('Esc');
  });

  it('fills a selection with one value, and in selected rows only the current column', async () => {
    const view = await sheet(standard(['a|b', 'c|d']));
    view.selectAll();
    await view.pasteRange('x');
    expect(valuesOf(view.model()).join()).to.equal('x,x,x,x');
    const tree = await sheet(standard(['a|b', ['c|d'], 'e|f', ['g|h']]), { selectionMode: 3 }, QTreeView);
    tree.expand(tree.model().index(0, 0));
    goTo(tree, 0, 1);
    tree.selectAll();
    await tree.pasteRange('x\r\n');
    expect(browserEvent('copy')['text/plain']).to.equal('a\tx\r\nc\tx\r\ne\tx\r\n');
  });

  it('keeps a row together while the values sort and filter it', async () => {
    const [source, proxy] = [standard(['a|1', 'b|2', 'c|3']), new QSortFilterProxyModel()];
    proxy.setSourceModel(source);
    proxy.sort(0);
    proxy.setFilterRegularExpression('[a-y]');
    const view = await sheet(proxy);
    goTo(view, 0, 0);
    await view.pasteRange('y\tA\nz\tB\nd\tC');
    expect(valuesOf(source).join(' ')).to.equal('y,A z,B d,C');
  });

  it('leaves text to declared columns, and passes on their reasons', async () => {
    const view = await sheet(null);
    view.columns = [
      { key: 'name', editable: true },
      {
        key: 'share',
        editable: true,
        pinned: 'start',
        format: { style: 'percent' },
        validate: (share) => share > 1 && 'Too much.',
      },
    ];
    view.items = [
      { name: 'a', share: 0.1 },
      { name: 'b', share: 0.2 },
    ];
    await until(() => view.model()?.rowCount());
    expect(view.columnPinned(1)).to.equal('start');
    const [edits, refusals] = [emissions(view.itemsEdited), emissions(view.clipboardRefused)];
    goTo(view, 0, 1);
    await view.pasteRange('50%\tx\n500%\ty');
    await frames();
    expect(edits.flat(2)).to.eql([
      { name: 'x', share: 0.5 },
      { name: 'y', share: 0.2 },
    ]);
    expect(refusals.flat()[0].cells.map(({ reason }) => reason)).to.eql(['Too much.']);
    await key('Esc');
  });

  it('refuses a range that is too large, without reading it', async () => {
    const model = new Numbers(5_000_000);
    const view = await sheet(model);
    const refusals = emissions(view.clipboardRefused);
    goTo(view, 0, 0);
    await view.pasteRange('x\n'.repeat(100_001));
    view.selectAll();
    view.copyRange();
    expect(refusals.flat().map(({ action }) => action)).to.eql(['paste', 'copy']);
    expect(model.edits.size).to.equal(0);
    expect(model.asked.size).to.be.below(200);
    await key('Esc');
  });
});
