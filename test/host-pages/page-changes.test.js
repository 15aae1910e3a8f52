import { expect } from 'chai';
import { QDialog, QLineEdit, QListWidget, QPlainTextEdit, QPushButton, QSplitter, QTextEdit } from 'cutelit';
import { QTest } from 'cutelit/testing';
import 'cutelit/elements';
import morphdom from 'morphdom';
import { nextFrame } from '../support/clock.js';
import { click, key, type } from '../support/input.js';
import { embed, emissions, mount } from '../support/page.js';

const loaded = (frame) => new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));

describe('going Back to a form', () => {
  it('shows and submits what was entered, but for passwords', async () => {
    const frame = embed(Object.assign(document.createElement('iframe'), { src: '/test/pages/form.html' }));
    await loaded(frame);
    await nextFrame();
    const form = () => frame.contentDocument.forms[0];
    const submitted = () => Object.fromEntries(new FormData(form()));
    const { ticked, cleared, size, letter, ...others } = Object.fromEntries(
      [...form().children].map((each) => [each.name, each]),
    );
    for (const button of [ticked, cleared, size]) button.click();
    const values = {
      line: 'a',
      secret: 'b',
      once: 'c',
      count: 7,
      level: 9,
      due: '2031-02-03',
      fruit: 'pear',
      notes: 'd',
    };
    for (const name in values) others[name].value = values[name];
    letter.html = '<b>Bold</b>';
    const before = submitted();
    await nextFrame();
    frame.contentWindow.location.assign('/test/pages/blank.html');
    await loaded(frame);
    frame.contentWindow.history.back();
    await loaded(frame);
    const shown = (name) => form().querySelector(`[name=${name}]`);
    await QTest.qWaitFor(() => shown('line').text, 5000);
    expect(submitted()).to.deep.equal({ ...before, secret: '', once: '' });
    expect([shown('ticked').checked, shown('cleared').checked, shown('size').checked]).to.deep.equal([
      true,
      false,
      false,
    ]);
    for (const name in values) expect(shown(name).value).to.equal(/secret|once/.test(name) ? '' : values[name]);
    expect(shown('letter').html).to.equal(letter.html);
  });
});

describe('morphing the page to the same HTML', () => {
  const HTML = `<qt-main-window>
    <qt-menu-bar><qt-menu title="&File"></qt-menu></qt-menu-bar>
    <qt-widget><qt-v-box-layout spacing="20">
      <qt-push-button text="Go" minimum-height="50" style="color: red"></qt-push-button>
      <qt-tool-button text="More"><qt-menu></qt-menu></qt-tool-button>
      <qt-check-box text="Tick" checked></qt-check-box>
      <qt-slider value="40"></qt-slider>
      <qt-progress-bar value="40"></qt-progress-bar>
      <qt-grid-layout><qt-label text="A" row="0" column="1"></qt-label><button row="1" column="0">B</button></qt-grid-layout>
      <qt-form-layout><qt-line-edit label="Name"></qt-line-edit></qt-form-layout>
      <qt-tab-widget><qt-label label="One" text="1"></qt-label><qt-label label="Two" text="2"></qt-label></qt-tab-widget>
      <qt-splitter><qt-label text="1"></qt-label><qt-label text="2"></qt-label></qt-splitter>
      <qt-group-box title="Box"><qt-radio-button text="R"></qt-radio-button></qt-group-box>
      <qt-dialog-button-box standard-buttons="Ok|Cancel"></qt-dialog-button-box>
    </qt-v-box-layout></qt-widget>
    <qt-status-bar><qt-label text="Ready"></qt-label></qt-status-bar>
  </qt-main-window><qt-dialog window-title="Floating"><qt-label text="Here"></qt-label></qt-dialog>`;

  function describeElement(element) {
    const attributes = element
      .getAttributeNames()
      .filter((name) => name !== 'style')
      .sort();
    const { x, y, width, height } = element.getBoundingClientRect();
    return [
      element.localName,
      x,
      y,
      width,
      height,
      ...attributes.map((name) => `${name}=${element.getAttribute(name)}`),
    ].join();
  }

  it('changes nothing, and the focus stays', async () => {
    const find = await mount(HTML);
    find('qt-dialog').show();
    await QTest.qWaitFor(() => find('qt-dialog').role, 5000);
    find('qt-dialog').move(100, 900);
    await click(find('qt-push-button'));
    await nextFrame();
    const all = () => [...find().querySelectorAll('*')].map(describeElement);
    const before = all();
    morphdom(find(), `<div>${HTML}</div>`);
    await nextFrame();
    expect(all()).to.deep.equal(before);
    const clicks = emissions(find('qt-push-button').clicked);
    await key('Space');
    expect([clicks.length, document.activeElement.localName]).to.deep.equal([1, 'qt-push-button']);
  });
});

describe('a widget that is moved', () => {
  const lookOf = (widget) => [getComputedStyle(widget).borderTopWidth, getComputedStyle(widget).color];

  it('to a frame and back is styled, and works', async () => {
    const frame = embed(Object.assign(document.createElement('iframe'), { src: '/test/pages/blank.html' }));
    await loaded(frame);
    const edit = embed(Object.assign(new QLineEdit(), { styleSheet: 'color: rgb(1, 2, 3)' }));
    await QTest.qWaitFor(() => lookOf(edit)[1] === 'rgb(1, 2, 3)', 5000);
    const returns = emissions(edit.returnPressed);
    for (const { body } of [frame.contentDocument, document]) {
      body.append(edit);
      await nextFrame();
      expect(lookOf(edit)).to.deep.equal(['1px', 'rgb(1, 2, 3)']);
      edit.focus();
      await type('a\n');
    }
    expect([edit.text, returns.length]).to.deep.equal(['aa', 2]);
    const button = new QPushButton('New', frame.contentDocument.body);
    await nextFrame();
    expect(getComputedStyle(button).paddingLeft).to.equal('12px');
  });

  const LINES = Array.from({ length: 200 }, (_, index) => `line ${index}`);
  for (const kind of [QPlainTextEdit, QTextEdit, QListWidget]) {
    it(`keeps its scroll position: ${kind.name}`, async () => {
      const splitter = embed(new QSplitter());
      const area = embed(new kind());
      area.setFixedSize(200, 150);
      if (kind === QListWidget) area.addItems(LINES);
      else area.setPlainText(LINES.join('\n'));
      await nextFrame();
      const scroller = area.shadowRoot.querySelector('[part~=scroller]');
      area.verticalScrollBar().value = 100;
      await nextFrame();
      const top = scroller.scrollTop;
      const dialog = new QDialog();
      for (const move of [
        () => splitter.addWidget(area),
        () => embed(area),
        () => (dialog.append(area), dialog.show()),
      ]) {
        move();
        await nextFrame();
        expect([scroller.scrollTop, area.verticalScrollBar().value]).to.deep.equal([top, 100]);
      }
    });
  }
});
