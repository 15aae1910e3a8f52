// State and widgets in React. Each test runs for the components, and for the plain tags under `import 'cutelit/jsx'`.
import { expect } from 'chai';
import { declareClass, int, QApplication, QIntValidator, QWidget, signal } from 'cutelit';
import 'cutelit/elements';
import { createComponent } from 'cutelit/react';
import { QTest } from 'cutelit/testing';
import { createElement, createRef, StrictMode, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';
import '../../packages/react/register.js';
import { click, key, sleep, type } from '../support/input.js';
import { afterTest, mount, owned, warnings } from '../support/page.js';

const kebab = (name) => name.replace(/\B[A-Z]/g, '-$&').toLowerCase();
const components = {};

/** The tests are written for the components. */
const DIALECTS = {
  components: (tag, ...rest) =>
    createElement((components[tag] ??= createComponent(tag, customElements.get(tag))), ...rest),
  'plain tags'(tag, props, ...children) {
    const entries = Object.entries(props ?? {}).map(([name, value]) => {
      if (/^on(?!Input)/.test(name)) return [`on${kebab(name.slice(2))}`, (event) => value(...event.detail)];
      return [name === 'tabText' ? 'tab-text' : name, value];
    });
    return createElement(tag, Object.fromEntries(entries), ...children);
  },
};

/** Renders `view(state, setState)`. The result selects elements, and has `state` and `set()`. */
async function render(view, initial) {
  const $ = await mount('');
  function App() {
    const [state, setState] = useState(initial);
    $.state = state;
    $.set = (next) => (flushSync(() => setState(next)), sleep());
    return view(state, setState);
  }
  const root = createRoot($());
  afterTest(() => root.unmount());
  flushSync(() => root.render(createElement(StrictMode, null, createElement(App))));
  await sleep();
  return $;
}

for (const [dialect, h] of Object.entries(DIALECTS)) {
  describe(`React's ${dialect}`, () => {
    async function field(answer, initial = '') {
      const $ = await render(
        (text, set) => h('qt-line-edit', { text, onTextEdited: (typed) => set(answer(typed, text)) }),
        initial,
      );
      $('qt-line-edit').setFocus();
      return [$('qt-line-edit'), $];
    }

    for (const [what, answer, whole, undone] of [
      ['accepts', (text) => text, 'John Smith', 'Smith'],
      ['rewrites', (text) => text.toUpperCase(), 'JOHN SMITH', 'SMITH'],
    ]) {
      it(`state that ${what} a text keeps the cursor and the history`, async () => {
        const [edit, $] = await field(answer);
        await type('Smith');
        await key('Home');
        await type('John ');
        expect([edit.text, $.state, edit.cursorPosition]).to.deep.equal([whole, whole, 5]);
        await key('Ctrl+Z');
        expect([edit.text, $.state]).to.deep.equal([undone, undone]);
        await key('Ctrl+Shift+Z');
        expect([edit.text, $.state]).to.deep.equal([whole, whole]);
      });
    }

    it('state that refuses a character leaves the text, the selection and the history as they were', async () => {
      const [edit] = await field((text, old) => (/^\d*$/.test(text) ? text : old), '14');
      await key('Left');
      await type('2x3');
      expect([edit.text, edit.cursorPosition]).to.deep.equal(['1234', 3]);
      await key('Shift+Home X');
      expect([edit.text, edit.selectedText]).to.deep.equal(['1234', '123']);
      await key('Ctrl+Z');
      expect(edit.text).to.equal('14');
    });

    it("a shortcut's keys follow the state", async () => {
      const $ = await render(
        (count, set) =>
          h('qt-shortcut', {
            keySequence: count ? 'F8' : 'F7',
            context: 'ApplicationShortcut',
            onActivated: () => set(count + 1),
          }),
        0,
      );
      await key('F8 F7 F7 F8');
      expect([$.state, $('qt-shortcut').key.toString()]).to.deep.equal([2, 'F8']);
    });

    it('an editable combo box keeps its cursor where state rewrites the text', async () => {
      const $ = await render(
        (currentText, set) =>
          h('qt-combo-box', { currentText, editable: true, onEditTextChanged: (text) => set(text.toUpperCase()) }),
        'AD',
      );
      $('qt-combo-box').setFocus();
      await key('End Left B C');
      expect([$.state, $('qt-combo-box').currentText]).to.deep.equal(['ABCD', 'ABCD']);
    });

    it('a text that answers no edit starts a new history', async () => {
      const [edit, $] = await field((text) => text);
      await type('ab');
      await $.set('other');
      expect([edit.text, edit.undoAvailable]).to.deep.equal(['other', false]);
    });

    for (const tag of ['qt-plain-text-edit', 'qt-text-edit']) {
      it(`${tag} follows state that rewrites and refuses`, async () => {
        const answer = (event) => event.currentTarget.value.toUpperCase().replace('X', '');
        const $ = await render((value, set) => h(tag, { value, onInput: (event) => set(answer(event)) }), 'AD');
        $(tag).setFocus();
        await key('Ctrl+Home Right');
        await type('bxc');
        expect([$(tag).plainText, $(tag).textCursor().position()]).to.deep.equal(['ABCD', 3]);
        await key('Ctrl+Z Ctrl+Z Ctrl+Z');
        expect([$(tag).plainText, $.state]).to.deep.equal(['AD', 'AD']);
      });
    }

    for (const [tag, name, value, listener, keys] of [
      ['qt-check-box', 'checked', false, 'onToggled', 'Space'],
      ['qt-radio-button', 'checked', false, 'onToggled', 'Space'],
      ['qt-spin-box', 'value', 5, 'onValueChanged', 'Up'],
      ['qt-slider', 'value', 5, 'onValueChanged', 'Up'],
      ['qt-date-edit', 'value', '2030-01-15', 'onDateChanged', 'Up'],
      ['qt-combo-box', 'value', 'b', 'onCurrentTextChanged', 'Down'],
      ['qt-tab-bar', 'currentIndex', 1, 'onCurrentChanged', 'Right'],
    ]) {
      it(`${tag} tells of a change once, and goes back where state refuses it`, async () => {
        let calls = 0;
        const options = /combo|tab/.test(tag) ? ['a', 'b', 'c'].map((text) => createElement('option', null, text)) : [];
        const $ = await render(() => h(tag, { [name]: value, [listener]: () => calls++ }, ...options));
        $(tag).setFocus();
        calls = 0;
        await key(keys);
        expect([$(tag)[name], calls]).to.deep.equal([value, 1]);
      });
    }

    it('radio buttons follow one piece of state', async () => {
      const button = (id, chosen, set) =>
        h(
          'qt-radio-button',
          { key: id, id, checked: chosen === id, onToggled: (on) => on && id !== 'c' && set(id) },
          id,
        );
      const $ = await render(
        (chosen, set) =>
          h(
            'qt-widget',
            null,
            [...'abc'].map((id) => button(id, chosen, set)),
          ),
        'a',
      );
      await click($('#b'));
      await click($('#c'));
      expect([$.state, ...[...'abc'].map((id) => $(`#${id}`).checked)]).to.deep.equal(['b', false, true, false]);
    });

    it("a view's selection follows state", async () => {
      const items = ['a', 'b', 'c'];
      const $ = await render(
        (selectedKeys, set) =>
          h('qt-list-view', {
            items,
            itemKey: String,
            selectedKeys,
            onSelectedKeysChanged: (keys) => keys.includes('c') || set(keys),
          }),
        ['a'],
      );
      const view = $('qt-list-view');
      await QTest.qWaitFor(() => view.model()?.rowCount());
      const cell = (row) => view.viewport().mapToGlobal(view.visualRect(view.model().index(row, 0)).center());
      await click(cell(1));
      await click(cell(2));
      expect([$.state, view.selectedKeys]).to.deep.equal([['b'], ['b']]);
    });

    it('a value and its range may come in any order, and change together', async () => {
      const $ = await render((value) => h('qt-spin-box', { value, maximum: value + 30 }), 120);
      expect($('qt-spin-box').value).to.equal(120);
      await $.set(300);
      expect($('qt-spin-box').value).to.equal(300);
    });

    it('a default leaves the value to the user, and is what a form resets to', async () => {
      const $ = await render(() =>
        createElement(
          'form',
          null,
          h('qt-line-edit', { defaultText: 'a' }),
          h('qt-check-box', { defaultChecked: true }),
        ),
      );
      const values = () => [$('qt-line-edit').text, $('qt-check-box').checked];
      $('qt-line-edit').setFocus();
      await key('End B Tab Space');
      await $.set(1);
      expect(values()).to.deep.equal(['ab', false]);
      $('form').reset();
      expect(values()).to.deep.equal(['a', true]);
    });

    it('a value with no listener warns when the user tries to change it', async () => {
      const warned = warnings();
      const $ = await render(() => h('qt-dial', { value: 3 }));
      $('qt-dial').setFocus();
      await key('Up');
      expect($('qt-dial').value).to.equal(3);
      expect(warned.join()).to.match(/has the prop value and no listener.*defaultValue/);
    });

    for (const [how, view] of Object.entries({
      'being rendered': (open, dialog) => open && dialog(true),
      'its prop': (open, dialog) => dialog(open),
    })) {
      it(`a dialog opens by ${how}, and gives the focus back`, async () => {
        const $ = await render((open, set) => {
          const dialog = (visible) =>
            h('qt-dialog', { visible, modal: true, onFinished: () => set(false) }, h('qt-line-edit'));
          return createElement('div', null, h('qt-push-button', { onClicked: () => set(true) }), view(open, dialog));
        }, false);
        $('qt-push-button').setFocus();
        for (let round = 0; round < 2; round++) {
          await key('Space');
          expect(QApplication.activeModalWidget()).to.equal($('qt-dialog')).and.not.be.null;
          expect($('qt-line-edit').hasFocus()).to.be.true;
          await key('Esc');
          expect([$.state, QApplication.activeModalWidget(), $('qt-push-button').hasFocus()]).to.deep.equal([
            false,
            null,
            true,
          ]);
        }
      });
    }

    it('a dialog stays where state refuses to close it', async () => {
      const $ = await render(() => h('qt-dialog', { visible: true, onFinished() {} }, h('qt-line-edit')));
      await key('Esc');
      expect([$('qt-dialog').visible, $('qt-line-edit').hasFocus()]).to.deep.equal([true, true]);
    });

    it('tabs follow state, and tell it when the current page moves', async () => {
      const $ = await render(
        ({ pages, current }, set) =>
          h(
            'qt-tab-widget',
            { currentIndex: current, onCurrentChanged: (index) => set((old) => ({ ...old, current: index })) },
            [...pages].map((id) => h('qt-widget', { key: id, id, tabText: id })),
          ),
        { pages: 'cd', current: 1 },
      );
      const now = () => [$('qt-tab-widget').currentWidget().id, $.state.current];
      expect(now()).to.deep.equal(['d', 1]);
      await $.set({ pages: 'bcd', current: 1 });
      expect(now()).to.deep.equal(['d', 2]);
      await $.set({ pages: 'abcd', current: 0 });
      expect(now()).to.deep.equal(['a', 0]);
      await $.set({ pages: 'abcde', current: 4 });
      $('qt-tab-widget').setFocus();
      await key('Left');
      expect(now()).to.deep.equal(['d', 3]);
      await $.set({ pages: 'abce', current: 1 });
      expect(now()).to.deep.equal(['b', 1]);
    });

    it("a server's HTML gets its properties and listeners", async () => {
      let [clicks, isHydrated] = [0, false];
      function App() {
        useEffect(() => void (isHydrated = true));
        return [
          h('qt-line-edit', { key: 1, text: 'secret', echoMode: 'Password', readOnly: true, frame: false }),
          h('qt-check-box', { key: 2, enabled: false }),
          h('qt-push-button', { key: 3, onClicked: () => clicks++ }, 'Go'),
        ];
      }
      const $ = await mount(renderToString(createElement(App)));
      const edit = $('qt-line-edit');
      expect(edit.shadowRoot.querySelector('input')).to.include({ type: 'password', readOnly: true });
      const root = hydrateRoot($(), createElement(App));
      afterTest(() => root.unmount());
      await QTest.qWaitFor(() => isHydrated);
      await click($('qt-push-button'));
      expect([edit.isConnected, edit.frame, $('qt-check-box').enabled, clicks]).to.deep.equal([true, false, false, 1]);
    });
  });
}

describe("React's components", () => {
  const h = DIALECTS.components;

  it('take a ref, flags in an array and a validator, and drop a prop that is gone', async () => {
    const [ref, validator] = [createRef(), owned(new QIntValidator(0, 9))];
    const props = { alignment: ['AlignRight', 'AlignTop'], validator, placeholderText: 'a' };
    const $ = await render((has) => h('qt-line-edit', { ref, className: 'wide', ...(has && props) }), true);
    expect([ref.current, ref.current.alignment, ref.current.validator()]).to.have.ordered.members([
      $('.wide'),
      0x22,
      validator,
    ]);
    await $.set(false);
    expect([ref.current.placeholderText, ref.current.validator()]).to.deep.equal(['', null]);
  });

  it('call onChange with each edit, as an input does', async () => {
    const $ = await render(
      (value, set) => h('qt-line-edit', { value, onChange: (event) => set(event.currentTarget.value) }),
      '',
    );
    $('qt-line-edit').setFocus();
    await type('ab');
    expect([$.state, $('qt-line-edit').text]).to.deep.equal(['ab', 'ab']);
  });

  it('can be made of a class of your own', async () => {
    class Stars extends QWidget {
      static {
        declareClass(this, 'Stars', { count: int(), picked: signal() });
      }
    }
    const Component = createComponent('react-stars', Stars);
    const $ = await render((count, set) => createElement(Component, { count, onPicked: set }), 2);
    $('react-stars').picked.emit(4);
    await sleep();
    expect($('react-stars').count).to.equal(4);
    expect(() => createComponent('x-y', Date)).to.throw('createComponent(): expected a widget class');
  });
});
