import { defaultKeymap } from '@codemirror/commands';
import { EditorView, keymap } from '@codemirror/view';
import { expect } from 'chai';
import { QApplication, QShortcut } from 'cutelit';
import 'cutelit/elements';
import { QTest } from 'cutelit/testing';
import { createElement as h, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createApp, nextTick, reactive } from 'vue/dist/vue.esm-browser.prod.js';
import { click, key, sleep, type } from '../support/input.js';
import { afterTest, emissions, mount, owned } from '../support/page.js';

describe('in React', () => {
  function Form({ saved }) {
    const [name, setName] = useState('');
    const [open, setOpen] = useState(true);
    return h(
      'div',
      null,
      h('qt-line-edit', { text: name, 'ontext-edited': ({ detail: [text] }) => setName(text.toUpperCase()) }),
      open && h('qt-check-box', { checked: false, ontoggled: () => setOpen(false) }, 'Hide me'),
      h('qt-push-button', { disabled: !name, onClick: () => saved.push(name) }, `&Save ${name}`),
    );
  }

  it('properties, signals, clicks and children follow the state', async () => {
    const [$, saved] = [await mount(''), []];
    const root = createRoot($());
    afterTest(() => root.unmount());
    flushSync(() => root.render(h(Form, { saved })));
    expect([$('qt-push-button').enabled, $('qt-check-box').checked]).to.deep.equal([false, false]);
    await click($('qt-line-edit'));
    await type('ada');
    await QTest.qWaitFor(() => $('qt-push-button').text === '&Save ADA');
    await key('Tab Space');
    await QTest.qWaitFor(() => !$('qt-check-box'));
    await key('Alt+S');
    await QTest.qWaitFor(() => saved.length);
    expect([saved, $('qt-line-edit').text]).to.deep.equal([['ADA'], 'ADA']);
  });
});

describe('in React, without cutelit/jsx', () => {
  async function render(Component) {
    const $ = await mount('');
    const root = createRoot($());
    afterTest(() => root.unmount());
    const show = (props) => flushSync(() => root.render(h(Component, props)));
    show();
    await Promise.resolve();
    return [$, show];
  }

  it('a text that is written back keeps the cursor and the history', async () => {
    const [$] = await render(() => {
      const [text, setText] = useState('');
      return h('qt-line-edit', { text, 'ontext-edited': ({ detail }) => flushSync(() => setText(detail[0])) });
    });
    await click($('qt-line-edit'));
    await type('Smith');
    await key('Home');
    await type('John ');
    expect($('qt-line-edit').text).to.equal('John Smith');
    await key('Ctrl+Z');
    expect($('qt-line-edit').text).to.equal('Smith');
  });

  it('a dialog appears, and is modal', async () => {
    const [$] = await render(() => h('p', null, h('qt-dialog', { visible: true, modal: true }, h('qt-line-edit'))));
    expect([$('p > qt-dialog').matches(':popover-open'), $('qt-line-edit').hasFocus()]).to.deep.equal([true, true]);
    expect(QApplication.activeModalWidget()).to.equal($('qt-dialog'));
  });

  it('a dialog appears in a portal to the body, and React can remove it after it has closed', async () => {
    const dialog = () => createPortal(h('qt-dialog', { visible: true }), document.body);
    const [, show] = await render(({ open = true }) => open && dialog());
    const element = document.querySelector('qt-dialog');
    expect(element.matches(':popover-open')).to.be.true;
    await key('Esc');
    expect([element.visible, element.isConnected]).to.deep.equal([false, true]);
    show({ open: false });
    expect(element.isConnected).to.be.false;
  });

  it('the current item may be set before the children are read', async () => {
    const options = ['a', 'b', 'c'].map((text) => h('option', { key: text }, text));
    const [$] = await render(() =>
      ['qt-combo-box', 'qt-tab-bar'].map((tag) => h(tag, { key: tag, currentIndex: 2 }, options)),
    );
    expect([$('qt-combo-box').currentIndex, $('qt-tab-bar').currentIndex]).to.deep.equal([2, 2]);
  });
});

