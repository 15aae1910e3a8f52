// Nothing here imports cutelit/data-views, so the view loads that code itself.
import { expect } from 'chai';
import { QTreeView } from 'cutelit';
import { embed } from '../support/page.js';
import { texts, until } from './support.js';

it('shows items, and their selection, once the code for them has loaded', async () => {
  const items = [{ name: 'a' }, { name: 'b' }];
  const view = embed(Object.assign(new QTreeView(), { selectedKeys: ['b'], items, itemKey: 'name' }));
  await until(() => texts(view).length);
  expect([texts(view), view.selectedIndexes()[0].row()]).to.deep.equal([['a', 'b'], 1]);
});
