import { expect } from 'chai';
import { QTest } from 'cutelit/testing';
import { openDemo } from '../support/demo.js';
import { key, type } from '../support/input.js';

describe('the first page of the demo', () => {
  it('is worked by its shortcuts alone, and shows the way of each key', async () => {
    const { document } = await openDemo('index', '#shortcuts dt');
    await key('G N');
    await type('gn');
    await key('Ctrl+J U Alt+T 5 Ctrl+S');
    await QTest.qWaitFor(() => document.querySelector('#status').text.startsWith('Booked'));
    expect(document.querySelector('#status').text).to.equal('Booked 5 for GN.');
    expect(document.querySelector('qt-event-inspector').shadowRoot.textContent).to.contain(
      'shortcut of QShortcut "shout"',
    );
  });
});
