import { expect } from 'chai';
import { QTest } from 'cutelit/testing';
import { openDemo } from '../support/demo.js';
import { key, move, press, release, type } from '../support/input.js';

describe('the table demo', () => {
  it('edits, moves on, reaches the last row, lets go of Tab and reorders its list', async () => {
    const { document } = await openDemo('table', 'qt-table-view');
    const [table, list] = document.querySelector('#stage').children;
    const first = table.model().index(0, 0);
    table.focus();
    await type('O');
    await QTest.qWaitFor(() => !table.hasFocus());
    await type('slo');
    await key('Tab');
    expect([first.data(), table.currentIndex().column()]).to.eql(['Oslo', 1]);
    await key('Esc Ctrl+End');
    expect(table.currentIndex().row()).to.equal(9_999_999);
    await key('Esc Tab');
    expect(list.hasFocus()).to.equal(true);

    const nameAt = (row) => list.model().index(row, 0).data();
    const bottomOf = (row) => {
      const box = list.visualRect(list.model().index(row, 0));
      const corner = list.viewport().mapToGlobal(box.bottomLeft());
      return { x: corner.x() + 20, y: corner.y() - 2 };
    };
    await press(bottomOf(0));
    await move(bottomOf(1));
    await QTest.qWaitFor(() => list.state() === 1);
    await move(bottomOf(2));
    await release();
    expect([0, 1, 2].map(nameAt)).to.eql(['Bergen', 'Cádiz', 'Aarhus']);
  });
});