describe('assignments', () => {
  for (const [tag, values] of [
    ['qt-spin-box', { value: 120, maximum: 150 }],
    ['qt-double-spin-box', { value: -1.234, minimum: -5, decimals: 3 }],
    ['qt-slider', { value: 120, minimum: 110, maximum: 150 }],
    ['qt-progress-bar', { value: 120, maximum: 150 }],
    ['qt-push-button', { checked: true, checkable: true }],
    ['qt-group-box', { checked: false, checkable: true }],
  ]) {
    it(`${tag} takes ${Object.keys(values).join(', ')} in either order`, () => {
      for (const entries of [Object.entries(values), Object.entries(values).reverse()])
        expect(Object.assign(owned(document.createElement(tag)), Object.fromEntries(entries))).to.include(values);
    });
  }

  it("a value stays cut short after Qt's setters, and once the script has ended", async () => {
    const [called, assigned] = [0, 1].map(() => owned(document.createElement('qt-spin-box')));
    called.setValue(120);
    called.setMaximum(150);
    assigned.value = 120;
    await Promise.resolve();
    assigned.maximum = 150;
    expect([called.value, assigned.value]).to.deep.equal([99, 99]);
  });

  for (const [tag, name, setter] of [
    ['qt-line-edit', 'text', 'setText'],
    ['qt-plain-text-edit', 'plainText', 'setPlainText'],
    ['qt-text-edit', 'html', 'setHtml'],
  ]) {
    it(`an unchanged ${name} keeps the history, which ${setter}() clears`, async () => {
      const edit = (await mount(`<${tag}></${tag}>`))(tag);
      const canUndo = () =>
        (name === 'text' ? edit : tag === 'qt-text-edit' ? edit.document : edit.document()).isUndoAvailable();
      await click(edit);
      await type('ab');
      const held = edit[name];
      edit[name] = held;
      expect(canUndo()).to.be.true;
      edit[setter](held);
      expect(canUndo()).to.be.false;
    });
  }

  it("an unchanged value leaves a spin box's unfinished text alone", async () => {
    const box = (await mount('<qt-double-spin-box></qt-double-spin-box>'))('qt-double-spin-box');
    box.valueChanged.connect((value) => (box.value = value));
    box.setFocus();
    box.selectAll();
    await type('1.25');
    expect(box.value).to.equal(1.25);
  });
});

describe("a server's HTML", () => {
  it('may name attributes as the properties are named', async () => {
    const $ = await mount('<qt-line-edit text="secret" echoMode="Password" readOnly></qt-line-edit>');
    expect($('qt-line-edit').shadowRoot.querySelector('input')).to.include({ type: 'password', readOnly: true });
  });

  it('may have an open dialog', async () => {
    const $ = await mount('<qt-dialog visible modal><qt-line-edit></qt-line-edit></qt-dialog>');
    expect(QApplication.activeModalWidget()).to.equal($('qt-dialog'));
    expect($('qt-line-edit').hasFocus()).to.be.true;
  });
});

for (const tag of ['qt-tab-widget', 'qt-stacked-widget', 'qt-tool-box']) {
  it(`${tag} tells when a template puts a page before the current one, or takes one away`, async () => {
    const $ = await mount(`<${tag} current-index="1"><qt-widget></qt-widget><qt-widget></qt-widget></${tag}>`);
    const told = emissions($(tag).currentChanged);
    const page = document.createElement('qt-widget');
    $(tag).prepend(page);
    await Promise.resolve();
    page.remove();
    await Promise.resolve();
    expect(told.flat()).to.deep.equal([2, 1]);
  });
}

describe('in Vue', () => {
  it('v-model works both ways, and signals are events', async () => {
    const [$, data] = [await mount(''), reactive({ name: 'Ada', news: false, count: 2, returns: 0 })];
    const app = createApp({
      setup: () => ({ data }),
      template: `<qt-line-edit v-model="data.name" @return-pressed="data.returns++" />
        <qt-check-box type="checkbox" v-model="data.news" :disabled="false">News</qt-check-box>
        <qt-spin-box v-model.number="data.count" />`,
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('qt-');
    app.mount($());
    afterTest(() => app.unmount());
    await sleep();
    $('qt-line-edit').setFocus();
    await key('End M Return Tab Space Tab Up');
    expect({ ...data }).to.deep.equal({ name: 'Adam', news: true, count: 3, returns: 1 });
    Object.assign(data, { name: 'Eve', news: false, count: 7 });
    await nextTick();
    expect([$('qt-line-edit').text, $('qt-check-box').checked, $('qt-spin-box').value]).to.deep.equal([
      'Eve',
      false,
      7,
    ]);
  });
});

describe('beside CodeMirror', () => {
  it('the editor keeps its keys, the shortcuts get the rest, and Tab goes on to a widget', async () => {
    const $ = await mount('<qt-widget><div data-qt-keys-first></div><qt-line-edit></qt-line-edit></qt-widget>');
    const view = new EditorView({
      doc: 'a\nb',
      parent: $('div'),
      root: document,
      extensions: keymap.of(defaultKeymap),
    });
    afterTest(() => view.destroy());
    const fired = ['G', 'Alt+Down', 'Ctrl+S'].map((keys) =>
      emissions(owned(new QShortcut(keys, document.body)).activated),
    );
    view.focus();
    await key('Alt+Down G');
    await QTest.qWaitFor(() => view.state.doc.length > 3);
    await key('Ctrl+S Tab');
    expect([view.state.doc.toString(), fired.map((each) => each.length), $('qt-line-edit').hasFocus()]).to.deep.equal([
      'b\nga',
      [0, 0, 1],
      true,
    ]);
  });
});
