import { expect } from 'chai';
import { QAbstractItemView, QLineEdit, QPoint, QTableView, QTreeView } from 'cutelit';
import { click, isWebKit, key, move, press, release } from '../support/input.js';
import { emissions } from '../support/page.js';
import { cells, center, frames, shown, standard } from './support.js';

const rows = Array.from({ length: 30 }, (_, row) => Array.from({ length: 12 }, (_, at) => `${row}.${at}`).join('|'));
const headerOf = (view) => view.horizontalHeader?.() ?? view.header();
const orderOf = (header) => Array.from({ length: header.count() }, (_, at) => header.logicalIndex(at)).join(' ');

async function pinned(Type, properties) {
  const view = await shown(Type, standard(rows), properties);
  headerOf(view).stretchLastSection = false;
  headerOf(view).defaultSectionSize = 70;
  view.setColumnPinned(2, 'start');
  view.setColumnPinned(5, 'end');
  await frames();
  return view;
}

async function drag(from, by) {
  await press(from);
  await move(new QPoint(from.x() + by / 2, from.y()));
  await move(new QPoint(from.x() + by, from.y()));
  await release();
}

for (const Type of [QTableView, QTreeView]) {
  describe(`pinned columns of a ${Type === QTableView ? 'table' : 'tree'}`, () => {
    for (const layoutDirection of [0, 1]) {
      for (const horizontalScrollMode of Object.values(QAbstractItemView.ScrollMode)) {
        it(`shows what it reports, in direction ${layoutDirection} and scroll mode ${horizontalScrollMode}`, async () => {
          const view = await pinned(Type, { layoutDirection, horizontalScrollMode });
          const [bar, port, header] = [view.horizontalScrollBar(), view.viewport(), headerOf(view)];
          const rectOf = (column) => view.visualRect(view.model().index(1, column));
          const places = () => [2, 5].map((column) => rectOf(column).x());
          const ends = [0, port.clientWidth - 70];
          for (const part of [0, 0.37, 1]) {
            bar.value = Math.round(part * bar.maximum);
            await frames();
            expect(places()).to.eql(layoutDirection ? ends.toReversed() : ends);
            const y = rectOf(2).center().y();
            for (let x = 3; x < port.clientWidth; x += 11) {
              const index = view.indexAt(new QPoint(x, y));
              const at = port.mapToGlobal(new QPoint(x, y));
              const under = view.shadowRoot.elementsFromPoint(at.x() + 0.25, at.y() + 0.25);
              // WebKitGTK's scroll bar lies over the cells.
              if (isWebKit && under[0].matches('[part=scroller]')) continue;
              const texts = cells(view).filter((cell) => under.includes(cell));
              expect(texts.map((cell) => cell.textContent.trim())).to.include(index.data());
              expect(header.logicalIndexAt(x)).to.equal(index.column());
              if (x < 68 || x > port.clientWidth - 68) expect(texts).to.have.length(1);
            }
          }
          for (const column of [0, 11, 6, 3, 10, 1]) {
            view.setCurrentIndex(view.model().index(1, column));
            view.scrollTo(view.currentIndex());
            expect(rectOf(column).left()).to.be.at.least(70);
            expect(rectOf(column).right()).to.be.below(port.clientWidth - 70);
          }
          const { value } = bar;
          for (const column of [2, 5]) view.scrollTo(view.model().index(1, column));
          expect(bar.value).to.equal(value);
        });
      }
    }

    it('resizes a column at the end by its inner edge, and keeps moved ones on their side', async () => {
      const view = await pinned(Type);
      const header = headerOf(view);
      header.setSectionsMovable(true);
      const at = (x) => header.mapToGlobal(new QPoint(x, 10));
      await drag(at(header.sectionViewportPosition(5) + 2), -20);
      await drag(at(69), 10);
      expect([2, 5].map((column) => view.columnWidth(column))).to.eql([80, 90]);
      await drag(at(header.sectionViewportPosition(1) + 30), -170);
      expect(orderOf(header)).to.equal('2 1 0 3 4 6 7 8 9 10 11 5');
    });

    it('lets columns scroll while there is no room to pin them', async () => {
      const view = await pinned(Type);
      for (const column of [0, 1, 3, 4, 6]) view.setColumnPinned(column, 'start');
      for (let column = 0; column < 12; column++) {
        const index = view.model().index(0, column);
        view.scrollTo(index);
        expect(view.indexAt(view.visualRect(index).center()).column()).to.equal(column);
      }
      expect(view.columnPinned(6)).to.equal('start');
    });
  });
}

describe('pinning', () => {
  it('follows the model, and returns a freed column to its place', async () => {
    const view = await pinned(QTableView);
    const header = headerOf(view);
    const moves = emissions(header.sectionMoved);
    view.model().insertColumn(0);
    view.model().insertColumn(13);
    expect(orderOf(header)).to.equal('3 0 1 2 4 5 7 8 9 10 11 12 13 6');
    header.swapSections(0, 1);
    for (const column of [3, 6]) view.setColumnPinned(column, null);
    expect([header.sectionsMoved(), moves.length]).to.eql([false, 2]);
    expect(() => view.setColumnPinned(0, 'left')).to.throw("'start', 'end' or null");
    expect(() => view.verticalHeader().setSectionPinned(0, 'start')).to.throw('only columns');
  });

  it('is saved, and a state without it still loads', async () => {
    const header = headerOf(await pinned(QTableView));
    const other = headerOf(await shown(QTableView, standard(rows)));
    const [plain, state] = [other.saveState(), header.saveState()];
    expect(plain).not.to.include('pinned');
    expect(other.restoreState(state.replace('"end"', '"top"'))).to.equal(false);
    expect(other.restoreState(state)).to.equal(true);
    expect([other.sectionPinned(2), other.sectionPinned(5), orderOf(other)]).to.eql(['start', 'end', orderOf(header)]);
    other.restoreState(plain);
    expect([other.sectionPinned(2), other.logicalIndex(0)]).to.eql([null, 0]);
  });

  it('keeps widgets from covering a pinned column, and selects across the edge as shown', async () => {
    const view = await pinned(QTableView);
    const model = view.model();
    view.setIndexWidget(model.index(0, 0), new QLineEdit());
    view.horizontalScrollBar().value = 1;
    await click(center(view, model.index(0, 2)));
    expect(view.currentIndex().column()).to.equal(2);
    await click(center(view, model.index(1, 2)));
    await key('Shift+Right');
    expect(view.selectedIndexes().map((index) => index.data())).to.have.members(['1.2', '1.0']);
    expect(view.horizontalScrollBar().value).to.equal(0);
  });
});
