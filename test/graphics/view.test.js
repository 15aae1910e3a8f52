import { expect } from 'chai';
import { QGraphicsScene, QGraphicsView, QImage, QPainter, QRect, QRectF, Qt, QUiLoader } from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { click, devTools, down, isChromium, key, move, press, release, swipe, up, wheel } from '../support/input.js';
import { areCollected, emissions, owned } from '../support/page.js';
import { Box, namesOf, placeOf, showView } from './view-support.js';

const large = () => new QGraphicsScene(0, 0, 2000, 2000);
const scaleOf = (view) => view.transform().m11();
const spoken = (view) => view.shadowRoot.querySelector('[role=status]').textContent;

function pixelOf(view, x, y) {
  const point = view.mapFromScene(x, y);
  const context = view.viewport().shadowRoot.querySelector('canvas').getContext('2d');
  return [...context.getImageData(point.x(), point.y(), 1, 1).data].join();
}

describe('QGraphicsView', () => {
  it('paints only the items that are in view, and then only where something has changed', async () => {
    const { scene, view } = await showView(large());
    const boxes = [20, 200, 1500].map((x) => new Box(scene, x, x, 20));
    view.centerOn(0, 0);
    await nextFrame();
    await nextFrame();
    expect(boxes.map((box) => Math.sign(box.paints))).to.deep.equal([1, 1, 0]);
    for (const box of boxes) box.paints = 0;
    boxes[0].moveBy(5, 5);
    await nextFrame();
    await nextFrame();
    expect(boxes.map((box) => box.paints)).to.deep.equal([1, 0, 0]);
  });

  it('shows one scene in several views, each with its own background', async () => {
    const { scene, view } = await showView();
    const other = (await showView(scene)).view;
    scene.setBackgroundBrush('#0000ff');
    other.setBackgroundBrush('#00ff00');
    other.scale(0.5, 0.5);
    const box = new Box(scene, 'box', 20, 20);
    box.setBrush('#ff0000');
    await nextFrame();
    box.setPos(100, 100);
    await nextFrame();
    await nextFrame();
    expect(scene.views()).to.deep.equal([view, other]);
    expect([view, other].flatMap((each) => [pixelOf(each, 40, 40), pixelOf(each, 120, 120)])).to.deep.equal([
      '0,0,255,255',
      '255,0,0,255',
      '0,255,0,255',
      '255,0,0,255',
    ]);
  });

  it('follows a scene that grows, and one that is destroyed', async () => {
    const { scene, view } = await showView(new QGraphicsScene());
    scene.addRect(0, 0, 1000, 50);
    await nextFrame();
    await nextFrame();
    expect(view.horizontalScrollBar().maximum).to.be.closeTo(1000 - view.viewport().width, 1);
    scene.deleteLater();
    await nextFrame();
    expect([view.scene(), view.horizontalScrollBar().maximum]).to.deep.equal([null, 0]);
  });

  it('renders a part of its viewport with any painter', async () => {
    const { scene, view } = await showView();
    new Box(scene, 'box', 20, 20).setBrush('#ff0000');
    const image = new QImage(20, 20, QImage.Format.Format_ARGB32);
    const [painter, corner] = [new QPainter(image), view.mapFromScene(20, 20)];
    view.render(painter, new QRectF(), new QRect(corner.x(), corner.y(), 80, 80));
    painter.end();
    expect([image.pixelColor(5, 5).name(), image.pixelColor(15, 15).alpha()]).to.deep.equal(['#ff0000', 0]);
  });

  it('shows the rubber band while it selects', async () => {
    const { scene, view, at } = await showView();
    [20, 100, 200].forEach((x) => new Box(scene, x, x, 20));
    view.dragMode = QGraphicsView.DragMode.RubberBandDrag;
    const changes = emissions(view.rubberBandChanged);
    const band = view.shadowRoot.querySelector('[part=rubber-band]');
    await press(at(5, 5));
    await move(at(110, 30));
    expect([band.offsetWidth, view.rubberBandRect().height()]).to.deep.equal([106, 26]);
    await release();
    expect([band.offsetWidth, changes.at(-1)[0].isNull(), namesOf(scene.selectedItems())]).to.deep.equal([
      0,
      true,
      [100, 20],
    ]);
  });

  for (const direction of ['LeftToRight', 'RightToLeft'])
    it(`keeps the scene under the hand, ${direction}`, async () => {
      const { view, at } = await showView(large());
      Object.assign(view, { dragMode: 'ScrollHandDrag', layoutDirection: direction });
      view.centerOn(600, 600);
      await nextFrame();
      const to = at(650, 560);
      await press(at(600, 600));
      await move(to);
      await release();
      expect(placeOf(at(600, 600))).to.deep.equal(placeOf(to));
    });

  it('zooms about the mouse with AnchorUnderMouse', async () => {
    const { view, at } = await showView(large());
    view.transformationAnchor = QGraphicsView.ViewportAnchor.AnchorUnderMouse;
    const place = at(900, 950);
    await move(place);
    view.scale(2, 2);
    view.scale(1.5, 1.5);
    expect(placeOf(at(900, 950))).to.deep.equal(placeOf(place));
  });

  it('rejects what is no scene, and a scale that is no number', async () => {
    const { view } = await showView();
    expect(() => view.setScene({})).to.throw('expected a QGraphicsScene');
    expect(() => view.scale(Infinity, 1)).to.throw(/number/);
    expect(scaleOf(view)).to.equal(1);
  });

  it('is built from a Designer form', () => {
    const form = `<ui version="4.0"><widget class="QGraphicsView" name="view">
      <property name="dragMode"><enum>QGraphicsView::DragMode::RubberBandDrag</enum></property>
      <property name="renderHints"><set>QPainter::Antialiasing|QPainter::TextAntialiasing</set></property>
      <property name="sceneRect"><rectf><x>0</x><y>0</y><width>50.5</width><height>40</height></rectf></property>
      <property name="backgroundBrush"><brush brushstyle="SolidPattern">
        <color alpha="255"><red>255</red><green>0</green><blue>0</blue></color></brush></property>
    </widget></ui>`;
    const view = owned(new QUiLoader().load(form));
    expect([view.dragMode, view.renderHints, view.sceneRect.width()]).to.deep.equal([2, 3, 50.5]);
    expect(view.backgroundBrush.color().name()).to.equal('#ff0000');
  });

  it('is not kept alive by its scene', async function () {
    if (!isChromium) this.skip();
    const scene = large();
    const view = new WeakRef(document.body.appendChild(new QGraphicsView(scene)));
    await nextFrame();
    view.deref().remove();
    expect([await areCollected([view]), scene.views()]).to.deep.equal([true, []]);
  });
});

