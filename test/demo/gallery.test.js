import { expect } from 'chai';
import { QTest } from 'cutelit/testing';
import { openDemo } from '../support/demo.js';
import { click, dblclick, key, type } from '../support/input.js';

describe('the gallery', () => {
  let document;
  const $ = (selector) => document.querySelector(selector);
  const opener = (text) => [...document.querySelectorAll('#groups qt-push-button')].find((each) => each.text === text);
  const until = async (condition) => expect(!!(await QTest.qWaitFor(condition)), `${condition}`).to.equal(true);

  beforeEach(async () => ({ document } = await openDemo('gallery')));

  it('switches to the compact density, and to a theme whose style sheet it shows', async () => {
    const height = () => $('#name').offsetHeight;
    const titleFont = () =>
      document.defaultView.getComputedStyle($('qt-group-box').shadowRoot.querySelector('[part~=title]')).fontStyle;
    const background = () => document.defaultView.getComputedStyle($('#gallery')).backgroundColor;
    expect([height(), titleFont()]).to.eql([28, 'normal']);
    await click($('#compact'));
    await click($('#themed'));
    expect([height(), titleFont(), background()]).to.eql([22, 'italic', 'rgb(246, 239, 226)']);
    expect($('.theme-source pre').textContent).to.contain('#f6efe2');
    await click($('#themed'));
    expect(titleFont()).to.equal('normal');
  });

  it('has the keys that its texts name', async () => {
    await key('Alt+N');
    expect($('#name').hasFocus()).to.equal(true);

    const rich = $('qt-text-edit');
    rich.setPlainText('');
    rich.setFocus();
    await key('Ctrl+B A Ctrl+B Ctrl+I B Left');
    expect([rich.toPlainText(), rich.fontWeight(), rich.fontItalic()]).to.eql(['ab', 700, false]);
    await key('Right');
    expect([rich.fontWeight(), rich.fontItalic()]).to.eql([400, true]);
    await key('Ctrl+Alt+PgDown');
    expect($('qt-tab-widget').currentIndex).to.equal(1);

    const [width] = $('qt-splitter').sizes();
    $('qt-tree-view').setFocus();
    await key('F8 Right');
    expect($('qt-splitter').sizes()[0]).to.be.above(width);

    $('#moon').setFocus();
    await type('Ph');
    expect($('#moon').currentText).to.equal('Phobos');
  });

  it('has floating windows, with their keys and their question', async () => {
    const windows = () => [...document.querySelectorAll('body > :popover-open, body > * > :popover-open')];
    await click(opener('Main window'));
    await until(() => windows().length);
    const [notes] = windows();
    // The window keys come with the frame, which loads on first use.
    await until(() => notes.shadowRoot.querySelector('[part=title-bar]'));
    await key('Ctrl+F6');
    expect(notes.isActiveWindow).to.equal(false);
    await key('Ctrl+F6');
    expect(notes.isActiveWindow).to.equal(true);
    await key('A Alt+F C');
    await until(() => $('qt-message-box')?.text === 'Throw these notes away?');
  });

  it('opens one dialog for a double click, and shows each answer', async () => {
    await dblclick(opener('Progress'));
    expect(document.querySelectorAll('qt-progress-dialog').length).to.equal(1);
    await key('Esc');
    await until(() => $('#outcome').text.startsWith('Counted'));
    for (const [text, keys, answer] of [
      ['Dialog', 'A Return', 'Signed in as "a".'],
      ['Message', 'Return', 'You chose Save.'],
      ['Ask for text', 'B Return', 'Hello, b.'],
      ['Ask for an item', 'Down Return', 'You chose Winter.'],
    ]) {
      await click(opener(text));
      await key(keys);
      await until(() => $('#outcome').text === answer);
    }
  });

  it('disables, mirrors and translates', async () => {
    for (const id of ['disable', 'mirror', 'german']) await click($(`#${id}`));
    expect([$('#name').enabled, $('#name').isRightToLeft()]).to.eql([false, true]);
    expect(
      $('qt-dialog-button-box')
        .buttons()
        .map(({ text }) => text),
    ).to.include('Abbrechen');
  });
});
