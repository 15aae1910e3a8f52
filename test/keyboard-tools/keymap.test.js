import { expect } from 'chai';
import { QKeymap, QKeymapEditor, QLineEdit, QPushButton, QShortcut, QWidget } from 'cutelit';
import fc from 'fast-check';
import { click, key, type } from '../support/input.js';
import { afterTest, embed, emissions, owned, warnings } from '../support/page.js';

const STORAGE = 'test.keymap';
const file = (bindings, version = 1) => JSON.stringify({ format: 'cutelit-keymap', version, bindings });
const keysOf = (action) => action.shortcuts().map(String);

function application() {
  const window = owned(new QWidget());
  const action = (objectName, ...args) => Object.assign(window.addAction(...args), { objectName });
  const [save, open] = [action('save', '&Save', 'Ctrl+S'), action('open', '&Open', 'Ctrl+O')];
  window.addAction('Unnamed', 'F9');
  const jump = Object.assign(new QShortcut('Ctrl+J', window), { objectName: 'jump' });
  return { window, save, open, jump, keymap: new QKeymap(window, STORAGE) };
}

afterEach(() => localStorage.clear());

describe('QKeymap', () => {
  it('rebinds named commands, stores that, and gives the defaults back', () => {
    const { keymap, save, jump } = application();
    expect(keymap.commands().map(({ name }) => name)).to.deep.equal(['save', 'open', 'jump']);
    keymap.setKeys('save', ['F2', 'F4, S']);
    keymap.setKeys('jump', []);
    const next = application();
    expect([keysOf(save), keysOf(next.save), next.jump.keys()]).to.deep.equal([['F2', 'F4, S'], ['F2', 'F4, S'], []]);
    keymap.reset();
    expect([keysOf(save), `${jump.key}`]).to.deep.equal([['Ctrl+S'], 'Ctrl+J']);
  });

  it('keeps the entries of absent commands, and applies them when those come', () => {
    const keymap = owned(new QKeymap(document.body, STORAGE));
    keymap.load(file({ later: ['F7'], ['__proto__']: ['F8'] }));
    keymap.reset();
    const window = new QWidget();
    const later = Object.assign(new QShortcut('F6', new QLineEdit(window)), { objectName: 'later' });
    window.show();
    expect([`${later.key}`, Object.keys(JSON.parse(localStorage.getItem(STORAGE)).bindings)]).to.deep.equal([
      'F7',
      ['later', '__proto__'],
    ]);
  });

  it('loads a file with a byte-order mark, or in UTF-16', () => {
    const text = `\uFEFF${file({ save: ['Ctrl+Ö'] })}`;
    const littleEndian = new Uint8Array(Uint16Array.from(text, (char) => char.charCodeAt(0)).buffer);
    const bigEndian = littleEndian.map((_, index) => littleEndian[index ^ 1]);
    for (const source of [
      text,
      new TextEncoder().encode(text),
      littleEndian.buffer,
      bigEndian,
      littleEndian.slice(2),
      text.normalize('NFD'),
    ]) {
      const { keymap, save } = application();
      keymap.reset();
      keymap.load(source);
      expect(keysOf(save)).to.deep.equal(['Ctrl+Ö']);
    }
  });

  it('refuses a broken file, names the cause, and changes nothing', () => {
    const { keymap, open } = application();
    const broken = [
      [file({ open: ['F2'], save: ['Crtl+S'] }), /"save".*"Crtl"/],
      [file({ open: [83] }), /"open".*83/],
      [file({}, 2), /version is 2/],
      ['{"name": "package"}', /not a keymap/],
      ['{"format":', /not valid JSON/],
      [' '.repeat(2e6), /1 MB/],
    ];
    for (const [source, message] of broken) expect(() => keymap.load(source)).to.throw(message);
    expect([keysOf(open), localStorage.getItem(STORAGE)]).to.deep.equal([['Ctrl+O'], null]);
  });

  it('reads back whatever it saves, and survives any JSON', () => {
    const keymap = owned(new QKeymap(new QWidget(), null));
    const keys = fc.array(fc.constantFrom('Ctrl+,', 'F2, F3', 'Ctrl+;', '"', '\\'), { maxLength: 3 });
    const readsBack = (bindings) => {
      keymap.load(file(bindings));
      return JSON.stringify(JSON.parse(keymap.save())) === file(bindings);
    };
    fc.assert(fc.property(fc.dictionary(fc.string(), keys), readsBack), { seed: 1 });
    const copes = (value) => {
      try {
        keymap.load(file(value));
      } catch (error) {
        expect(error.message).to.contain('cannot be read');
      }
    };
    fc.assert(fc.property(fc.jsonValue(), copes), { seed: 2 });
  });

  it('reports full storage, and loses nothing', () => {
    const { keymap, save } = application();
    const [failures, { setItem }] = [emissions(keymap.storageFailed), Storage.prototype];
    Storage.prototype.setItem = () => {
      throw new DOMException('The quota has been exceeded.', 'QuotaExceededError');
    };
    afterTest(() => (Storage.prototype.setItem = setItem));
    keymap.setKeys('save', 'F2');
    expect([failures.length, keysOf(save), JSON.parse(keymap.save()).bindings]).to.deep.equal([
      1,
      ['F2'],
      { save: ['F2'] },
    ]);
    expect(keymap.storageError).to.contain('quota');
  });

  it('shares its changes with the keymaps of the same storage key', () => {
    const [first, second] = [application(), application()];
    first.keymap.setKeys('save', 'F2');
    second.keymap.setKeys('open', 'F4');
    for (const { save, open } of [first, second]) expect([keysOf(save), keysOf(open)]).to.deep.equal([['F2'], ['F4']]);
    // As from another tab, whose storage event is still on its way.
    localStorage.setItem(STORAGE, file({ save: ['F2'], open: ['F4'], jump: ['F7'] }));
    first.keymap.reset('save');
    expect(JSON.parse(localStorage.getItem(STORAGE)).bindings).to.deep.equal({ open: ['F4'], jump: ['F7'] });
    expect(keysOf(second.save)).to.deep.equal(['Ctrl+S']);
  });

  it('sets aside a stored keymap that it cannot read', () => {
    const [newer, messages] = [file({ save: ['F2'] }, 2), warnings()];
    localStorage.setItem(STORAGE, newer);
    application().keymap.setKeys('open', 'F4');
    expect([messages.length, localStorage.getItem(`${STORAGE}.unreadable`)]).to.deep.equal([1, newer]);
  });
});

