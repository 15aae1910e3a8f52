import { expect } from 'chai';
import {
  QBitmap,
  QBrush,
  QColor,
  QFile,
  QFileDialog,
  QFont,
  QIcon,
  QImage,
  QLabel,
  QListWidget,
  QListWidgetItem,
  QPalette,
  QPen,
  QPixmap,
  QPixmapCache,
  QPushButton,
  QResource,
  QSize,
  Qt,
  QTransform,
  QUiLoader,
} from 'cutelit';
import { pictureArrived } from '../../packages/paint/arrivals.ts';
import { canvasOf } from '../../packages/paint/picture.ts';
import { openSurface } from '../../packages/paint/surface.ts';
import { click } from '../support/input.js';
import { afterTest, embed, emissions, warnings } from '../support/page.js';

const { Format_ARGB32, Format_RGB888 } = QImage.Format;
const frame = () => new Promise(requestAnimationFrame);
const colorAt = (picture, x = 0, y = 0) => new QImage(picture).pixelColor(x, y).name(QColor.NameFormat.HexArgb);
const shownColor = (widget) => [
  ...widget.shadowRoot.querySelector('canvas').getContext('2d').getImageData(0, 0, 1, 1).data,
];

function filled(color, width = 4, height = width) {
  const pixmap = new QPixmap(width, height);
  pixmap.fill(color);
  return pixmap;
}

async function urlOf(pixmap) {
  return URL.createObjectURL(new Blob([await pixmap.toBytes()]));
}

describe('colours', () => {
  it('read CSS, and write CSS that they read back', () => {
    const texts = ['rgb(255 0 0 / 50%)', 'hsl(120deg, 100%, 25%)', 'color(srgb 0 0 1)', 'oklch(1 0 0)'];
    const colors = texts.map((text) => new QColor(text));
    expect(colors.map((color) => color.rgba())).to.eql([0x80ff0000, 0xff008000, 0xff0000ff, 0xffffffff]);
    expect(colors.map((color) => new QColor(`${color}`).rgba())).to.eql(colors.map((color) => color.rgba()));
  });

  it('are refused by pens and brushes when the text is none', () => {
    expect(['nope', 'constructor', '#12', 'rgb(a b c)'].some(QColor.isValidColorName)).to.equal(false);
    expect(() => new QPen('nope')).to.throw('expected a colour, but got "nope"');
    expect(() => new QBrush(null)).to.throw('expected a colour');
  });
});

