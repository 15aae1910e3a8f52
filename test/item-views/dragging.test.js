import { expect } from 'chai';
import { QListView, QPoint, QTableView, QTreeView, Qt } from 'cutelit';
import { key, move, press, release } from '../support/input.js';
import '../support/page.js';
import { center, frames, outline, shown, standard, until } from './support.js';

const { InternalMove, DragDrop } = QTreeView.DragDropMode;

async function drag(from, to, beforeRelease) {
  await press(from);
  await move(from.plus(new QPoint(15, 0)));
  await until(() => document.querySelector('body > [popover]'));
  await move(to);
  await beforeRelease?.();
  await release();
  await frames();
}

const below = (view, index) => center(view, index).plus(new QPoint(0, 10));

describe('dragging items', () => {
  it('reorders a list, and the item stays selected', async () => {
    const model = standard(['a', 'b', 'c']);
    const view = await shown(QListView, model, { dragDropMode: InternalMove });
    await drag(center(view, model.index(0, 0)), below(view, model.index(2, 0)));
    expect(outline(model)).to.deep.equal(['b', 'c', 'a']);
    expect(view.selectedIndexes().map((index) => index.data())).to.deep.equal(['a']);
  });

  it('moves a branch into another, but never into itself', async () => {
    const model = standard(['a', ['a1'], 'b']);
    const view = await shown(QTreeView, model, { dragDropMode: InternalMove });
    view.expandAll();
    const a = model.index(0, 0);
    await drag(center(view, a), center(view, model.index(0, 0, a)));
    expect(outline(model)).to.deep.equal(['a', ['a1'], 'b']);
    await drag(center(view, a), center(view, model.index(1, 0)));
    expect(outline(model)).to.deep.equal(['b', ['a', ['a1']]]);
  });

  it('copies or moves to another view', async () => {
    const [first, second] = [standard(['a', 'b']), standard(['x'])];
    const source = await shown(QListView, first, { dragDropMode: DragDrop });
    const target = await shown(QListView, second, { dragDropMode: DragDrop });
    await drag(center(source, first.index(0, 0)), below(target, second.index(0, 0)));
    source.defaultDropAction = Qt.DropAction.MoveAction;
    await drag(center(source, first.index(1, 0)), below(target, second.index(1, 0)));
    expect([outline(first), outline(second)]).to.deep.equal([['a'], ['x', 'a', 'b']]);
  });

  it('is called off by Escape', async () => {
    const model = standard(['a', 'b']);
    const view = await shown(QListView, model, { dragDropMode: InternalMove });
    await drag(center(view, model.index(0, 0)), below(view, model.index(1, 0)), () => key('Esc'));
    expect(outline(model)).to.deep.equal(['a', 'b']);
    expect(document.querySelector('body > [popover]')).to.be.null;
  });

  it('reorders the rows of a table that does not overwrite', async () => {
    const model = standard(['a|1', 'b|2']);
    const view = await shown(QTableView, model, { dragDropMode: InternalMove, dragDropOverwriteMode: false });
    await drag(center(view, model.index(0, 1)), below(view, model.index(1, 1)));
    expect([outline(model), model.index(1, 1).data()]).to.deep.equal([['b', 'a'], '1']);
  });
});

describe('a rubber band', () => {
  it('selects the icons that it touches', async () => {
    const model = standard([...'abcdefgh']);
    const view = await shown(QListView, model, {
      viewMode: QListView.ViewMode.IconMode,
      selectionMode: QListView.SelectionMode.ExtendedSelection,
    });
    await press(center(view, model.index(7, 0)).plus(new QPoint(0, 100)));
    await move(center(view, model.index(2, 0)));
    await release();
    expect(
      view
        .selectedIndexes()
        .map((index) => index.data())
        .sort(),
    ).to.deep.equal([...'cdgh']);
  });
});
