import { expect } from 'chai';
import { Qt } from 'cutelit';
import { QTest } from 'cutelit/testing';
import { openDemo } from '../support/demo.js';
import { key, move, press, release, type } from '../support/input.js';
import { bytesOf, describeWithHandles, folderOnDisk, pickByInput, standIn } from '../text/support.js';

let page, bench;

async function until(condition) {
  expect(await QTest.qWaitFor(condition, 10_000), `${condition}, with ${labels()} and "${outcome()}"`).to.equal(true);
}

const labels = () =>
  bench.tabs
    .files()
    .map((_, index) => bench.tabs.tabText(index))
    .join();
const editor = () => bench.tabs.current()?.editor;
const isEditing = (name) => until(() => bench.tabs.current()?.fileName === name && editor().hasFocus());
const outcome = () => bench.search.querySelector('[role=status]').text;
const selected = () => editor().textCursor().selectedText();
const dialog = () => page.document.querySelector(':popover-open:focus-within');
const asks = (text) => until(() => dialog()?.text?.includes(text));

async function open() {
  // The page stores its layout as it goes.
  page?.frameElement?.remove();
  page = await openDemo('workbench');
  bench = page.document.querySelector('main').lastElementChild;
  await until(() => editor()?.hasFocus());
}

async function command(text) {
  await key('F1');
  await type(`${text}\n`);
}

async function goToFile(text, name) {
  await key('Ctrl+P');
  await type(text);
  await until(() => dialog().list.count);
  await key('Return');
  await isEditing(name);
}

async function openFolder(files) {
  const handle = await folderOnDisk(files, page);
  page.showDirectoryPicker = async () => handle;
  await key('Ctrl+O');
  await until(() => bench.tree.hasFocus() && bench.tree.files.rowCount(bench.tree.rootIndex()));
  return handle;
}

