// The bytes, numbers and addresses that are expected are those that Qt 6.8 gives.
import { expect } from 'chai';
import {
  QDir,
  QFile,
  QFileInfo,
  QFont,
  QFontInfo,
  QIcon,
  QImage,
  QIODevice,
  QPixmap,
  QStyle,
  Qt,
  QTextDocument,
  QTextEdit,
  QTextStream,
  QTimer,
  QUrl,
} from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { afterTest, embed, emissions } from '../support/page.js';

const { ReadOnly, WriteOnly } = QIODevice.OpenModeFlag;
const textOf = (bytes) => new TextDecoder().decode(bytes);

async function opened(content, mode) {
  const file = new QFile(QDir.fromFiles('notes', { 'a.txt': content }).filePath('a.txt'));
  await file.open(mode);
  return file;
}

describe('QIODevice and QTextStream', () => {
  it('peeks, reads lines, skips and seeks', async () => {
    const file = await opened('ab\ncd\ne', ReadOnly);
    expect([textOf(file.peek(2)), textOf(file.readLine())]).to.eql(['ab', 'ab\n']);
    expect([file.pos(), file.bytesAvailable(), file.skip(3), textOf(file.readLine())]).to.eql([3, 4, 3, 'e']);
    expect([file.seek(-1), file.reset(), textOf(file.readAll())]).to.eql([false, true, 'ab\ncd\ne']);
    expect(() => file.setFileName('b')).to.throw('close() it');
  });

  it('skips white space, and goes back', async () => {
    const stream = new QTextStream(await opened(' \n a\nb', ReadOnly));
    stream.skipWhiteSpace();
    const start = stream.pos();
    expect([start, stream.readLine(), stream.seek(start), stream.readAll()]).to.eql([3, 'a', true, 'a\nb']);
  });

  it('pads fields and formats numbers', async () => {
    const file = await opened('', WriteOnly);
    const stream = new QTextStream(file);
    stream.setFieldWidth(6);
    stream.setPadChar('.');
    for (const alignment of Object.values(QTextStream.FieldAlignment)) {
      stream.setFieldAlignment(alignment);
      stream.write('abc').write(-12);
    }
    stream.setFieldWidth(0);
    stream.setIntegerBase(16);
    stream.write(' ').write(255).write(' ').write(-255);
    stream.setRealNumberPrecision(3);
    for (const notation of Object.values(QTextStream.RealNumberNotation)) {
      stream.setRealNumberNotation(notation);
      for (const number of [1234.56, 0.5, 0.00001234, 99.99]) stream.write(' ').write(number);
    }
    await file.close();
    await file.open(ReadOnly);
    expect(textOf(file.readAll())).to.equal(
      'abc...-12......abc...-12.abc...-12.....abc-...12 ff -ff 1.23e+03 0.5 1.23e-05 100 ' +
        '1234.560 0.500 0.000 99.990 1.235e+03 5.000e-01 1.234e-05 9.999e+01',
    );
  });

  it('gives the folder of a file', () => {
    expect(['/a/b/c.txt', 'c.txt'].map((path) => new QFileInfo(path).dir().path())).to.eql(['/a/b', '.']);
    expect([':/c', 'c'].map((path) => new QFileInfo(path).isAbsolute())).to.eql([true, false]);
    expect(new QFileInfo(new QDir('/a'), 'b').filePath()).to.equal('/a/b');
    expect(new QFileInfo(new QFile('/a/c')).fileName()).to.equal('c');
  });
});

describe('addresses', () => {
  it('are encoded', () => {
    expect(QUrl.toPercentEncoding('a b/ü!~', '/', 'a')).to.equal('%61%20b/%C3%BC%21~');
    expect(QUrl.toAce('Bücher.example')).to.equal('xn--bcher-kva.example');
    expect(QUrl.fromEncoded(new TextEncoder().encode('/%C3%BC')).path()).to.equal('/ü');
  });

  it("start from a document's base", () => {
    const document = new QTextDocument();
    const changes = emissions(document.baseUrlChanged);
    const { ImageResource } = QTextDocument.ResourceType;
    document.addResource(ImageResource, 'http://a/b/x.png', 'r');
    document.setBaseUrl(new QUrl('http://a/b/'));
    expect([document.resource(ImageResource, 'x.png'), String(changes)]).to.eql(['r', 'http://a/b/']);
  });

  it("start from the base in an edit's images", async () => {
    const edit = embed(new QTextEdit());
    edit.setHtml('<img src="screenshot.png">');
    edit.document.baseUrl = '/docs/';
    await nextFrame();
    expect(new URL(edit.shadowRoot.querySelector('img').src).pathname).to.equal('/docs/screenshot.png');
  });
});

describe('icon themes', () => {
  it('has a picture for every name', async () => {
    const icons = Object.values(QIcon.ThemeIcon).map((name) => QIcon.fromTheme(name).toElement());
    const pixmap = QStyle.standardPixmap(QStyle.StandardPixmap.SP_DriveHDIcon);
    expect(pixmap).to.be.instanceOf(QPixmap);
    while (!icons.at(-1).firstChild || pixmap.isNull()) await nextFrame();
    expect([icons.filter((icon) => !icon.firstChild).length, pixmap.width()]).to.eql([0, 16]);
  });

  it('asks the theme, the fallback theme, and then the built-in one', () => {
    const mark = (text) => () => Object.assign(document.createElement('i'), { textContent: text });
    afterTest(() => (QIcon.setThemeName(''), QIcon.setFallbackThemeName('')));
    QIcon.registerTheme('first', { folder: mark('1') });
    QIcon.registerTheme('second', { folder: mark('2'), boat: mark('2') });
    expect(QIcon.hasThemeIcon('boat')).to.equal(false);
    QIcon.setThemeName('first');
    QIcon.setFallbackThemeName('second');
    const shown = ['folder', 'boat', 'edit-cut'].map((name) => QIcon.fromTheme(name).toElement());
    expect(shown.map((each) => each.textContent || each.localName)).to.eql(['1', '2', 'svg']);
  });
});

describe('small members', () => {
  it('flips an image', () => {
    const image = new QImage(2, 2, QImage.Format.Format_ARGB32);
    image.fill(0);
    image.setPixel(0, 0, 0xff112233);
    expect(image.flipped(Qt.Orientation.Horizontal).pixel(1, 0)).to.equal(0xff112233);
    image.flip();
    expect(image.pixel(0, 1)).to.equal(0xff112233);
  });

  it('knows whether a font is there', () => {
    expect(['monospace', 'No Such Font'].map((family) => new QFont(family).exactMatch())).to.eql([true, false]);
    expect(new QFontInfo(new QFont('monospace')).exactMatch()).to.equal(true);
  });

  it('gives a timer an id while it runs', () => {
    const timer = new QTimer();
    timer.start(1000);
    expect(timer.id()).to.be.above(0).and.equal(timer.timerId());
    timer.stop();
    expect([timer.id(), timer.timerId()]).to.eql([0, -1]);
  });
});
