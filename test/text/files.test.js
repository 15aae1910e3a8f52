import { expect } from 'chai';
import { QFile, QFileDialog, QFileInfo, QIODevice, QTextStream } from 'cutelit';
import fc from 'fast-check';
import { standInClock } from '../support/clock.js';
import { afterTest, warnings } from '../support/page.js';
import { bytesOf, describeWithHandles, fileOnDisk, standIn, toBytes } from './support.js';

const { ReadOnly, WriteOnly, Append, Text } = QIODevice.OpenModeFlag;

async function pick(bytes) {
  const handle = await fileOnDisk('picked.txt', bytes);
  standIn('showOpenFilePicker', async () => [handle]);
  return [await QFileDialog.getOpenFileName(), handle];
}

async function streamOf(path, mode = ReadOnly | Text) {
  const file = new QFile(path);
  expect(await file.open(mode), file.errorString()).to.equal(true);
  return new QTextStream(file);
}

/** The text that is read, and the bytes after saving it with `edit` applied. */
async function resave(bytes, edit = (text) => text) {
  const [path, handle] = await pick(bytes);
  const source = await streamOf(path);
  const text = source.readAll();
  const target = await streamOf(path, WriteOnly | Text);
  target.setFileFormat(source.fileFormat());
  expect(await target.write(edit(text)).device().close()).to.equal(true);
  return [text, await bytesOf(handle)];
}

describeWithHandles('text files', () => {
  const SAMPLES = {
    'UTF-8': '\xc3\xa9 \xe2\x82\xac\nb',
    'UTF-8 with a mark and CRLF': '\xef\xbb\xbf\xc3\xa9 \xe2\x82\xac\r\nb',
    'UTF-16 LE': '\xff\xfe\xe9\0 \0\xac\x20\r\0\n\0b\0',
    'UTF-16 BE': '\xfe\xff\0\xe9\0 \x20\xac\0\n\0b',
    'UTF-16 without a mark': '\xe9\0 \0\xac\x20\n\0b\0',
    'Windows-1252 with CR': '\xe9 \x80\rb',
  };
  for (const [name, bytes] of Object.entries(SAMPLES))
    it(`reads ${name}, and saves it back`, async () => expect(await resave(bytes)).to.eql(['é €\nb', bytes]));

  it('reads UTF-16 without a mark in any script, and Windows-1252 as itself', async () => {
    const read = async (bytes) => (await streamOf(new File([bytes], 'a.txt'))).readAll();
    for (const text of [
      'こんにちは、世界。',
      '一つ\u3000二つ\u3000三つ\n',
      '你好，世界。\n再见',
      'Привет, мир',
      '안녕 하세요',
    ]) {
      for (const encoding of [2, 3])
        expect(await read(QTextStream.encode(text, { encoding, lineEnd: '\n' }))).to.equal(text);
    }
    expect(await read(toBytes('1000,2000,30 \x80'))).to.equal('1000,2000,30 €');
  });

  it('stores overlapping saves in order, and loses no overlapping append', async () => {
    const [path, handle] = await pick('');
    const { createWritable } = FileSystemFileHandle.prototype;
    const delays = [6];
    async function slowAtFirst() {
      for (let left = delays.pop(); left > 0; left--) await this.getFile();
      return createWritable.call(this);
    }
    standIn('createWritable', slowAtFirst, FileSystemFileHandle.prototype);
    const streams = await Promise.all([WriteOnly, WriteOnly, Append, Append].map((mode) => streamOf(path, mode)));
    await Promise.all(streams.map((stream, i) => stream.write(i).device().close()));
    expect(await bytesOf(handle)).to.equal('123');
  });

  it('tells whether a file has changed since it was read or saved', async () => {
    const [path] = await pick('a');
    const file = (await streamOf(path)).device();
    expect(await file.hasChangedSince(file.revision())).to.equal(false);
    const other = (await streamOf(path, WriteOnly)).write('b').device();
    await other.close();
    expect([await file.hasChangedSince(file.revision()), await file.hasChangedSince(other.revision())]).to.eql([
      true,
      false,
    ]);
    await fileOnDisk('picked.txt', 'longer');
    expect(await file.hasChangedSince(other.revision())).to.equal(true);
  });

  it('warns of a file that is written and never closed', async () => {
    const stream = await streamOf((await pick('a'))[0], WriteOnly);
    const warned = warnings();
    const clock = standInClock(window);
    afterTest(clock.uninstall);
    stream.write('b');
    await clock.advance(1000);
    expect(warned.join()).to.contain('"picked.txt" was written but not closed');
  });

  it('keeps mixed line ends on the lines that were not edited', async () => {
    const [, saved] = await resave('a\r\nb\nc\rd\r\ne\n\r\n', (text) => text.replace('a', 'x\ny').replace('e', 'z'));
    expect(saved).to.equal('x\r\ny\r\nb\nc\rd\r\nz\r\n\r\n');
  });

  it('saves any mixture back unchanged, and any edit of it so that it reads as edited', async () => {
    const mixture = fc.string({ unit: fc.constantFrom('a', 'b', '\r', '\n', '\xa0', '\x81'), maxLength: 12 });
    const property = fc.asyncProperty(mixture, fc.nat(12), async (bytes, place) => {
      const edit = (text) => `${text.slice(0, place)}\n${text.slice(place + 1)}`;
      const [text, same] = await resave(bytes);
      expect(same).to.equal(bytes);
      expect((await resave(bytes, edit))[1].replace(/\r\n?/g, '\n').split('\n')).length(edit(text).split('\n').length);
    });
    await fc.assert(property, { seed: 3, numRuns: 15 });
  }).timeout(60_000);

  it('reads line by line', async () => {
    const stream = await streamOf(new File(['a\r\n\rb\n'], 'dropped.txt'), ReadOnly);
    const lines = [];
    while (!stream.atEnd()) lines.push(stream.readLine());
    expect(lines).to.eql(['a', '', 'b']);
  });

  it('names what is wrong with a file that is not text', async () => {
    const problems = {
      '\x7fELF\x02\x01\x01\0\0\0\0\0': /binary/,
      '\xff\xfea\0b': /UTF-16LE/,
      '\xff\xfe\0\0a\0\0\0': /UTF-32/,
    };
    for (const [bytes, message] of Object.entries(problems)) {
      const stream = await streamOf(new File([toBytes(bytes)], 'bad'));
      expect(() => stream.readAll()).to.throw(message);
    }
  });

  it('refuses a file past the limit, and a path that was not picked', async () => {
    standIn('maximumSize', 2 ** 20, QFile);
    const [big, unknown] = [new QFile(new File([new Uint8Array(2 ** 21)], 'big')), new QFile('notes.txt')];
    expect([await big.open(ReadOnly), await unknown.open(ReadOnly)]).to.eql([false, false]);
    expect(big.errorString()).to.equal('It has 2 MB, and the limit is 1 MB.');
    expect(unknown.errorString()).to.contain('picked');
  });

  it('appends, and stores nothing after an error', async () => {
    const [path, handle] = await pick('a');
    await (await streamOf(path, Append)).write('b').device().close();
    const stream = await streamOf(path, WriteOnly);
    expect(() => stream.write('c').write('\ud800')).to.throw('U+D800');
    expect([await stream.device().close(), await bytesOf(handle)]).to.eql([false, 'ab']);
  });

  it('reports a refused write', async () => {
    const [path] = await pick('a');
    standIn(
      'createWritable',
      () => Promise.reject(new DOMException('', 'NotAllowedError')),
      FileSystemFileHandle.prototype,
    );
    const file = (await streamOf(path, WriteOnly)).write('b').device();
    expect([await file.close(), file.error()]).to.eql([false, QFile.FileError.PermissionsError]);
  });
});

