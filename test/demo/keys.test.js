import { expect } from 'chai';
import { QTest } from 'cutelit/testing';
import { openDemo } from '../support/demo.js';
import { click, key, type } from '../support/input.js';

describe('the page on keys', () => {
  it('is worked by its shortcuts alone, and shows the way of each key', async () => {
    const { document } = await openDemo('keys', '#shortcuts dt');
    await key('G N');
    await type('gn');
    await key('Ctrl+J U Alt+T 5 Ctrl+S');
    await QTest.qWaitFor(() => document.querySelector('#status').text.startsWith('Booked'));
    expect(document.querySelector('#status').text).to.equal('Booked 5 for GN.');
    expect(document.querySelector('qt-event-inspector').shadowRoot.textContent).to.contain(
      'shortcut of QShortcut “shout”',
    );
  });

  it('refuses what cannot be booked, shows a name as text, and resets everything', async () => {
    const { document } = await openDemo('keys', '#shortcuts dt');
    const $ = (id) => document.getElementById(id);
    const book = async () => (await click($('book')), $('status').shadowRoot.textContent);
    $('name').text = '<b>Bob</b>';
    await key('Alt+T 9 9');
    expect(await book()).to.contain('from 1 to 12');
    await key('3 Alt+U Home');
    await type('20309999');
    expect(await book()).to.contain('no such date');
    await key('F2');
    expect($('date').text).to.equal(new Date().toLocaleDateString('sv'));
    expect(await book()).to.contain('Booked 3 for <b>Bob</b>.');

    const buttons = [...document.querySelectorAll('main :is(qt-radio-button, qt-check-box)')];
    for (const button of buttons) await click(button);
    await click($('reset'));
    expect(['name', 'date', 'seats', 'status'].map((id) => $(id).text)).to.eql(['', '--', '2', 'Ready.']);
    expect(buttons.map(({ checked }) => checked)).to.eql([false, true, false, false, false]);
  });

  it('keeps each shortcut to the place that its text names', async () => {
    const { document } = await openDemo('keys', '#shortcuts dt');
    const $ = (id) => document.getElementById(id);
    await key('Esc');
    expect($('book').hasFocus()).to.equal(false);
    await key('Alt+N F2 Esc');
    expect([$('date').text, $('book').hasFocus()]).to.eql(['--', true]);
    const turns = [];
    for (let count = 0; count < 2; count++) turns.push((await key('F4'), $('status').text.split(' ')[1]));
    expect(turns).to.have.members(['first', 'second']);
  });
});