describe('pictures', () => {
  it('leave their copies and brushes as they were', () => {
    const pixmap = filled('red');
    const [copy, brush] = [new QPixmap(pixmap), new QBrush(pixmap)];
    expect(copy.cacheKey()).to.equal(pixmap.cacheKey());
    const surface = openSurface(pixmap);
    surface.context.fillRect(0, 0, 1, 1);
    const halfway = new QPixmap(pixmap);
    expect(colorAt(pixmap, 1, 1)).to.equal('#ffff0000');
    surface.context.fillRect(1, 1, 1, 1);
    surface.end();
    expect([pixmap, copy, brush.texture()].map((each) => colorAt(each))).to.eql([
      '#ff000000',
      '#ffff0000',
      '#ffff0000',
    ]);
    expect([colorAt(pixmap, 1, 1), colorAt(halfway, 1, 1)]).to.eql(['#ff000000', '#ffff0000']);
  });

  it('show what is written into bits(), also after they were drawn', () => {
    const image = new QImage(new Uint8Array([1, 2, 3, 4, 5, 6]), 1, 2, 3, Format_RGB888);
    const bits = image.bits();
    canvasOf(image);
    bits[4] = 9;
    expect([...canvasOf(image).getContext('2d').getImageData(0, 1, 1, 1).data]).to.eql([9, 5, 6, 255]);
  });

  it('come back from PNG and JPEG bytes', async () => {
    const image = filled('#336699').toImage();
    expect((await QImage.fromData(await image.toBytes())).equals(image)).to.equal(true);
    const jpeg = await image.toBytes('JPG', 100);
    expect([jpeg[0], jpeg[1]]).to.eql([0xff, 0xd8]);
    expect((await QImage.fromData(jpeg)).pixelColor(0, 0).blue()).to.be.closeTo(0x99, 2);
  });

  it('are null while they load, and fill in with what was made of them', async () => {
    const url = await urlOf(filled('blue'));
    const arrivals = emissions(pictureArrived);
    const pixmap = new QPixmap(url);
    const scaled = pixmap.scaled(8, 2).toImage();
    const label = embed(new QLabel());
    label.pixmap = pixmap;
    expect([pixmap.isNull(), scaled.isNull()]).to.eql([true, true]);
    await pixmap.loaded();
    await frame();
    expect([scaled.width(), colorAt(scaled), shownColor(label)]).to.eql([8, '#ff0000ff', [0, 0, 255, 255]]);
    pixmap.fill('red');
    expect([colorAt(new QPixmap(url)), arrivals.length]).to.eql(['#ff0000ff', 1]);
  });

  it('are there at once after preload()', async () => {
    QResource.registerResources({ ':/preloaded.png': await urlOf(filled('red', 3)) });
    await QResource.preload([':/preloaded.png']);
    expect(new QPixmap(':/preloaded.png').width()).to.equal(3);
    expect(await QResource.preload([':/none.png']).catch(String)).to.contain('no such resource');
  });

  it('say why they do not load or save', async () => {
    const warned = warnings();
    await new QPixmap('data:image/png,broken').loaded();
    expect(String(warned)).to.contain('did not load. It is damaged');
    const huge = await filled('red').toBytes();
    new DataView(huge.buffer).setUint32(16, 50000);
    expect(await QImage.fromData(huge).catch(String)).to.contain('50000 × 4 is too large');
    expect(() => new QImage(9000, 9000, Format_ARGB32)).to.throw(RangeError, 'too large');
    expect(() => filled('red').toImage().pixel(4, 0)).to.throw(RangeError, 'outside');
    const pixmap = filled('red');
    expect([await pixmap.save('a.png'), pixmap.errorString()]).to.eql([
      false,
      'A page can save only to a path from QFileDialog.getSaveFileName().',
    ]);
    expect(await pixmap.toBytes('TIFF').catch(String)).to.contain('Choose PNG or JPEG');
  });

  it('save to a picked path, and load what it holds now', async function () {
    if (!navigator.storage?.getDirectory) this.skip();
    const handle = await (await navigator.storage.getDirectory()).getFileHandle('picture.png', { create: true });
    const original = window.showSaveFilePicker;
    window.showSaveFilePicker = async () => handle;
    afterTest(() => (window.showSaveFilePicker = original));
    const path = await QFileDialog.getSaveFileName();
    for (const color of ['#ffff0000', '#ff0000ff']) {
      expect(await filled(color).save(path)).to.equal(true);
      const image = new QImage(path);
      await image.loaded();
      expect(colorAt(image)).to.equal(color);
    }
    const dropped = new QImage();
    expect(await dropped.load(new QFile(await handle.getFile()).fileName())).to.equal(true);
  });

  it('scale and turn smoothly without dark fringes', () => {
    const image = filled('transparent', 2, 1).toImage();
    image.setPixelColor(0, 0, 'red');
    const { SmoothTransformation } = Qt.TransformationMode;
    expect(colorAt(image.scaled(1, 1, 0, SmoothTransformation))).to.equal('#80ff0000');
    const turned = filled('red', 10).transformed(new QTransform().rotate(45), SmoothTransformation);
    expect([colorAt(turned), colorAt(turned, 7, 7)]).to.eql(['#00000000', '#ffff0000']);
  });

  it('make and take masks', () => {
    const image = filled('white', 5).toImage();
    for (const [x, y] of [
      [2, 1],
      [1, 2],
      [3, 2],
      [2, 3],
    ])
      image.setPixelColor(x, y, 'red');
    const pixmap = QPixmap.fromImage(image);
    pixmap.setMask(pixmap.createHeuristicMask());
    expect([colorAt(pixmap), colorAt(pixmap, 2, 1), colorAt(pixmap, 2, 2)]).to.eql([
      '#00000000',
      '#ffff0000',
      '#ffffffff',
    ]);
    const masks = [pixmap.mask(), QBitmap.fromData(new QSize(2, 1), new Uint8Array([2]))];
    expect([masks[0].toImage().pixelIndex(2, 2), masks[1].toImage().pixelIndex(1, 0), colorAt(masks[1])]).to.eql([
      1,
      1,
      '#ffffffff',
    ]);
  });

  it('leave QPixmapCache when unused for longest', () => {
    afterTest(() => QPixmapCache.setCacheLimit(10240));
    QPixmapCache.setCacheLimit(2);
    for (const key of 'ab') QPixmapCache.insert(key, filled('red'));
    QPixmapCache.find('a');
    QPixmapCache.insert('c', filled('red'));
    expect([...'abc'].filter(QPixmapCache.find)).to.eql(['a', 'c']);
  });

  it('take the room in a label that their pixel ratio gives', async () => {
    const pixmap = filled('red', 40, 20);
    pixmap.setDevicePixelRatio(2);
    const label = embed(new QLabel());
    label.setPixmap(pixmap);
    await frame();
    const { width, height } = label.shadowRoot.querySelector('canvas').getBoundingClientRect();
    expect([width, height, label.pixmap.pixmap().width()]).to.eql([20, 10, 40]);
  });
});