describe('pinching a QGraphicsView', () => {
  it('zooms about the mouse with Ctrl+wheel, within the limits', async () => {
    const { view, at } = await showView(large());
    Object.assign(view, { pinchZoom: true, maximumZoom: 1.1 });
    const [place, scales] = [at(900, 950), emissions(view.zoomed)];
    await down('Ctrl');
    await wheel(place, -120);
    await up('Ctrl');
    while (!scales.length) await nextFrame();
    expect([scales, placeOf(at(900, 950))]).to.deep.equal([[[1.1]], placeOf(place)]);
  });

  for (const isOn of [true, false])
    it(`${isOn ? 'zooms' : 'does not zoom'} between two fingers with pinchZoom ${isOn}`, async function () {
      if (!isChromium) this.skip();
      const { view, at } = await showView(large());
      view.pinchZoom = isOn;
      const middle = at(950, 950);
      const touch = (type, ...offsets) =>
        devTools('Input.dispatchTouchEvent', {
          type,
          touchPoints: offsets.map((offset, id) => ({ id, x: middle.x() + offset, y: middle.y() })),
        });
      await touch('touchStart', -30);
      await touch('touchStart', -30, 30);
      await touch('touchMove', -60, 60);
      await touch('touchEnd');
      await nextFrame();
      expect(scaleOf(view)).to.be.closeTo(isOn ? 2 : 1, 0.01);
      if (isOn) expect(at(950, 950).x()).to.be.closeTo(middle.x(), 1);
    });

  it('drags an item with one finger, and pans where there is none', async function () {
    if (!isChromium) this.skip();
    const { scene, at } = await showView(large());
    const box = new Box(scene, 'box', 900, 900);
    await swipe(at(920, 920), 40, 0);
    const before = at(1000, 1000);
    await swipe(before, 0, 40);
    expect([placeOf(box), at(1000, 1000).y() - before.y()]).to.deep.equal([[940, 900], 40]);
  });
});

describe('the arrow keys in a QGraphicsView', () => {
  async function showBoxes() {
    const shown = await showView(large());
    const places = { a: [20, 20], b: [120, 30], c: [110, 120], far: [1500, 30] };
    const boxes = Object.entries(places).map(([name, place]) => new Box(shown.scene, name, ...place));
    for (const box of boxes) box.setAccessibleName(box.name);
    shown.view.centerOn(0, 0);
    await click(shown.at(250, 200));
    return { ...shown, boxes };
  }

  it('select the nearest item, scroll to it, and say its name', async () => {
    const { scene, view, boxes } = await showBoxes();
    const heard = [];
    for (const arrow of ['Down', 'Right', 'Down', 'Up', 'Right']) {
      await key(arrow);
      heard.push(spoken(view));
    }
    expect(heard).to.deep.equal(['a', 'b', 'c', 'b', 'far'].map((name) => `${name}, selected`));
    expect([namesOf(scene.selectedItems()), scene.focusItem()]).to.deep.equal([['far'], boxes[3]]);
    expect(view.items(view.viewport().rect, Qt.ItemSelectionMode.ContainsItemShape)).to.deep.equal([boxes[3]]);
    await nextFrame();
    expect(view.shadowRoot.querySelector('[part=current]').offsetWidth).to.be.closeTo(41, 2);
  });

  it('build a selection with Ctrl, and nudge it with Shift', async () => {
    const { scene, view, boxes } = await showBoxes();
    const nudges = emissions(view.itemsNudged);
    await key('Right Ctrl+Right');
    expect(spoken(view)).to.equal('b, not selected');
    await key('Ctrl+Space Shift+Right Ctrl+Shift+Down');
    expect([namesOf(scene.selectedItems()), boxes.slice(0, 3).map(placeOf).join(' ')]).to.deep.equal([
      ['a', 'b'],
      '21,30 121,40 110,120',
    ]);
    expect([spoken(view), nudges.length, nudges[0][1][0].x()]).to.deep.equal(['b, x 121, y 40', 2, 20]);
  });

  it('go on from an item that the program has selected', async () => {
    const { view, boxes } = await showBoxes();
    await key('Right');
    view.scene().clearSelection();
    boxes[2].setSelected(true);
    await key('Up');
    expect(view.currentItem()).to.equal(boxes[1]);
  });

  it('only scroll without keyboardNavigation', async () => {
    const { scene, view } = await showBoxes();
    view.keyboardNavigation = false;
    await key('Down');
    expect([scene.selectedItems(), view.verticalScrollBar().value]).to.deep.equal([
      [],
      view.verticalScrollBar().singleStep,
    ]);
  });
});