describe('QFileDialog', () => {
  it("passes on Qt's filters, and takes a cancel for no file", async () => {
    let options;
    standIn('showSaveFilePicker', (given) => ((options = given), Promise.reject(new DOMException('', 'AbortError'))));
    expect(await QFileDialog.getSaveFileName(null, '', 'a/b.md', 'Text (*.txt *.md);;All (*)')).to.equal('');
    expect(options).to.include({ suggestedName: 'b.md', excludeAcceptAllOption: false });
    expect(options.types.map((each) => [each.description, ...Object.values(each.accept)])).to.eql([
      ['Text', ['.txt', '.md']],
    ]);
  });

  it('suggests a name with the suffix of the filter, and never a folder', async () => {
    standIn('showSaveFilePicker', undefined);
    const names = {
      '.': 'untitled.html',
      '../': 'untitled.html',
      '~': 'untitled.html',
      'C:\\a\\b': 'b.html',
      'a.htm': 'a.htm',
    };
    for (const [given, name] of Object.entries(names))
      expect(new QFileInfo(await QFileDialog.getSaveFileName(null, '', given, 'HTML (*.html)')).fileName()).to.equal(
        name,
      );
  });

  it('falls back on a file input and a download', async () => {
    let accepted, download;
    standIn('showOpenFilePicker', undefined);
    standIn('showSaveFilePicker', undefined);
    function choose() {
      expect(this.isConnected).to.equal(true);
      const data = new DataTransfer();
      data.items.add(new File(['old'], 'a.txt'));
      [accepted, this.files] = [this.accept, data.files];
      this.dispatchEvent(new Event('change'));
    }
    function noteDownload() {
      download = this;
    }
    standIn('showPicker', choose, HTMLInputElement.prototype);
    standIn('click', noteDownload, HTMLAnchorElement.prototype);
    const path = await QFileDialog.getOpenFileName(null, '', '', '*.txt');
    expect([accepted, new QFileInfo(path).fileName(), (await streamOf(path)).readAll()]).to.eql([
      '.txt',
      'a.txt',
      'old',
    ]);
    expect(document.querySelector('input[type=file]')).to.equal(null);
    const file = (await streamOf(await QFileDialog.getSaveFileName(null, '', path), WriteOnly)).write('new').device();
    expect([await file.close(), file.isDownload(), download.download]).to.eql([true, true, 'a.txt']);
    expect(await (await fetch(download.href)).text()).to.equal('new');
  });
});
