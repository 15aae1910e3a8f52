import { expect } from 'chai';
import { QTest } from 'cutelit/testing';
import { openDemo } from '../support/demo.js';
import { click, key, type } from '../support/input.js';

const DEMOS = {
  editor: { main: 'qt-plain-text-edit', builtIn: 'Select all', search: 'select all' },
  tree: { main: 'qt-tree-view', builtIn: 'F2', search: 'f2' },
};

for (const [name, { main, builtIn, search }] of Object.entries(DEMOS)) {
  describe(`the ${name} demo`, () => {
    let document;
    const shown = (tag) => [...document.querySelectorAll(tag)].find((each) => each.visible);
    const textOf = (tag) => shown(tag).shadowRoot.textContent.replace(/\s+/g, ' ');

    beforeEach(async () => {
      ({ document } = await openDemo(name, main));
      document.querySelector(main).focus();
    });
    afterEach(() => localStorage.clear());

    it('has a key guide with the built-in keys', async () => {
      await key('Ctrl+/');
      await type(search);
      expect(textOf('qt-key-guide')).to.contain(builtIn).and.not.contain('Change Keys');
    });

    it('has no conflicts', async () => {
      await key('Alt+K C');
      expect(shown('qt-message-box').text).to.equal('No two commands share a key.');
    });

    it('has an inspector', async () => {
      await key('Ctrl+J Ctrl+I Down');
      expect(textOf('qt-event-inspector')).to.match(/Down taken by Q(PlainTextEdit|TreeView)/);
    });

    it('picks a widget', async () => {
      await key('Alt+K W');
      await click(document.querySelector('qt-menu-bar'));
      const bar = document.querySelector('qt-status-bar');
      await QTest.qWaitFor(() => bar.currentMessage().startsWith('Picked'));
      expect(bar.currentMessage()).to.contain('<qt-menu-bar>');
    });

    it('runs a command from the palette, and rebinds it', async () => {
      await key('F1');
      await type('change keys\n');
      await type('find conf\n');
      await key('F8');
      await click(shown('qt-keymap-editor').shadowRoot.querySelector('qt-push-button'));
      await key('Esc F8');
      expect(shown('qt-message-box').windowTitle).to.equal('Conflicts');
      expect(JSON.parse(localStorage.getItem(`cutelit.${name}.keymap`)).bindings).to.deep.equal({
        findConflicts: ['F8'],
      });
    });
  });
}

describe("the editor demo's Edit commands", () => {
  afterEach(() => localStorage.clear());

  it('move to the keys that the user gives them, and free their old ones', async () => {
    const bindings = { undo: ['F8'], selectAll: ['F9'], keyGuide: ['Ctrl+A'] };
    localStorage.setItem('cutelit.editor.keymap', JSON.stringify({ format: 'cutelit-keymap', version: 1, bindings }));
    const { document } = await openDemo('editor', 'qt-plain-text-edit');
    const edit = document.querySelector('qt-plain-text-edit');
    edit.clear();
    edit.focus();
    await key('A Ctrl+Z');
    const kept = edit.plainText;
    await key('F8 Ctrl+A');
    expect([kept, edit.plainText, !!document.querySelector('qt-key-guide')]).to.deep.equal(['a', '', true]);
  });
});