describe('the keymap editor', () => {
  function editing() {
    const parts = application();
    const editor = embed(new QKeymapEditor());
    editor.setKeymap(parts.keymap);
    const button = (text) => editor.findChildren(QPushButton).find((each) => each.text === text);
    const message = () => editor.shadowRoot.querySelector('[part=message]').textContent.trim();
    editor.findChild(QLineEdit).setFocus();
    return { ...parts, editor, button, message };
  }

  it('changes, adds, clears and resets, and shows a conflict as it is typed', async () => {
    const { open, button, message } = editing();
    await type('open\n');
    await key('Ctrl+S');
    expect(message()).to.equal('Ctrl+S is also used by Save.');
    await click(button('Change'));
    await key('Return F2');
    await click(button('Add'));
    const seen = [keysOf(open)];
    for (const text of ['Clear', 'Reset']) {
      await click(button(text));
      seen.push(keysOf(open));
    }
    expect([seen, message()]).to.deep.equal([[['Ctrl+S', 'F2'], [], ['Ctrl+O']], '']);
  });

  it('ends a recording on Return, and can undo Reset All and an import', async () => {
    const { editor, save, button } = editing();
    await key('Return F4 Return');
    const seen = [keysOf(save)];
    await click(button('Reset All'));
    await editor.importFile(new Blob([file({ save: ['F2'] })]));
    for (let count = 0; count < 2; count++) {
      await click(button('Undo'));
      seen.push(keysOf(save));
    }
    expect(seen).to.deep.equal([['F4'], ['Ctrl+S'], ['F4']]);
  });

  it('shows a key that a widget takes first', async () => {
    const { window, editor, message } = editing();
    new QLineEdit(window).accessibleName = 'City';
    new QPushButton('Go', window);
    await key('Return Q');
    expect(message()).to.equal('Q is taken first by City.');
    await key('Return');
    await editor.updateComplete;
    expect(message()).to.equal('Q is taken first by City.');
  });

  it('imports and exports, and says why a file is refused', async () => {
    const { editor, save, button, message } = editing();
    expect(await editor.importFile(new Blob([file({ save: ['Nope'] })]))).to.equal(false);
    await editor.updateComplete;
    expect(message()).to.match(/"save".*"Nope"/);
    expect([await editor.importFile(new Blob([file({ save: ['F2'] })])), keysOf(save)]).to.deep.equal([true, ['F2']]);

    const [links, { click: follow }] = [[], HTMLElement.prototype];
    HTMLAnchorElement.prototype.click = function () {
      links.push(this.href);
    };
    afterTest(() => (HTMLAnchorElement.prototype.click = follow));
    await click(button('Export…'));
    expect((await (await fetch(links[0])).json()).bindings).to.deep.equal({ save: ['F2'] });
  });
});
