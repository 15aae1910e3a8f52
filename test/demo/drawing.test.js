import { expect } from 'chai';
import { QApplication, QMessageBox } from 'cutelit';
import { QTest } from 'cutelit/testing';
import { DrawingWindow } from '../../demo/drawing/drawing-window.js';
import { click, down, key, move, press, release, type, up, wheel } from '../support/input.js';
import { embed, owned } from '../support/page.js';
import { describeWithHandles, fileOnDisk, standIn } from '../text/support.js';

const [BLACK, WHITE, RED] = ['#000000', '#ffffff', '#e03131'];

async function until(condition) {
  expect(await QTest.qWaitFor(condition), `${condition}`).to.equal(true);
  return condition();
}

const messageBox = () =>
  until(() => QApplication.topLevelWidgets().find((it) => it instanceof QMessageBox && it.visible));

async function redPng(width, height) {
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.fillStyle = RED;
  context.fillRect(0, 0, width, height);
  return new File([await context.canvas.convertToBlob()], 'red.png', { type: 'image/png' });
}

describe('the drawing demo', () => {
  let window;
  let canvas;
  const colorAt = (x, y) => canvas.picture.image.pixelColor(x, y).name();
  const swatch = (name) => window.querySelector(`[role=radio][aria-label=${name}]`);

  function onScreen(x, y) {
    const box = canvas.getBoundingClientRect();
    return { x: Math.ceil(box.x + x * canvas.zoom), y: Math.ceil(box.y + y * canvas.zoom) };
  }

  function drop(file) {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(file);
    // Chromium keeps a script from setting this.
    Object.defineProperty(dataTransfer, 'effectAllowed', { value: 'copy' });
    const { x: clientX, y: clientY } = onScreen(20, 20);
    for (const name of ['dragenter', 'dragover', 'drop'])
      canvas.dispatchEvent(
        new DragEvent(name, { dataTransfer, clientX, clientY, bubbles: true, composed: true, cancelable: true }),
      );
  }

  beforeEach(() => {
    window = owned(embed(new DrawingWindow()));
    window.setFixedSize(960, 680);
    ({ canvas } = window);
    canvas.focus();
  });

  // The pen starts at 40, 40.
  it('draws by keyboard, takes a stroke back, undoes and redoes', async () => {
    await key('P Space Right Shift+Down Space');
    expect([colorAt(45, 40), colorAt(45, 41), colorAt(50, 41), colorAt(50, 42)]).to.eql([BLACK, WHITE, BLACK, WHITE]);
    await key('Space Down Esc');
    expect([colorAt(50, 45), canvas.isDrawing]).to.eql([WHITE, false]);
    await key('Ctrl+Z');
    expect([colorAt(45, 40), window.windowModified]).to.eql([WHITE, false]);
    await key('Ctrl+Shift+Z');
    expect([colorAt(45, 40), window.windowModified]).to.eql([BLACK, true]);
  });

  for (const [tool, letter, expected] of [
    ['brush', 'B', [BLACK, BLACK, WHITE]],
    ['line', 'L', [WHITE, WHITE, BLACK]],
    ['rectangle', 'R', [BLACK, BLACK, WHITE]],
    ['ellipse', 'O', [BLACK, WHITE, WHITE]],
  ]) {
    it(`draws with the ${tool}`, async () => {
      await key(`P ${letter} Space Right Right Right Right Down Down Space`);
      expect([colorAt(60, 40), colorAt(79, 40), colorAt(60, 50)]).to.eql(expected);
    });
  }

  it('fills up to an outline, picks a colour and erases', async () => {
    await key('R Space Right Right Down Down Space Left Up F');
    await click(swatch('Red'));
    canvas.focus();
    await key('Space');
    expect([colorAt(44, 44), colorAt(40, 50), colorAt(30, 50)]).to.eql([RED, BLACK, WHITE]);
    await key('Left I Space');
    expect([canvas.color.name(), swatch('Black').checked]).to.eql([BLACK, true]);
    await key('E Space Right Space');
    expect([colorAt(40, 50), colorAt(48, 50)]).to.eql([WHITE, WHITE]);
  });

  it('takes a colour from the colour dialog', async () => {
    await key('Alt+M');
    await until(() => QApplication.activeModalWidget());
    await key('Alt+H');
    await type('teal\n');
    await until(() => canvas.color.name() === '#008080');
  });

  it('chooses colours and widths by keyboard, and refuses a text that is no colour', async () => {
    await key('] ] [');
    expect(canvas.penWidth).to.equal(5);
    await key('Alt+W Up Alt+C Ctrl+A');
    await type('gold\n');
    await key('Ctrl+A');
    await type('nonsense\n');
    expect([canvas.penWidth, canvas.color.name(), QApplication.focusWidget().text]).to.eql([6, '#ffd700', '#ffd700']);
    swatch('Black').focus();
    await key('Space Right Right');
    expect(canvas.color.name()).to.equal(WHITE);
  });

  it('zooms by key and by wheel, and draws with the mouse at any zoom', async () => {
    await key('- 1 =');
    expect([canvas.zoom, canvas.width]).to.eql([2, 1600]);
    await press(onScreen(100, 100));
    await move(onScreen(140, 100));
    await release();
    expect([colorAt(120, 100), colorAt(120, 110), colorAt(150, 100)]).to.eql([BLACK, WHITE, WHITE]);
    await down('Ctrl');
    await wheel(onScreen(100, 100), 120);
    await up('Ctrl');
    await until(() => canvas.zoom === 1);
  });

  it('opens a dropped picture, and asks first if that would lose work', async () => {
    await key('Space Space');
    const file = await redPng(30, 20);
    drop(file);
    await messageBox();
    await key('Esc');
    expect(colorAt(40, 40)).to.equal(BLACK);
    drop(file);
    await click((await messageBox()).button(QMessageBox.StandardButton.Discard));
    await until(() => canvas.picture.image.width() === 30);
    expect([colorAt(5, 5), window.windowModified]).to.eql([RED, false]);
  });

  it('says why it cannot open a file', async () => {
    for (const [file, reason] of [
      [new File(['text'], 'notes.png'), 'not a picture'],
      [await redPng(5000, 1), 'The limit is 4096'],
    ]) {
      await until(() => !QApplication.activeModalWidget());
      drop(file);
      expect((await messageBox()).text).to.contain(reason);
      await key('Return');
    }
  });

  it('copies the picture and pastes it', async () => {
    await key('Space Space Ctrl+C Ctrl+Z');
    expect(colorAt(40, 40)).to.equal(WHITE);
    await key('Ctrl+V');
    await until(() => colorAt(40, 40) === BLACK);
  });

  describeWithHandles('with files', () => {
    it('saves a PNG file, and opens it again', async () => {
      const handle = await fileOnDisk('dot.png', '');
      standIn('showSaveFilePicker', async () => handle);
      standIn('showOpenFilePicker', async () => [handle]);
      await key('Space Space Ctrl+S');
      await until(() => !window.windowModified);
      const bytes = new Uint8Array(await (await handle.getFile()).arrayBuffer());
      expect(String.fromCharCode(...bytes.slice(1, 4))).to.equal('PNG');
      await key('Alt+F N');
      await until(() => colorAt(40, 40) === WHITE);
      await key('Ctrl+O');
      await until(() => colorAt(40, 40) === BLACK);
    });
  });
});
