import { expect } from 'chai';
import {
  destroy,
  QColor,
  QGraphicsBlurEffect,
  QGraphicsDropShadowEffect,
  QGraphicsEffect,
  QGraphicsItem,
  QGraphicsObject,
  QGraphicsOpacityEffect,
  QGraphicsPixmapItem,
  QGraphicsRectItem,
  QGraphicsScene,
  QImage,
  QLinearGradient,
  QObject,
  QPainter,
  QPixmap,
  QPointF,
  QPropertyAnimation,
  QRectF,
  QStyle,
  Qt,
} from 'cutelit';
import { Pill } from '../authoring/examples/subclasses.ts';
import { nextTask } from '../support/clock.js';
import { areCollected, emissions, reportedErrors } from '../support/page.js';

const Flag = QGraphicsItem.GraphicsItemFlag;
const Change = QGraphicsItem.GraphicsItemChange;
const { NoPen } = Qt.PenStyle;

function rendered(scene, source = new QRectF(0, 0, 100, 100)) {
  const image = new QImage(100, 100, QImage.Format.Format_ARGB32);
  image.fill('white');
  const painter = new QPainter(image);
  scene.render(painter, new QRectF(), source);
  painter.end();
  return image;
}

const colorsAt = (image, ...points) => points.map(([x, y]) => image.pixelColor(x, y).name());

class Square extends QGraphicsObject {
  options = [];
  boundingRect() {
    return new QRectF(0, 0, 10, 10);
  }
  paint(painter, option) {
    this.options.push(option);
    painter.fillRect(this.boundingRect(), 'blue');
  }
}

