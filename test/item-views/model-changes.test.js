import { expect } from 'chai';
import { QModelIndex, QStandardItem, QTreeView } from 'cutelit';
import fc from 'fast-check';
import '../support/page.js';
import { shown, standard, texts } from './support.js';

describe('a tree under random changes', () => {
  it('shows the rows that a walk of the model gives', async () => {
    const view = await shown(QTreeView, null);
    view.setFixedSize(400, 5000);
    const steps = fc.array(fc.tuple(fc.nat(10), fc.nat(99), fc.nat(99)), { minLength: 25, maxLength: 40 });
    const run = (script) => {
      const model = standard(['a', ['b', 'c', ['d']], 'e']);
      const root = model.invisibleRootItem();
      const [open, hidden] = [new Set(), new Set()];
      const children = (item) => Array.from({ length: item.rowCount() }, (_, row) => item.child(row));
      const all = (item = root) => children(item).flatMap((child) => [child, ...all(child)]);
      const visible = (item) =>
        children(item).flatMap((child) =>
          hidden.has(child) ? [] : [child, ...(open.has(child) ? visible(child) : [])],
        );
      view.setModel(model);
      for (const [at, [kind, first, second]] of script.entries()) {
        const [item = root, other = root] = [first, second].map((pick) => all()[pick % (all().length + 1)]);
        const [index, row] = [item.index(), second % (item.rowCount() + 1)];
        if (kind < 3) item.insertRow(row, new QStandardItem(`${second} ${at}`));
        else if (kind === 3) model.sort(0, first % 2);
        else if (kind === 4) (view.expandAll(), all().forEach((each) => open.add(each)));
        else if (item === root) (view.collapseAll(), open.clear());
        else if (kind === 5) model.removeRow(index.row(), index.parent());
        else if (kind === 6) model.moveRow(index.parent(), index.row(), other.index(), 0);
        else if (kind === 7)
          (view.setRowHidden(index.row(), index.parent(), !hidden.has(item)), hidden.delete(item) || hidden.add(item));
        else (view.setExpanded(index, !open.has(item)), open.delete(item) || open.add(item));
        // A childless item that moves takes on whether the leaves of its new parent count as expanded.
        if (kind === 6 && item !== root && !item.rowCount())
          open[view.isExpanded(item.index()) ? 'add' : 'delete'](item);
        view.repaint();
        expect(texts(view)).to.deep.equal(visible(root).map((each) => each.text()));
      }
      view.selectionMode = QTreeView.SelectionMode.ExtendedSelection;
      view.selectAll();
      expect(view.selectedIndexes().map((index) => index.data())).to.have.members(texts(view));
      expect(view.indexAbove(new QModelIndex()).isValid()).to.be.false;
    };
    fc.assert(fc.property(steps, run), { seed: 4, numRuns: 30, endOnFailure: true });
  });
});
