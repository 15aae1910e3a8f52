import { expect } from 'chai';
import {
  QAbstractScrollArea,
  QFrame,
  QLabel,
  QListWidget,
  QObject,
  QPainter,
  QPixmap,
  QPlainTextEdit,
  QPushButton,
  QRect,
  QRegion,
  QScrollArea,
  QEvent,
  Qt,
  QVBoxLayout,
  QWidget,
  setColorScheme,
} from 'cutelit';
import 'cutelit/elements';
import { nextFrame } from '../support/clock.js';
import { isChromium, isWebKit, move, park } from '../support/input.js';
import { afterTest, areCollected, embed, owned, reportedErrors } from '../support/page.js';

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const numbers = (rect) => [rect.x(), rect.y(), rect.width(), rect.height()];
const canvasOf = (widget) => widget.shadowRoot.querySelector('canvas');
const pixel = (widget, x, y) => [...canvasOf(widget).getContext('2d').getImageData(x, y, 1, 1).data];

async function settle() {
  for (let frame = 0; frame < 3; frame++) await nextFrame();
}

/** A subclass that fills itself, and notes the rectangle of each paint event. */
const painted = (Base) =>
  class extends Base {
    paints = [];
    color = 'red';
    callsBase = true;

    paintEvent(event) {
      this.paints.push(numbers(event.rect()));
      if (this.callsBase) super.paintEvent(event);
      const device = this.viewport?.() ?? this;
      new QPainter(device).fillRect(device.rect, this.color ?? this.palette.window());
    }
  };
const Swatch = painted(QWidget);

async function shown(widget) {
  widget.resize(100, 80);
  embed(widget);
  await settle();
  widget.paints?.splice(0);
  return widget;
}