describe('a scene', () => {
  for (const method of ['BspTreeIndex', 'NoIndex']) {
    it(`finds with ${method} what a look at every item finds, through random changes`, () => {
      let seed = 18;
      const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
      const scene = new QGraphicsScene();
      scene.itemIndexMethod = QGraphicsScene.ItemIndexMethod[method];
      const items = Array.from({ length: 400 }, () => scene.addRect(below(900), below(900), below(60), below(60)));
      const changes = [
        (item) => item.setPos(below(300), below(300)),
        (item) => item.setRect(below(900), below(900), below(60), below(60)),
        (item) => item.setRotation(below(40)),
        (item) => item.setZValue(below(3)),
        (item) => item.setVisible(below(4) > 0),
        (item) => (item.scene() && below(3) === 0 ? scene.removeItem(item) : item.scene() || scene.addItem(item)),
        (item, other) => item === other || item.isAncestorOf(other) || item.setParentItem(below(2) ? other : null),
      ];
      let found = 0;
      for (let round = 0; round < 300; round++) {
        for (let left = round % 20 ? 4 : 200; left--;) changes[below(7)](items[below(400)], items[below(400)]);
        const area = new QRectF(below(900) + 0.123, below(900) + 0.123, 200, 200);
        const numbers = (list) => list.map((item) => items.indexOf(item));
        const expected = scene.items().filter((item) => item.isVisible() && area.intersects(item.sceneBoundingRect()));
        const actual = scene.items(area, Qt.ItemSelectionMode.IntersectsItemBoundingRect);
        expect(numbers(actual), `round ${round}`).to.deep.equal(numbers(expected));
        found += actual.length;
      }
      expect(found).to.be.above(500);
    });
  }

  it('asks only the items near a place, and paints only those exposed', () => {
    let asked = 0;
    class Counted extends Square {
      boundingRect() {
        asked++;
        return super.boundingRect();
      }
    }
    const scene = new QGraphicsScene();
    const items = Array.from({ length: 2500 }, () => new Counted());
    items.forEach((item, i) => {
      item.setPos((i % 50) * 40 + 5, Math.floor(i / 50) * 40 + 5);
      scene.addItem(item);
    });
    rendered(scene);
    expect(items.filter((item) => item.options.length).length).to.equal(9);
    asked = 0;
    items[0].moveBy(1, 1);
    expect(scene.itemAt(50, 50) === items[51]).to.equal(true);
    expect(asked).to.be.below(5);
  });

  it('emits changed once for a run of changes', async () => {
    const scene = new QGraphicsScene();
    const item = scene.addRect(0, 0, 10, 10, NoPen);
    await nextTask();
    const areas = [];
    scene.changed.connect(([rect]) => areas.push(rect.getRect()));
    item.setPos(50, 0);
    item.setPos(20, 5);
    await nextTask();
    expect(areas).to.deep.equal([[0, 0, 30, 15]]);
  });

  it('reports once an item that throws or is nowhere, and draws the rest', () => {
    const errors = reportedErrors();
    const scene = new QGraphicsScene();
    const broken = new Square();
    broken.paint = (painter) => {
      painter.save();
      painter.setClipRect(0, 0, 1, 1);
      throw new Error('no paint');
    };
    scene.addItem(broken);
    new QGraphicsRectItem(20, 0, 10, 10, broken).setBrush('lime');
    const lost = scene.addRect(0, 0, 100, 100, NoPen, 'black');
    new QGraphicsRectItem(0, 0, 5, 5, lost).setBrush('black');
    lost.setPos(NaN, 0);
    scene.addRect(40, 0, 10, 10, NoPen, 'red');
    rendered(scene);
    lost.moveBy(1, 1);
    expect(colorsAt(rendered(scene), [25, 5], [45, 5], [70, 70])).to.deep.equal(['#00ff00', '#ff0000', '#ffffff']);
    expect(errors).to.have.length(2);
    expect(errors.join()).to.contain('no paint').and.contain('position (NaN, 0)');
    expect(scene.sceneRect.getRect().every(Number.isFinite)).to.equal(true);
    lost.setPos(0, 0);
    expect(colorsAt(rendered(scene), [70, 70])).to.deep.equal(['#000000']);
  });

  it('lets removed items be collected', async function () {
    if (!globalThis.gc) this.skip();
    const scene = new QGraphicsScene();
    const kept = scene.addRect(0, 0, 5, 5);
    const references = [() => scene.addRect(0, 0, 9, 9), () => new Square(kept)].map((make) => {
      const item = make();
      item.setFlag(Flag.ItemIsSelectable);
      item.setSelected(true);
      item.setGraphicsEffect(new QGraphicsDropShadowEffect());
      rendered(scene);
      item.moveBy(1, 1);
      scene.removeItem(item);
      return new WeakRef(item);
    });
    expect(await areCollected(references)).to.equal(true);
    expect(scene.items()).to.have.length(1);
  });

  it('advances every item in two phases, and clears', () => {
    const scene = new QGraphicsScene();
    const phases = [];
    const items = [new Square(), new Square()];
    for (const item of items) scene.addItem(Object.assign(item, { advance: (phase) => phases.push(phase) }));
    scene.advance();
    expect(phases).to.deep.equal([0, 0, 1, 1]);
    const destroyed = emissions(items[0].destroyed);
    scene.clear();
    expect([scene.items().length, scene.itemAt(5, 5), destroyed.length]).to.deep.equal([0, null, 1]);
  });
});

