import 'axe-core/axe.min.js';
import { expect } from 'chai';
import { QHeaderView, QListView, QModelIndex, QTableView, QToolTip, QTreeView, Qt } from 'cutelit';
import { click, key, move } from '../support/input.js';
import '../support/page.js';
import { cells, center, frames, Numbers, outline, shown, standard, texts, until } from './support.js';

const Role = Qt.ItemDataRole;

describe('roles for assistive technology', () => {
  for (const [Type, rows, role] of [
    [QTreeView, ['a', ['b'], 'c'], 'tree'],
    [QTreeView, ['a|1', ['b|2'], 'c|3'], 'treegrid'],
    [QTableView, ['a|1', 'c|3'], 'grid'],
    [QListView, ['a', 'c'], 'listbox'],
  ]) {
    it(`make a sound ${role}`, async () => {
      const model = standard(rows);
      model.item(1).setCheckable(true);
      const view = await shown(Type, model);
      view.setFocus();
      await key('Right Down');
      expect(view.shadowRoot.activeElement.role).to.equal(role);
      const { violations } = await window.axe.run(view);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].failureSummary}`)).to.deep.equal([]);
    });
  }

  it('give a tree item its level, place and state', async () => {
    const view = await shown(QTreeView, standard(['a', ['b', 'c']]));
    view.expandAll();
    await frames();
    const facts = cells(view).map((cell) =>
      [cell.ariaLevel, cell.ariaPosInSet, cell.ariaSetSize, cell.ariaExpanded].join(),
    );
    expect(facts).to.deep.equal(['1,1,1,true', '2,1,2,', '2,2,2,']);
  });
});

describe('what views show', () => {
  it('takes colours, alignment, icons and tool tips from the roles', async () => {
    const model = standard(['a']);
    const index = model.index(0, 0);
    model.setData(index, 'rgb(1, 2, 3)', Role.ForegroundRole);
    model.setData(index, 'rgb(4, 5, 6)', Role.BackgroundRole);
    model.setData(index, Qt.AlignmentFlag.AlignRight, Role.TextAlignmentRole);
    model.setData(index, () => document.createElement('canvas'), Role.DecorationRole);
    model.setData(index, 'A tip', Role.ToolTipRole);
    const view = await shown(QListView, model);
    const { color, backgroundColor, textAlign } = getComputedStyle(cells(view)[0]);
    expect([color, backgroundColor, textAlign]).to.deep.equal(['rgb(1, 2, 3)', 'rgb(4, 5, 6)', 'end']);
    expect(cells(view)[0].querySelector('canvas')).to.exist;
    await move(center(view, index));
    await until(() => QToolTip.text() === 'A tip');
    QToolTip.hideText();
  });

  it('mirrors a table from right to left', async () => {
    const model = standard(['a|b']);
    const view = await shown(QTableView, model, { layoutDirection: Qt.LayoutDirection.RightToLeft });
    const [a, b] = cells(view).map((cell) => cell.getBoundingClientRect());
    expect(a.left).to.equal(b.right);
    await click(cells(view)[1]);
    expect(view.currentIndex().data()).to.equal('b');
  });

  it('stretches columns, and fits them to their contents', async () => {
    const view = await shown(QTableView, standard(['a rather long text, wider than a column|b|c']));
    const header = view.horizontalHeader();
    header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch);
    header.setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents);
    await frames();
    const text = cells(view)[0].querySelector('[part=text]');
    expect(text.clientHeight).to.equal(text.scrollHeight);
    expect(view.columnWidth(0)).to.be.above(150);
    expect(view.columnWidth(1)).to.be.closeTo(view.columnWidth(2), 1);
    expect(header.length()).to.equal(view.viewport().width);
  });

  it('leaves room for its scroll bars, and drops them when all fits', async () => {
    const view = await shown(QTreeView, new Numbers(100));
    const scroller = view.shadowRoot.querySelector('[part=scroller]');
    expect(view.viewport().width).to.equal(scroller.clientWidth);
    expect([view.header().length(), scroller.scrollWidth]).to.deep.equal([scroller.clientWidth, scroller.clientWidth]);

    const table = await shown(QTableView, new Numbers(9, 3));
    const bars = [table.horizontalScrollBar(), table.verticalScrollBar()];
    const [across, down] = [table.horizontalHeader(), table.verticalHeader()];
    const needed = [across.length() + down.width + 2, down.length() + across.height + 2];
    table.setFixedSize(needed[0] - 40, needed[1] - 40);
    await frames();
    expect(bars.map(({ maximum }) => maximum > 0)).to.deep.equal([true, true]);
    table.setFixedSize(needed[0] + 1, needed[1] + 1);
    await frames();
    expect(bars.map(({ maximum }) => maximum)).to.deep.equal([0, 0]);
  });

  it('shows a span as one cell', async () => {
    const table = await shown(QTableView, standard(['a|b', 'c|d']));
    const tree = await shown(QTreeView, standard(['a|b', 'c|d']));
    table.setSpan(0, 0, 2, 1);
    tree.setFirstColumnSpanned(0, new QModelIndex(), true);
    await frames();
    expect([texts(table), texts(tree)]).to.deep.equal([[...'abd'], [...'acd']]);
    expect(cells(table)[0].offsetHeight).to.equal(60);
    expect(() => table.setSpan(1, 0, 1, 2)).to.throw(/overlap/);
  });

  it('sorts from the keyboard', async () => {
    const model = standard(['a|2', 'b|1', 'c|3']);
    const view = await shown(QTableView, model, { sortingEnabled: true });
    view.setFocus();
    await key('Right Alt+Shift+Down');
    expect(outline(model)).to.deep.equal([...'bac']);
  });
});