describe('icons', () => {
  it('follow the state and mode of a button', async () => {
    const icon = new QIcon(filled('red'));
    icon.addPixmap(filled('blue'), QIcon.Mode.Normal, QIcon.State.On);
    icon.addPixmap(filled('black'), QIcon.Mode.Disabled, QIcon.State.On);
    const button = embed(new QPushButton(icon, 'Go'));
    button.checkable = true;
    const seen = [];
    for (const step of [() => {}, () => click(button), () => (button.enabled = false)]) {
      await step();
      await frame();
      seen.push(shownColor(button).slice(0, 3));
    }
    expect(seen).to.eql([
      [255, 0, 0],
      [0, 0, 255],
      [0, 0, 0],
    ]);
  });

  it('make pixmaps of the theme', async () => {
    const pixmap = QIcon.fromTheme(QIcon.ThemeIcon.ListAdd).pixmap(48);
    await pixmap.loaded();
    expect([pixmap.width(), colorAt(pixmap), pixmap.toImage().pixelColor(24, 24).alpha()]).to.eql([
      48,
      '#00000000',
      255,
    ]);
  });

  it('get their modes from a form', async () => {
    QResource.registerResources({ ':/off': 'data:,off', ':/on': 'data:,on' });
    const button = await new QUiLoader()
      .load(`<ui version="4.0"><widget class="QPushButton" name="b"><property name="icon">
      <iconset><normaloff>:/off</normaloff><normalon>:/on</normalon></iconset></property></widget></ui>`);
    expect([1, 0].map((state) => button.icon.toElement(0, state).src)).to.eql(['data:,off', 'data:,on']);
  });
});

describe('forms', () => {
  it('set a palette', async () => {
    const label = await new QUiLoader()
      .load(`<ui version="4.0"><widget class="QLabel" name="l"><property name="palette">
      <palette><active><colorrole role="WindowText"><brush brushstyle="SolidPattern"><color alpha="255">
      <red>1</red><green>2</green><blue>3</blue></color></brush></colorrole></active></palette></property></widget></ui>`);
    expect(label.palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.WindowText).name()).to.equal('#010203');
  });
});

describe('item roles', () => {
  it('take fonts, colours, brushes and pixmaps, and give text back', async () => {
    const list = embed(new QListWidget());
    const [first, second] = ['a', 'b'].map((text) => new QListWidgetItem(text));
    first.setFont(new QFont('serif', 18));
    first.setBackground(new QBrush('red'));
    first.setForeground(new QColor(0, 0, 255));
    first.setIcon(filled('lime'));
    second.setData(Qt.ItemDataRole.DecorationRole, new QColor('gold'));
    for (const item of [first, second]) list.addItem(item);
    await frame();
    await frame();
    const { fontSize, color } = getComputedStyle(list.shadowRoot.querySelector('canvas').parentNode.nextElementSibling);
    expect([first.background(), fontSize, color, shownColor(list)]).to.eql([
      '#ff0000',
      '24px',
      'rgb(0, 0, 255)',
      [0, 255, 0, 255],
    ]);
    expect(list.shadowRoot.querySelector('.icon rect').getAttribute('fill')).to.equal('#ffd700');
  });
});
