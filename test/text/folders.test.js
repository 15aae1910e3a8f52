import { expect } from 'chai';
import {
  QDir,
  QFile,
  QFileDialog,
  QFileInfo,
  QFileSystemModel,
  QIODevice,
  QPersistentModelIndex,
  Qt,
  QTreeView,
} from 'cutelit';
import { QTest } from 'cutelit/testing';
import { embed, emissions, owned } from '../support/page.js';
import { describeWithHandles, folderOnDisk, pickByInput, standIn } from './support.js';

const { ReadOnly, WriteOnly, Append } = QIODevice.OpenModeFlag;
const FILES = { 'a10.txt': 'abc', 'a9.md': 'x'.repeat(1536), Z: '', '.hidden': '', 'b/deep/c.txt': 'c', 'A2/': '' };

async function read(path) {
  const file = new QFile(path);
  return (await file.open(ReadOnly)) ? new TextDecoder().decode(file.readAll()) : file.errorString();
}

async function write(path, text, mode = WriteOnly) {
  const file = new QFile(path);
  if (await file.open(mode)) file.write(text);
  return (await file.close()) || file.errorString();
}

function describeFolder(make) {
  let dir, model, root;
  const names = (parent = root, column = 0) =>
    Array.from({ length: model.rowCount(parent) }, (_, row) => model.index(row, column, parent).data());
  const at = (name) => model.index(dir.filePath(name));

  beforeEach(async () => {
    dir = await make();
    model = owned(new QFileSystemModel());
    root = new QPersistentModelIndex(model.setRootPath(dir.path()));
    await model.load(dir.path());
  });

  it('is listed, filtered and sorted by QDir', async () => {
    const { Files, Hidden } = QDir.Filter;
    expect(await dir.entryList()).to.eql(['a10.txt', 'A2', 'a9.md', 'b', 'Z']);
    expect(await dir.entryList(['*.MD', '.*'], Files | Hidden)).to.eql(['.hidden', 'a9.md']);
    expect(await dir.entryList(Files, QDir.SortFlag.Size)).to.eql(['a9.md', 'a10.txt', 'Z']);
    expect([await dir.cdUp(), await dir.cd('Z'), await dir.cd('b/deep'), await dir.exists('c.txt')]).to.eql([
      false,
      false,
      true,
      true,
    ]);
  });

  it('has its files read, made and appended to by QFile, and nothing outside it', async () => {
    expect([
      await write(dir.filePath('new.txt'), 'a', Append),
      await write(dir.filePath('b/../new.txt'), 'b', Append),
    ]).to.eql([true, true]);
    expect([
      await read(dir.filePath('new.txt')),
      model.size(at('new.txt')),
      new QFile(dir.filePath('Z')).isDownload(),
    ]).to.eql(['ab', 2, false]);
    expect(await read(dir.filePath('../Z'))).to.contain('only files that the user has picked');
    expect(await write(dir.filePath('none/a'), '')).to.contain('moved or deleted');
  });

  it('is shown with folders first, and sorted without losing an index', () => {
    expect([names(), names(root, 1), names(root, 2)]).to.eql([
      ['A2', 'b', 'a9.md', 'a10.txt', 'Z'],
      ['', '', '1.50 KiB', '3 bytes', '0 bytes'],
      ['Folder', 'Folder', 'md File', 'txt File', 'File'],
    ]);
    const kept = new QPersistentModelIndex(at('Z'));
    model.sort(1);
    expect([names(), kept.row()]).to.eql([['A2', 'b', 'Z', 'a10.txt', 'a9.md'], 2]);
    model.sort(0, Qt.SortOrder.DescendingOrder);
    expect([names(), kept.row()]).to.eql([['Z', 'a10.txt', 'a9.md', 'b', 'A2'], 0]);
  });

  it('has files disabled or hidden by name filters', () => {
    model.setNameFilters(['*.MD']);
    expect(['b', 'a9.md', 'Z'].map((name) => !!(at(name).flags() & Qt.ItemFlag.ItemIsEnabled))).to.eql([
      true,
      true,
      false,
    ]);
    model.nameFilterDisables = false;
    expect(names()).to.eql(['A2', 'b', 'a9.md']);
    model.setNameFilters([]);
    model.setFilter(QDir.Filter.Files | QDir.Filter.Hidden);
    expect(names()).to.eql(['.hidden', 'a9.md', 'a10.txt', 'Z']);
  });

  it('is read as a view opens it', async () => {
    const view = owned(embed(new QTreeView()));
    const loaded = emissions(model.directoryLoaded);
    view.setModel(model);
    view.setRootIndex(root);
    expect([model.canFetchMore(at('b')), at('b/deep').isValid()]).to.eql([true, false]);
    view.expand(at('b'));
    await QTest.qWaitFor(() => loaded.length);
    expect([loaded.flat(), names(at('b')), model.canFetchMore(at('b/deep'))]).to.eql([
      [dir.filePath('b')],
      ['deep'],
      true,
    ]);
    expect(model.filePath(model.setRootPath(dir.filePath('A2/not/read')))).to.equal(dir.filePath('A2/not/read'));
  });

  it('is changed through the model, which says why a change fails', async () => {
    const errors = emissions(model.errorOccurred);
    expect(model.fileName(await model.mkdir(root, 'c'))).to.equal('c');
    expect([(await model.mkdir(root, 'c')).isValid(), (await model.mkdir(root, '../x')).isValid()]).to.eql([
      false,
      false,
    ]);
    expect([await model.rmdir(at('b')), await model.remove(root), await model.remove(at('b'))]).to.eql([
      false,
      false,
      true,
    ]);
    expect(names()).to.eql(['A2', 'c', 'a9.md', 'a10.txt', 'Z']);
    expect(errors.map(([, text]) => /exists|slash|not empty|itself/.exec(text)?.[0])).to.eql([
      'exists',
      'slash',
      'not empty',
      'itself',
    ]);
  });

  it('has a file renamed in place, but never over another', async () => {
    const [kept, renamed] = [new QPersistentModelIndex(at('a10.txt')), emissions(model.fileRenamed)];
    expect(model.setData(kept, 'zz')).to.equal(false);
    model.readOnly = false;
    model.setData(kept, 'zz');
    await QTest.qWaitFor(() => renamed.length);
    expect([renamed, kept.row(), kept.data()]).to.eql([[[dir.path(), 'a10.txt', 'zz']], 4, 'zz']);
    expect([await dir.rename('Z', 'zz'), await read(dir.filePath('zz'))]).to.eql([false, 'abc']);
  });
}

