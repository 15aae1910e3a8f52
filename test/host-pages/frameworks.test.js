import { defaultKeymap } from '@codemirror/commands';
import { EditorView, keymap } from '@codemirror/view';
import { expect } from 'chai';
import { QShortcut } from 'cutelit';
import 'cutelit/elements';
import { QTest } from 'cutelit/testing';
import { createElement as h, useState } from 'react';
import { flushSync } from 'react-dom';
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
