import { expect } from 'chai';
import { QTest } from 'cutelit/testing';
import { standInClock } from '../support/clock.js';
import { openDemo } from '../support/demo.js';
import { click, down, key, move, press, release, type, up } from '../support/input.js';

describe('the tree demo', () => {
  let document, tree, model;
  const at = (...rows) => rows.reduce((parent, row) => model.index(row, 0, parent), tree.rootIndex());
  const pointOf = (index) => tree.viewport().mapToGlobal(tree.visualRect(index).center());
  const total = () => document.querySelector('#total').text;
  const articles = () => Array.from({ length: 7 }, (_, row) => at(0, 0, row).data(256));

  beforeEach(async () => {
    ({ document } = await openDemo('tree', 'qt-tree-view'));
    tree = document.querySelector('qt-tree-view');
    model = tree.model();
    tree.focus();
  });

  it('removes the selected rows and brings them back, and the count follows', async () => {
    const before = articles();
    expect(total()).to.equal('1,000,000 articles in 1,000 aisles of 20 warehouses');
    await click(pointOf(at(0, 0, 0)));
    await key('Shift+Down Shift+Down Shift+Down Shift+Down');
    await down('Ctrl');
    await click(pointOf(at(0, 0, 2)));
    await up('Ctrl');
    await key('Del');
    expect(articles().slice(0, 3)).to.eql([before[2], before[5], before[6]]);
    expect(total()).to.contain('999,996 articles');
    await key('Ctrl+Z');
    expect(articles()).to.eql(before);
    await key('Ctrl+Shift+Z');
    expect(total()).to.contain('999,996 articles');
    await key('Ctrl+A Del');
    expect(total()).to.equal('0 articles in 0 aisles of 0 warehouses');
    await key('Ctrl+Z Ctrl+Z');
    expect(articles()).to.eql(before);
    expect(total()).to.contain('1,000,000 articles');
  });

  it('finds, opens, closes, edits, sorts and moves as its text says', async () => {
    // A pause between the keys would start a new search.
    const clock = standInClock(document.defaultView);
    await type('dij').finally(clock.uninstall);
    expect(tree.currentIndex().data()).to.equal('Dijon');
    await key('Right');
    expect([tree.isExpanded(at(3)), tree.isExpanded(at(3, 0))]).to.eql([true, false]);
    await key('Left');
    expect(tree.isExpanded(at(3))).to.equal(false);
    await type('*');
    expect(tree.isExpanded(at(3, 49))).to.equal(true);

    await key('F2');
    await QTest.qWaitFor(() => tree.isPersistentEditorOpen(at(3)) || !tree.hasFocus());
    await type('Zug\n');
    await QTest.qWaitFor(() => at(3).data() === 'Zug');
    expect(at(3).data()).to.equal('Zug');
    await key('Ctrl+Z');
    expect(at(3).data()).to.equal('Dijon');
    const isEditable = (index) => !!(index.flags() & 2);
    expect([at(3), at(3, 0), at(3, 0, 0)].map((each) => isEditable(each.siblingAtColumn(2)))).to.eql([
      false,
      false,
      true,
    ]);

    tree.collapseAll();
    const header = tree.header();
    const title = (column, x = 30) => {
      const box = header.getBoundingClientRect();
      return { x: box.x + header.sectionViewportPosition(column) + x, y: box.y + box.height / 2 };
    };
    await click(title(0));
    expect(model.sortColumn()).to.equal(0);
    await press(title(1));
    await move(title(2));
    await move(title(2, 80));
    await release();
    expect(header.visualIndex(1)).to.equal(2);
  });

  it('filters by an article, a group or a supplier, and says when nothing matches', async () => {
    const search = async (text) => {
      await key('Ctrl+F');
      document.querySelector('qt-line-edit').text = text;
      await key('Return');
      return document.querySelector('#outcome').text;
    };
    await search('brass gear');
    expect(at(0, 0, 0).data()).to.match(/^Brass gear/);
    await search('Bergen');
    expect([model.rowCount(), model.rowCount(at(0)), model.rowCount(at(0, 0))]).to.eql([1, 50, 1000]);
    expect(await search('Okuda')).to.equal('');
    expect(at(0, 0, 0).siblingAtColumn(3).data()).to.equal('Okuda Works');
    expect(await search('no such thing')).to.equal('No matches');
  });
});