describe('an item', () => {
  it('nests 500 deep and no more, and is never its own ancestor', () => {
    const scene = new QGraphicsScene();
    const top = new Square();
    let last = top;
    for (let depth = 0; depth < 500; depth++) last = new Square(last);
    scene.addItem(top);
    top.setPos(50, 50);
    expect(colorsAt(rendered(scene), [55, 55])).to.deep.equal(['#0000ff']);
    expect(scene.itemAt(55, 55) === last).to.equal(true);
    expect(() => new Square(last)).to.throw('at most 500 deep');
    expect(() => top.setParentItem(new Square())).to.throw('at most 500 deep');
    expect(() => top.setParentItem(last)).to.throw('its own ancestor');
    scene.removeItem(top);
    expect(scene.items()).to.have.length(0);
  });

  it('names what is wrong with an argument', () => {
    const item = new QGraphicsRectItem();
    expect(() => item.setPos('1', 2)).to.throw('setPos(): expected a point or two numbers, but got "1"');
    expect(() => item.setFlag(undefined)).to.throw('GraphicsItemFlag');
    expect(() => item.setZValue(NaN)).to.throw('setZValue(): expected a number');
    expect(() => new QGraphicsScene().addItem({})).to.throw('addItem(): expected a QGraphicsItem');
  });

  it('takes the value that itemChange() returns, and is not asked while it is built', () => {
    class Snapping extends QGraphicsRectItem {
      #grid = 10;
      itemChange(change, value) {
        const snap = (number) => Math.round(number / this.#grid) * this.#grid;
        if (snap(0) === 0 && change === Change.ItemPositionChange) return new QPointF(snap(value.x()), snap(value.y()));
      }
    }
    const item = new Snapping(new Square());
    item.setFlag(Flag.ItemSendsGeometryChanges);
    item.setPos(13, 28);
    expect([item.x(), item.y()]).to.deep.equal([10, 30]);
  });

  it('is told its state when it paints', () => {
    const scene = new QGraphicsScene();
    const item = new Square();
    scene.addItem(item);
    item.setFlags(Flag.ItemIsSelectable | Flag.ItemUsesExtendedStyleOption);
    item.setSelected(true);
    item.setPos(95, 0);
    rendered(scene);
    const [{ state, exposedRect }] = item.options;
    expect(state).to.equal(QStyle.StateFlag.State_Enabled | QStyle.StateFlag.State_Selected);
    expect(exposedRect.width()).to.be.within(5, 6);
  });

  it('stacks before a sibling', () => {
    const scene = new QGraphicsScene();
    const items = [0, 1, 2].map(() => scene.addRect(0, 0, 5, 5));
    items[2].stackBefore(items[0]);
    expect(scene.items().map((item) => items.indexOf(item))).to.deep.equal([1, 0, 2]);
  });

  it('of a shape paints with its pen and brush', () => {
    const scene = new QGraphicsScene();
    const pill = new Pill();
    pill.setBrush('red');
    scene.addItem(pill);
    expect(colorsAt(rendered(scene), [20, 10], [1, 1])).to.deep.equal(['#ff0000', '#ffffff']);
  });

  it('of a pixmap is hit only where the pixmap is not clear', () => {
    const pixmap = new QPixmap(20, 20);
    pixmap.fill('transparent');
    const painter = new QPainter(pixmap);
    painter.fillRect(10, 0, 10, 10, 'red');
    painter.end();
    const scene = new QGraphicsScene();
    const item = scene.addPixmap(pixmap);
    item.setOffset(10, 10);
    const hits = () => [scene.itemAt(25, 15), scene.itemAt(15, 15), scene.itemAt(25, 25)].map(Boolean);
    expect(hits()).to.deep.equal([true, false, false]);
    expect(colorsAt(rendered(scene), [25, 15], [15, 15])).to.deep.equal(['#ff0000', '#ffffff']);
    item.setShapeMode(QGraphicsPixmapItem.ShapeMode.BoundingRectShape);
    expect(hits()).to.deep.equal([true, true, true]);
  });

  it('of simple text grows with its lines, and paints within its bounds', () => {
    const scene = new QGraphicsScene();
    const item = scene.addSimpleText('<b>HH');
    const height = item.boundingRect().height();
    item.setText('<b>HH\nHH');
    item.setPos(20, 20);
    expect(item.boundingRect().height()).to.equal(2 * height);
    const image = rendered(scene);
    const inked = Array.from({ length: 10000 }, (_, i) => new QPointF(i % 100, Math.floor(i / 100))).filter(
      (point) => image.pixelColor(point.x(), point.y()).lightness() < 128,
    );
    expect(inked.filter((point) => point.y() > 20 + height).length).to.be.above(10);
    expect(inked.every((point) => item.sceneBoundingRect().contains(point))).to.equal(true);
  });
});

describe('QGraphicsObject', () => {
  for (const [name, end, signal] of [
    ['pos', new QPointF(40, 20), 'xChanged'],
    ['opacity', 0, 'opacityChanged'],
    ['rotation', 90, 'rotationChanged'],
    ['scale', 3, 'scaleChanged'],
  ]) {
    it(`has its ${name} animated`, () => {
      const item = new Square();
      const changes = emissions(item[signal]);
      const animation = new QPropertyAnimation(item, name);
      Object.assign(animation, { duration: 1000, endValue: end });
      animation.start();
      animation.currentTime = 500;
      animation.stop();
      expect(name === 'pos' ? item.x() : item[name]()).to.equal(
        { pos: 20, opacity: 0.5, rotation: 45, scale: 2 }[name],
      );
      expect(changes).to.have.length(1);
    });
  }

  it('is a QObject, and leaves its scene and parent when it is destroyed', () => {
    const scene = new QGraphicsScene();
    const parent = scene.addRect(0, 0, 5, 5);
    const item = new Square(parent);
    const destroyed = emissions(new Square(item).destroyed);
    expect([item instanceof QObject, item.inherits('QGraphicsObject')]).to.deep.equal([true, true]);
    destroy(item);
    expect([scene.items().length, parent.childItems().length, destroyed.length]).to.deep.equal([1, 0, 1]);
  });
});

describe('an effect', () => {
  function sceneWith(effect) {
    const scene = new QGraphicsScene();
    const item = scene.addRect(30, 30, 40, 40, NoPen, 'black');
    item.setGraphicsEffect(effect);
    return [scene, item];
  }
  const grayAt = (image, x, y) => image.pixelColor(x, y).red();

  it('casts a shadow, also from an item that is out of sight', () => {
    const effect = new QGraphicsDropShadowEffect();
    effect.color = new QColor('red');
    effect.setOffset(20);
    const [scene] = sceneWith(effect);
    scene.addRect(0, 0, 5, 5, NoPen, 'black');
    expect(colorsAt(rendered(scene), [60, 60], [80, 80], [22, 22])).to.deep.equal(['#000000', '#ff0000', '#ffffff']);
    expect(colorsAt(rendered(scene, new QRectF(75, 75, 100, 100)), [5, 5])).to.deep.equal(['#ff0000']);
    effect.enabled = false;
    expect(colorsAt(rendered(scene), [80, 80])).to.deep.equal(['#ffffff']);
  });

  it('blurs', () => {
    const image = rendered(sceneWith(new QGraphicsBlurEffect())[0]);
    expect(grayAt(image, 28, 50)).to.be.within(140, 230);
    expect(grayAt(image, 31, 50)).to.be.within(30, 115);
    expect(grayAt(image, 50, 50)).to.be.below(5);
  });

  it('fades an item and its children as one, and through a mask', () => {
    const effect = new QGraphicsOpacityEffect();
    effect.opacity = 0.5;
    const [scene, item] = sceneWith(effect);
    new QGraphicsRectItem(40, 40, 20, 20, item).setBrush('black');
    expect(grayAt(rendered(scene), 50, 50)).to.be.closeTo(127, 2);
    const mask = new QLinearGradient(30, 0, 70, 0);
    mask.setColorAt(0, 'transparent');
    mask.setColorAt(1, 'black');
    Object.assign(effect, { opacity: 1, opacityMask: mask });
    expect(grayAt(rendered(scene), 60, 35)).to.be.closeTo(61, 6);
  });

  it("of one's own draws the source where it likes, and belongs to one item", () => {
    class Twice extends QGraphicsEffect {
      draw(painter) {
        this.drawSource(painter);
        painter.translate(-30, -30);
        this.drawSource(painter);
      }
    }
    const effect = new Twice();
    const [scene, item] = sceneWith(effect);
    expect(colorsAt(rendered(scene), [5, 5], [65, 65], [5, 65])).to.deep.equal(['#000000', '#000000', '#ffffff']);
    new Square().setGraphicsEffect(effect);
    expect(item.graphicsEffect()).to.equal(null);
  });
});