describeWithHandles('the workbench demo', function () {
  this.timeout(90_000);
  beforeEach(() => {
    page?.frameElement?.remove();
    localStorage.clear();
    return open();
  });
  after(() => localStorage.clear());

  it('opens a folder, browses, edits, searches, saves and comes back, by keyboard alone', async () => {
    const handle = await openFolder({
      'src/a.js': 'const cat = 1;\r\n',
      'b.py': '# x\ncat()\n',
      'c.bin': 'cat\0\0\0\x01\x02',
      'node_modules/d.js': 'cat',
    });
    await key('Home Down Right');
    await until(() => bench.tree.files.rowCount(bench.tree.currentIndex()));
    await key('Down Return');
    await isEditing('a.js');
    await key('Ctrl+End');
    await type('cat');
    expect([labels(), bench.windowModified]).to.eql(['a.js •', true]);
    expect(editor().document().firstBlock().layout().formats()[0]).to.include({ start: 0, length: 5 });

    await key('Ctrl+Shift+F');
    await type('cat\n');
    await until(() => outcome().startsWith('3 matches in 2 files. Left out 1 file'));
    await key('Down Down Return');
    await until(() => editor().hasFocus() && selected() === 'cat' && editor().textCursor().blockNumber() === 1);
    await key('F4');
    await isEditing('b.py');
    await type('dog');
    await key('Ctrl+S');
    await until(() => labels() === 'a.js •,b.py');
    await key('Ctrl+Shift+S');
    await until(() => labels() === 'a.js,b.py');
    const saved = [
      await (await handle.getDirectoryHandle('src')).getFileHandle('a.js'),
      await handle.getFileHandle('b.py'),
    ];
    expect(await Promise.all(saved.map(bytesOf))).to.eql(['const cat = 1;\r\ncat', '# x\ndog()\n']);

    await key('F6');
    const name = Object.keys(bench.docks).find((each) => bench.docks[each].matches(':focus-within'));
    await key('Ctrl+F10 R');
    await until(() => bench.dockWidgetArea(bench.docks[name]) === Qt.DockWidgetArea.RightDockWidgetArea);
    await open();
    await isEditing('b.py');
    expect([labels(), bench.dockWidgetArea(bench.docks[name])]).to.eql([
      'a.js,b.py',
      Qt.DockWidgetArea.RightDockWidgetArea,
    ]);
  });

  it('goes to files, definitions, matches and tabs, and asks before it closes an edited file', async () => {
    await isEditing('README.md');
    await key('Ctrl+Alt+PgDown');
    await isEditing('tides.ts');
    await key('Ctrl+Shift+O End Return');
    await until(() => editor().hasFocus() && editor().textCursor().block().text().includes('clockTime'));
    expect(labels(), 'Return is not typed into the edit that it leads to').to.equal('tides.ts,README.md');
    await goToFile('mai', 'main.ts');
    await key('Ctrl+F');
    await type('turn');
    expect(selected()).to.equal('turn');
    await key('Esc X Ctrl+Alt+W');
    await asks('Save the changes');
    await key('Esc');
    await isEditing('main.ts');
    await key('Ctrl+Alt+W');
    await asks('Save the changes');
    await key('Return');
    await until(() => labels() === 'tides.ts,README.md' && editor().hasFocus());
    await goToFile('mai', 'main.ts');
    expect(editor().plainText).to.contain('clockTime, xs');
    await open();
    await isEditing('main.ts');
    expect(editor().plainText).to.contain('clockTime, turns');
  });

  it('makes, renames and deletes a file', async () => {
    await key('Ctrl+Alt+N');
    await until(dialog);
    await type('x/n.md\n');
    await isEditing('n.md');
    await key('Ctrl+Shift+E F2');
    await until(() => bench.tree.state() === bench.tree.constructor.State.EditingState);
    await key('Ctrl+A');
    await type('m.md\n');
    await until(() => labels() === 'tides.ts,README.md,m.md');
    await key('Ctrl+Shift+E Del');
    await asks('m.md');
    await key('Alt+Y');
    await until(() => labels() === 'tides.ts,README.md');
    expect([...(await bench.tabs.folder.entryList(['x']))]).to.eql(['x']);
    expect(await bench.tabs.folder.exists('x/m.md')).to.equal(false);
  });

  it('has the palette and the keymap editor', async () => {
    await command('close all');
    await until(() => !bench.tabs.count);
    await key('Ctrl+J Ctrl+K');
    await until(() => dialog()?.querySelector('qt-keymap-editor'));
  });

  it('searches by case, word and pattern', async () => {
    await key('Ctrl+Shift+F');
    await type('Turn\n');
    await until(() => outcome() === '8 matches in 3 files');
    await key('Tab Space');
    await until(() => outcome() === '2 matches in 1 file');
    await key('Tab Space Tab Space Ctrl+Shift+F');
    await type('tur.s\n');
    await until(() => outcome() === '3 matches in 2 files');
    await type('(\n');
    await until(() => /group|parenthetical/.test(outcome()));
  });

  it('has panels that are dragged, floated and put back', async () => {
    const { files, outline } = bench.docks;
    const title = files.getBoundingClientRect();
    await press({ x: title.x + 80, y: title.y + 12 });
    await move({ x: page.innerWidth / 2, y: 300 });
    await move({ x: page.innerWidth - 6, y: 300 });
    await release();
    await until(() => bench.dockWidgetArea(files) === Qt.DockWidgetArea.RightDockWidgetArea);
    await key('Ctrl+Shift+O Ctrl+F10 F');
    await until(() => outline.floating);
    await command('reset the');
    await until(() => !outline.floating && bench.dockWidgetArea(files) === Qt.DockWidgetArea.LeftDockWidgetArea);
  });

  it("follows another program's changes, and asks before it replaces them", async () => {
    const handle = await (await openFolder({ 'a.txt': 'one' })).getFileHandle('a.txt');
    const change = async (text) => {
      const writable = await handle.createWritable();
      await writable.write(text);
      await writable.close();
      page.dispatchEvent(new Event('focus'));
    };
    await goToFile('a', 'a.txt');
    await change('second');
    await until(() => editor().plainText === 'second');
    await type('x');
    await change('the third');
    await key('Ctrl+S');
    await asks('changed elsewhere');
    await key('Return');
    expect([await bytesOf(handle), editor().plainText]).to.eql(['the third', 'xsecond']);
    await key('Ctrl+Z');
  });

  it('saves by download where a folder can only be read', async () => {
    const downloads = [];
    pickByInput({ 'site/a.txt': 'one' }, page);
    standIn('showSaveFilePicker', undefined, page);
    standIn(
      'click',
      function () {
        downloads.push(this.download);
      },
      page.HTMLAnchorElement.prototype,
    );
    await key('Ctrl+O');
    await until(() => bench.tree.hasFocus());
    await goToFile('a', 'a.txt');
    await key('X Ctrl+S');
    await until(() => bench.statusBar().currentMessage().includes('as a download'));
    expect(downloads).to.eql(['a.txt']);
  });
});