describe('a painted widget', () => {
  it('gets its size and then one paint event when it is shown', async () => {
    const widget = new Swatch();
    widget.resizeEvent = () => widget.paints.push('resize');
    widget.resize(100, 80);
    embed(widget);
    await settle();
    expect([widget.paints, pixel(widget, 99, 79)]).to.eql([['resize', [0, 0, 100, 80]], RED]);
  });

  it('merges updates into one event, and keeps the pixels outside them', async () => {
    const widget = await shown(new Swatch());
    widget.color = 'blue';
    widget.update(10, 10, 5, 5);
    widget.update(new QRect(20, 20, 5, 5));
    widget.update(new QRegion(12, 12, 2, 2));
    widget.update(new QRect());
    await settle();
    expect([widget.paints, pixel(widget, 10, 10), pixel(widget, 9, 10)]).to.eql([[[10, 10, 15, 15]], BLUE, RED]);
    expect(() => widget.update('all')).to.throw('a QRect, a QRegion or four numbers');
  });

  it('takes a rectangle also where its base class has an update() of its own', async () => {
    const frame = await shown(new (painted(QFrame))());
    frame.update(1, 2, 3, 4);
    await settle();
    expect(frame.paints).to.eql([[1, 2, 3, 4]]);
  });

  it('paints at once for repaint(), and not again', async () => {
    const widget = await shown(new Swatch());
    widget.repaint();
    widget.repaint(0, 0, 4, 4);
    const atOnce = widget.paints.length;
    await settle();
    expect([atOnce, widget.paints.length]).to.eql([2, 2]);
  });

  it('waits while it is hidden or its updates are off', async () => {
    const widget = await shown(new Swatch());
    for (const name of ['visible', 'updatesEnabled']) {
      widget[name] = false;
      widget.repaint();
      await settle();
      expect(widget.paints).to.eql([]);
      widget[name] = true;
      await settle();
      expect(widget.paints.splice(0)).to.have.length(1);
    }
  });

  it('repaints for a new size, zoom, font and colour scheme', async () => {
    const widget = await shown(Object.assign(new Swatch(), { color: null }));
    widget.style.width = '120px';
    await settle();
    expect([widget.paints.splice(0), canvasOf(widget).width]).to.eql([[[0, 0, 120, 80]], 120]);
    widget.style.fontSize = '30px';
    await settle();
    expect(widget.paints).not.to.be.empty;
    afterTest(() => setColorScheme('system'));
    setColorScheme('dark');
    await settle();
    expect(pixel(widget, 0, 0)).to.eql([0x22, 0x25, 0x2a, 255]);
    if (isWebKit) return;
    widget.style.zoom = 2;
    await settle();
    expect([widget.devicePixelRatio(), canvasOf(widget).width]).to.eql([2, 240]);
  });

  it('repaints when a picture or a font arrives', async () => {
    const swatch = await shown(new Swatch());
    await new QPixmap(`data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="3" height="7"/>`).loaded();
    await settle();
    expect(swatch.paints.splice(0)).length(1);
    document.fonts.dispatchEvent(new Event('loadingdone'));
    await settle();
    expect(swatch.paints).length(1);
  });

  it('repaints for focus, and for the pointer only with WA_Hover', async () => {
    const widget = await shown(Object.assign(new Swatch(), { focusPolicy: Qt.FocusPolicy.StrongFocus }));
    const paintsAfter = async (action) => (await action(), await settle(), widget.paints.splice(0).length);
    expect([await paintsAfter(() => move(widget)), await paintsAfter(park)]).to.eql([0, 0]);
    widget.setAttribute(Qt.WidgetAttribute.WA_Hover);
    expect([await paintsAfter(() => move(widget)), await paintsAfter(() => widget.focus())]).to.eql([1, 1]);
  });

  it('reports an exception once, and refuses a painter outside the event', async () => {
    const errors = reportedErrors();
    const widget = await shown(new Swatch());
    widget.color = 'no colour';
    for (let frame = 0; frame < 3; frame++) widget.repaint();
    expect(errors).to.have.length(1);
    expect(() => new QPainter(widget)).to.throw(/paint ?event/i);
  });

  it("lies over a built-in look, which shows only with the base's handler", async () => {
    const button = await shown(new (painted(QPushButton))('Run'));
    const isFilled = () => getComputedStyle(button).backgroundColor !== 'rgba(0, 0, 0, 0)';
    expect([isFilled(), pixel(button, 0, 0)]).to.eql([true, RED]);
    expect(canvasOf(button).getBoundingClientRect().x).to.equal(button.getBoundingClientRect().x);
    button.callsBase = false;
    button.repaint();
    button.getAnimations().forEach((each) => each.finish());
    expect(isFilled()).to.equal(false);
  });

  it('lies under its children', async () => {
    const widget = new Swatch();
    const label = new QLabel('Over');
    new QVBoxLayout(widget).addWidget(label);
    await shown(widget);
    canvasOf(widget).style.pointerEvents = 'auto';
    const { x, y } = label.getBoundingClientRect();
    expect(document.elementFromPoint(x + 2, y + 2)).to.equal(label);
  });

  for (const Area of [QAbstractScrollArea, QListWidget, QPlainTextEdit]) {
    it(`is the viewport in a ${Area.name}, and repaints as that scrolls`, async () => {
      const area = new (painted(Area))();
      const lines = Array.from({ length: 50 }, (_, line) => `${line}`);
      if (area.addItems) area.addItems(lines);
      else if (area.setPlainText) area.setPlainText(lines.join('\n'));
      else area.verticalScrollBar().setRange(0, 100);
      await shown(area);
      expect([canvasOf(area), pixel(area.viewport(), 3, 3)]).to.eql([null, RED]);
      area.verticalScrollBar().setValue(20);
      await settle();
      expect(area.paints).not.to.be.empty;
    });
  }

  it('has a canvas only for what is in view when it is huge', async () => {
    const [area, widget] = [new QScrollArea(), new Swatch()];
    widget.setFixedSize(50000, 50000);
    area.setWidget(widget);
    await shown(area);
    area.verticalScrollBar().setValue(30000);
    await settle();
    const [, top, , height] = widget.paints.at(-1);
    expect([top < 30000, top + height > 30080, height < 3000, pixel(widget, 0, 0)]).to.eql([true, true, true, RED]);
    expect(widget.visibleRegion().boundingRect().y()).to.be.closeTo(30000, 2);
  });

  it('can be a plain widget that an event filter paints', async () => {
    const [widget, filter] = [await shown(new QWidget()), owned(new QObject())];
    expect(canvasOf(widget)).to.equal(null);
    filter.eventFilter = (watched, event) => {
      if (event.type() === QEvent.Type.Paint) new QPainter(watched).fillRect(event.rect(), 'blue');
      return false;
    };
    widget.installEventFilter(filter);
    await settle();
    expect(pixel(widget, 5, 5)).to.eql(BLUE);
  });

  it('is grabbed with its children, also while hidden', () => {
    const widget = owned(new Swatch());
    widget.resize(40, 30);
    Object.assign(new Swatch(widget), { color: 'blue' }).setGeometry(10, 10, 5, 5);
    const image = widget.grab().toImage();
    const colors = [9, 10, 15].map((x) => image.pixelColor(x, 10).name());
    expect([image.width(), ...colors]).to.eql([40, '#ff0000', '#0000ff', '#ff0000']);
  });

  it('can be collected once it is removed', async function () {
    if (!isChromium) this.skip();
    const make = async () => {
      const widget = document.body.appendChild(new Swatch());
      widget.resize(20, 9000);
      await settle();
      widget.remove();
      return new WeakRef(widget);
    };
    expect(await areCollected([await make()])).to.equal(true);
  });
});
