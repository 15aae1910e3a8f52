import { expect } from 'chai';
import { QListView, QModelIndex, QSize, QTableView, QTreeView, Qt } from 'cutelit';
import { click, isChromium, key, move, press, release } from '../support/input.js';
import { areCollected } from '../support/page.js';
import { cells, center, frames, isInView, Numbers, shown, standard, texts, until } from './support.js';

const COUNT = 10_000_000;
const LAST = `Row ${COUNT - 1}`;

/** Made by script, since a real wheel waits for its tab to be in front. At this size the view scrolls by itself. */
function wheel(view, deltaY) {
  view.viewport().dispatchEvent(new WheelEvent('wheel', { deltaY, bubbles: true, cancelable: true }));
}

for (const Type of [QTreeView, QTableView, QListView]) {
  describe(`${Type.name} with ten million rows`, () => {
    it('asks only for the rows in view', async () => {
      const model = new Numbers(COUNT);
      const view = await shown(Type, model);
      expect(Math.max(...model.asked)).to.be.within(5, 15);
      view.scrollTo(model.index(5e6, 0), Type.ScrollHint.PositionAtTop);
      await frames();
      expect([...model.asked].filter((row) => row > 15 && Math.abs(row - 5e6) > 15)).to.be.empty;
      expect(isInView(view, 'Row 5000000')).to.be.true;
      expect(cells(view).length).to.be.below(32);
    });

    it('reaches the last by End, and selects all in one range', async () => {
      const model = new Numbers(COUNT);
      const view = await shown(Type, model, { selectionMode: Type.SelectionMode.ExtendedSelection });
      view.setFocus();
      await key('Ctrl+End Ctrl+A');
      await frames();
      expect(isInView(view, LAST)).to.be.true;
      expect(view.selectionModel().selection.length).to.equal(1);
      expect(model.asked.size).to.be.below(60);
    });

    it('reaches the last by the scroll bar, and by the wheel a few rows at a time', async () => {
      const view = await shown(Type, new Numbers(COUNT));
      const scroller = view.shadowRoot.querySelector('[part~=scroller]');
      const bar = view.verticalScrollBar();
      scroller.scrollTop = scroller.scrollHeight;
      await until(() => isInView(view, LAST));
      wheel(view, -120);
      await until(() => bar.value < bar.maximum);
      expect(bar.maximum - bar.value).to.be.below(12);
      wheel(view, 240);
      await until(() => isInView(view, LAST));
    });

    it('keeps the current item for the screen reader while its row is far away', async () => {
      const view = await shown(Type, new Numbers(COUNT));
      view.setFocus();
      await key('Down');
      const field = view.shadowRoot.activeElement;
      const active = () => view.shadowRoot.getElementById(field.getAttribute('aria-activedescendant'));
      const before = active();
      view.scrollToBottom();
      await frames();
      expect(active()).to.equal(before);
      expect(before.textContent).to.contain('Row 1');
      expect(isInView(view, 'Row 1')).to.be.false;
      expect(view.shadowRoot.activeElement).to.equal(field);
      await key('Down');
      await until(() => isInView(view, 'Row 2'));
    });

    it('pages by about a screenful', async () => {
      const view = await shown(Type, new Numbers(COUNT));
      view.setFocus();
      await key('PgDown PgDown');
      const row = view.currentIndex().row();
      expect(row / 2).to.be.closeTo(view.verticalScrollBar().pageStep, 1);
      expect(isInView(view, `Row ${row}`)).to.be.true;
      await key('PgUp PgUp');
      expect(view.currentIndex().row()).to.equal(0);
    });

    (isChromium ? it : it.skip)('is collected while its model lives on', async () => {
      const model = new Numbers(COUNT);
      const make = async () => {
        const view = document.body.appendChild(new Type());
        view.setModel(model);
        await frames();
        view.remove();
        return new WeakRef(view);
      };
      expect(await areCollected([await make()])).to.be.true;
      expect(model.rowCount()).to.equal(COUNT);
    });
  });
}

describe('large views', () => {
  it('scrolls while a selection is dragged past the edge', async () => {
    const model = new Numbers(1000);
    const view = await shown(QListView, model, { selectionMode: QListView.SelectionMode.ExtendedSelection });
    await press(center(view, model.index(2, 0)));
    await move({ x: 100, y: view.getBoundingClientRect().bottom + 60 });
    await until(() => view.currentIndex().row() > 25);
    await release();
    expect(view.selectedIndexes().length).to.equal(view.currentIndex().row() - 1);
  });

  it('keeps only the columns in view', async () => {
    const model = new Numbers(100, 100_000);
    const view = await shown(QTableView, model);
    view.setFocus();
    await key('End');
    await frames();
    expect(cells(view).length).to.be.below(60);
    expect(view.visualRect(model.index(0, 99_999)).right()).to.be.within(100, 400);
  });

  it('gives rows the heights that they ask for', async () => {
    const model = standard(Array.from({ length: 50 }, (_, row) => `${row}`));
    for (const row of [1, 47, 48]) model.setData(model.index(row, 0), new QSize(10, 70), Qt.ItemDataRole.SizeHintRole);
    const view = await shown(QTreeView, model);
    expect(view.visualRect(model.index(2, 0)).top() - view.visualRect(model.index(1, 0)).top()).to.equal(70);
    view.setFocus();
    await key('End');
    await frames();
    expect(isInView(view, '49')).to.be.true;
  });

  it('fetches more when the end comes into view', async () => {
    class Paged extends Numbers {
      canFetchMore = (parent) => !parent.isValid() && this.count < 200;

      fetchMore() {
        this.beginInsertRows(new QModelIndex(), this.count, this.count + 49);
        this.count += 50;
        this.endInsertRows();
      }
    }
    const model = new Paged(0);
    const view = await shown(QListView, model);
    await until(() => model.count);
    await frames();
    expect(model.count).to.equal(50);
    view.scrollToBottom();
    await until(() => model.count === 100);
  });

  it('shows a tree that is 5,000 levels deep', async () => {
    let items = [{ name: 'bottom' }];
    for (let level = 1; level < 5000; level++) items = [{ name: 'level', children: items }];
    const view = await shown(QTreeView, items, { indentation: 0 });
    view.expandAll();
    view.scrollToBottom();
    await frames();
    expect(texts(view).at(-1)).to.equal('bottom');
  });

  it('takes a plain array', async () => {
    const view = await shown(QTreeView, [{ name: 'src', size: 3, children: [{ name: 'main.ts', size: 2 }] }]);
    await click(view.viewport().mapToGlobal(view.visualRect(view.model().index(0, 0)).topLeft()));
    await key('Right');
    expect(texts(view)).to.deep.equal(['src', '3', 'main.ts', '2']);
    expect(() => view.setModel({})).to.throw(/QAbstractItemModel, an array or null/);
  });
});
