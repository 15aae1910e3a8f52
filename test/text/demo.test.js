import { expect } from 'chai';
import { QAction, QApplication, QMessageBox } from 'cutelit';
import { EditorWindow } from '../../demo/editor/editor-window.js';
import { key, sleep, type } from '../support/input.js';
import { embed, owned } from '../support/page.js';
import { bytesOf, describeWithHandles, fileOnDisk, standIn } from './support.js';

async function until(condition) {
  while (!condition()) await sleep(10);
  return condition();
}

const messageBox = () =>
  until(() => QApplication.topLevelWidgets().find((it) => it instanceof QMessageBox && it.visible));

describeWithHandles('the editor demo, by keyboard alone', () => {
  let window;

  async function open(name, bytes) {
    const handle = await fileOnDisk(name, bytes);
    standIn('showOpenFilePicker', async () => [handle]);
    await key('Alt+F O');
    return handle;
  }

  beforeEach(() => {
    window = owned(embed(new EditorWindow()));
    window.editor.focus();
  });

  it('opens, searches, edits and saves a file, in its encoding and with its line ends', async () => {
    const handle = await open('menu.txt', 'caf\xe9\r\ntea\r\n');
    await until(() => window.editor.plainText === 'café\ntea\n');
    await key('Ctrl+F');
    await type('tea\n');
    await key('Esc');
    await until(() => window.editor.textCursor().hasSelection());
    await type('milk\nwater');
    expect(window.windowModified).to.equal(true);
    await key('Ctrl+S');
    await until(() => !window.windowModified);
    expect(await bytesOf(handle)).to.equal('caf\xe9\r\nmilk\r\nwater\r\n');
  });

  it('opens a file in a new window when this one has text, and asks before closing loses changes', async () => {
    await type('mine');
    const handle = await open('other.txt', 'other');
    const other = await until(() => QApplication.topLevelWidgets().find((it) => it.editor?.plainText === 'other'));
    expect(window.editor.plainText).to.equal('mine');
    await type('an');
    await key('Ctrl+Alt+W');
    await messageBox();
    await key('Esc');
    expect(other.visible).to.equal(true);
    await key('Ctrl+Alt+W');
    await messageBox();
    await key('Return');
    await until(() => !other.visible);
    expect(await bytesOf(handle)).to.equal('another');
  });

  it('keeps the file and the changes when a character does not fit the encoding', async () => {
    const handle = await open('old.txt', '\xe9');
    await until(() => window.editor.plainText === 'é');
    window.editor.insertPlainText('\nΩ');
    await key('Ctrl+S');
    expect((await messageBox()).text).to.contain('Windows-1252 cannot hold the character "Ω" (U+03A9) on line 2');
    await key('Return');
    expect([window.windowModified, window.editor.plainText, await bytesOf(handle)]).to.eql([true, '\nΩé', '\xe9']);
  });

  it('does not ask for a name, which would empty the file, when a character does not fit', async () => {
    await open('old.txt', '\xe9');
    await until(() => window.editor.plainText === 'é');
    let wasAsked = false;
    standIn('showSaveFilePicker', () => void (wasAsked = true));
    window.editor.insertPlainText('Ω');
    const saved = window.save(true);
    await messageBox();
    await key('Return');
    expect([await saved, wasAsked]).to.eql([false, false]);
  });

  it('asks before replacing what has been written elsewhere, but not its own saves', async () => {
    const handle = await open('shared.txt', 'one');
    await until(() => window.editor.plainText === 'one');
    expect(await Promise.all([window.save(), window.save()])).to.eql([true, true]);
    await fileOnDisk('shared.txt', 'theirs');
    const saved = window.save();
    expect((await messageBox()).text).to.contain('changed elsewhere');
    await key('Return');
    expect([await saved, await bytesOf(handle)]).to.eql([false, 'theirs']);
  });

  it("keeps UTF-8's mark through another encoding and back", async () => {
    const handle = await open('marked.txt', '\xef\xbb\xbfa');
    await until(() => window.editor.plainText === 'a');
    for (const name of ['UTF-16 LE', 'UTF-8']) window.findChild(QAction, name).trigger();
    await window.save();
    expect(await bytesOf(handle)).to.equal('\xef\xbb\xbfa');
  });

  const UNUSUAL_FILES = {
    CRLF: 'a\r\n\r\nb\r\n',
    'lone CR': 'a\rb\r',
    'mixed line ends': 'a\r\nb\rc\n',
    'a byte order mark': '\ufeffa\n',
    'no final line end': 'a\nb',
    "Unicode's line and paragraph separators": 'a\u2028b\u2029c\x85d\n',
    'fixed spaces, tabs and form feeds': 'a\xa0b\t \f\n',
    "the characters of a document's marks": 'a\ufdd0\ufdd1\ufffc\n',
  };
  for (const [name, text] of Object.entries(UNUSUAL_FILES)) {
    it(`saves a file with ${name} back byte for byte, but for what was typed`, async () => {
      const utf8 = (text) => String.fromCharCode(...new TextEncoder().encode(text));
      const handle = await open('unusual.js', utf8(text));
      await until(() => window.editor.plainText);
      await type('x');
      expect(await window.save()).to.equal(true);
      expect(await bytesOf(handle)).to.equal(utf8(text.replace('a', 'xa')));
    });
  }

  it('says that a file is binary', async () => {
    await open('picture.png', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR');
    expect((await messageBox()).text)
      .to.contain('picture.png')
      .and.contain('binary');
  });
});
