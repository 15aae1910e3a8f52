import { expect } from 'chai';
import { QMainWindow, QStandardItem, QStandardItemModel, QTableView, QWidget } from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { embed, owned } from '../support/page.js';

const fixture = async (name) => (await fetch(`/test/settings/${name}-v1.json`)).text();
const numbers = (rect) => [rect.x(), rect.y(), rect.width(), rect.height()];
const changed = (text, fields) => JSON.stringify({ ...JSON.parse(text), ...fields });
const NO_STATES = [undefined, null, 7, '', '{', 'null', '[]', '{}'];

describe("a header's state", () => {
  function table(columns) {
    const view = new QTableView();
    view.setModel(owned(new QStandardItemModel(2, columns)));
    embed(view);
    return [view, view.horizontalHeader()];
  }
  const layoutOf = (header) =>
    Array.from({ length: header.count() }, (_, at) => header.logicalIndex(at))
      .map((logical) => `${logical}:${header.sectionSize(logical)}`)
      .join(' ');

  it('reads version 1, and the view follows', async () => {
    const [view, header] = table(4);
    ['a', 'b'].forEach((text, row) => view.model().setItem(row, 1, new QStandardItem(text)));
    view.sortingEnabled = true;
    view.sortByColumn(1, 0);
    expect(header.restoreState(await fixture('header'))).to.equal(true);
    const first = view.model().index(0, 1);
    expect([layoutOf(header), view.visualRect(first).x(), first.data()]).to.eql(['3:90 0:90 1:50 2:0', 180, 'b']);
    expect(JSON.parse(header.saveState())).to.eql(JSON.parse(await fixture('header')));
    header.showSection(2);
    expect(header.sectionSize(2)).to.equal(70);
  });

  it('fits a model with more or fewer columns, or one that is filled later', async () => {
    const state = await fixture('header');
    const [[, more], [, fewer], [late, empty]] = [5, 2, 0].map(table);
    for (const header of [more, fewer, empty]) header.restoreState(state);
    expect([more, fewer].map(layoutOf)).to.eql(['3:90 0:90 1:50 2:0 4:90', '0:90 1:50']);
    expect(JSON.parse(empty.saveState())).to.eql(JSON.parse(state));
    for (let column = 0; column < 4; column++) late.model().insertColumns(column, 1);
    expect(layoutOf(empty)).to.equal('3:90 0:90 1:50 2:0');
  });

  it('changes nothing when it is broken', async () => {
    const [view, header] = table(4);
    const [state, before] = [await fixture('header'), header.saveState()];
    const faults = [
      ...Object.keys(JSON.parse(state)).flatMap((name) => [{ [name]: undefined }, { [name]: 'x' }]),
      ...[
        [0, 1, 2],
        [0, 0, 1, 2],
        [0, 1, 2, 4],
      ].map((order) => ({ order })),
      ...[[null], [[4, {}]], [[0, null]], [[0, { size: -1 }]], [[0, { mode: 9 }]]].map((sections) => ({ sections })),
      { version: 2 },
      { unit: 0 },
      { maximumSectionSize: 3 },
    ];
    const others = [state.slice(0, -9), view.verticalHeader().saveState(), view.saveGeometry()];
    for (const each of [...NO_STATES, ...others, ...faults.map((fault) => changed(state, fault))])
      expect([header.restoreState(each), header.saveState()], `${each}`).to.eql([false, before]);
  });
});

describe('a saved geometry', () => {
  it('reads version 1, before the window is shown', async () => {
    const window = owned(new QWidget());
    expect(window.restoreGeometry(await fixture('geometry'))).to.equal(true);
    window.show();
    expect(numbers(window.geometry)).to.eql([120, 140, 400, 300]);
  });

  it('keeps the normal size of a maximised window, and is never minimised', async () => {
    const [first, second] = [owned(new QWidget()), owned(new QWidget())];
    first.setGeometry(50, 60, 300, 200);
    first.showMaximized();
    await nextFrame();
    first.showMinimized();
    second.restoreGeometry(first.saveGeometry());
    expect(second.windowState()).to.equal(2);
    second.showNormal();
    expect(numbers(second.geometry)).to.eql([50, 60, 300, 200]);
  });

  it('comes into view from a larger screen', async () => {
    const window = owned(new QWidget());
    window.restoreGeometry(changed(await fixture('geometry'), { pos: [5000, -900], size: [500, 9000] }));
    window.show();
    const { clientWidth, clientHeight } = document.documentElement;
    expect(numbers(window.geometry)).to.eql([clientWidth - 500, 33, 500, clientHeight - 33]);
  });

  it('leaves the size of a window in the page to the page', () => {
    const [first, second] = [new QMainWindow(), new QMainWindow()];
    embed(first);
    second.restoreGeometry(first.saveGeometry());
    embed(second);
    expect([second.style.width, second.style.left]).to.eql(['', '']);
  });

  it('changes nothing when it is broken', async () => {
    const window = owned(new QWidget());
    const [state, before] = [await fixture('geometry'), window.saveGeometry()];
    const faults = [
      { pos: [1] },
      { pos: undefined },
      { size: [1e9, 1] },
      { size: ['1', 1] },
      { state: 1 },
      { version: 2 },
    ];
    for (const each of [...NO_STATES, ...faults.map((fault) => changed(state, fault))])
      expect([window.restoreGeometry(each), window.saveGeometry()], `${each}`).to.eql([false, before]);
  });
});