describe('a folder in memory', () => {
  describeFolder(() => QDir.fromFiles('project', FILES));

  it('refuses bad input', () => {
    expect(() => QDir.fromFiles('a', { '../b': '' })).to.throw('relative path');
    expect(() => QDir.fromFiles('a', { b: '', 'b/c': '' })).to.throw('both a file and a folder');
    expect(() => owned(new QFileSystemModel()).setRootPath('/home')).to.throw('getExistingDirectory');
    expect(() => new QFileInfo('/1/a').exists()).to.throw('refresh()');
  });
});

describeWithHandles('a folder on disk', () => {
  describeFolder(async () => QDir.fromHandle(await folderOnDisk(FILES)));

  it('keeps its path, and shows what another program did when the user comes back', async () => {
    const handle = await folderOnDisk({ old: '' });
    standIn('showDirectoryPicker', async () => handle);
    const path = await QFileDialog.getExistingDirectory();
    expect(await QFileDialog.getExistingDirectory()).to.equal(path);
    const model = owned(new QFileSystemModel());
    await model.load(path);
    await handle.removeEntry('old');
    await handle.getFileHandle('new', { create: true });
    dispatchEvent(new Event('focus'));
    await QTest.qWaitFor(() => model.index(`${path}/new`).isValid());
    expect([model.rowCount(model.index(path)), model.index(0, 0, model.index(path)).data()]).to.eql([1, 'new']);
  });
});

describe('QFileDialog as an object', () => {
  it('gives a folder that can only be read where the browser has no handles', async () => {
    pickByInput({ 'site/src/a.js': 'one' });
    const dialog = owned(new QFileDialog());
    dialog.fileMode = QFileDialog.FileMode.Directory;
    expect(await dialog.exec()).to.equal(QFileDialog.DialogCode.Accepted);
    const dir = new QDir(dialog.selectedFiles()[0]);
    expect([dir.dirName(), await read(dir.filePath('src/a.js')), await dir.remove('src/a.js')]).to.eql([
      'site',
      'one',
      false,
    ]);
    expect([dir.errorString(), await write(dir.filePath('src/a.js'), '')]).to.eql(
      Array(2).fill('The folder can only be read.'),
    );
  });

  it('offers the chosen filter first, suggests a name with the default suffix, and signals', async () => {
    let options;
    standIn('showSaveFilePicker', async (given) => ((options = given), { name: 'notes.txt' }));
    const dialog = owned(new QFileDialog(null, 'Save', '', 'Text (*.txt);;Markdown (*.md)'));
    const signals = [dialog.fileSelected, dialog.finished].map(emissions);
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave);
    dialog.setDefaultSuffix('.markdown');
    dialog.selectNameFilter('Markdown (*.md)');
    dialog.selectFile('notes');
    await dialog.exec();
    expect([options.suggestedName, options.types[0].description, dialog.selectedNameFilter()]).to.eql([
      'notes.markdown',
      'Markdown',
      'Text (*.txt)',
    ]);
    expect(signals.flat(2)).to.eql([dialog.selectedFiles()[0], 1]);
  });

  it('asks for several files of a media type, and is rejected by cancelling', async () => {
    let options;
    standIn('showOpenFilePicker', (given) => ((options = given), Promise.reject(new DOMException('', 'AbortError'))));
    const dialog = owned(new QFileDialog());
    const rejected = emissions(dialog.rejected);
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles);
    dialog.setMimeTypeFilters(['image/png', 'application/octet-stream']);
    dialog.open();
    await QTest.qWaitFor(() => rejected.length);
    expect([
      rejected.length,
      options.multiple,
      options.types.map(({ accept }) => accept),
      options.excludeAcceptAllOption,
    ]).to.eql([1, true, [{ 'image/png': [] }], false]);
  });
});
