import { expect } from 'chai';
import { QApplication, QCursor, QEvent, QFont, QPalette, QPixmap, QRubberBand, Qt, QWidget } from 'cutelit';
import 'cutelit/elements';
import { nextFrame } from '../support/clock.js';
import { click, move, park } from '../support/input.js';
import { afterTest, embed, emissions, mount } from '../support/page.js';

const { ColorRole, ColorGroup } = QPalette;
const FORM = `<qt-widget id="form"><qt-v-box-layout>
  <qt-label>Name</qt-label><qt-line-edit></qt-line-edit><qt-push-button>Run</qt-push-button>
</qt-v-box-layout></qt-widget>`;

function styleOf(element, name) {
  getComputedStyle(element).color;
  element.getAnimations().forEach((each) => each.finish());
  return getComputedStyle(element)[name];
}

/** The style engine loads on first use. */
async function becomes(element, name, value) {
  for (let frame = 0; frame < 100 && styleOf(element, name) !== value; frame++) await nextFrame();
  expect(styleOf(element, name)).to.equal(value);
}

function paletteOf(reds) {
  const palette = new QPalette();
  for (const [role, red] of Object.entries(reds)) palette.setColor(ColorRole[role], `rgb(${red}, 0, 0)`);
  return palette;
}

describe('a palette', () => {
  it("has the theme's colours at the widget's place", async () => {
    const $ = await mount(`<div style="--qt-color-scheme: dark; --qt-accent: oklch(1 0 0)">${FORM}</div>`);
    const { palette } = $('qt-label');
    expect([palette.base(), palette.highlight()].map((each) => each.color().name())).to.eql(['#17191d', '#ffffff']);
    expect(getComputedStyle($('qt-label')).getPropertyValue('--qt-radius')).to.equal('6px');
  });

  it('recolours the built-in widgets inside, each by its own roles', async () => {
    const $ = await mount(FORM);
    const palette = paletteOf({ Window: 1, WindowText: 2, Base: 3, Text: 4, Button: 5, ButtonText: 6 });
    palette.setColor(ColorGroup.Disabled, ColorRole.Base, 'rgb(7, 0, 0)');
    Object.assign($('#form'), { palette, autoFillBackground: true });
    await becomes($('#form'), 'backgroundColor', 'rgb(1, 0, 0)');
    const colors = ['qt-label', 'qt-line-edit', 'qt-push-button'].flatMap((tag) =>
      ['backgroundColor', 'color'].map((name) => +/\d+/.exec(styleOf($(tag), name))),
    );
    expect(colors).to.eql([0, 2, 3, 4, 5, 6]);
    $('qt-line-edit').enabled = false;
    await becomes($('qt-line-edit'), 'backgroundColor', 'rgb(7, 0, 0)');
    $('#form').palette = null;
    await becomes($('qt-line-edit'), 'backgroundColor', 'rgb(255, 255, 255)');
    expect(() => ($('#form').palette = 'red')).to.throw('a QPalette');
  });

  it('and a font of the application reach present and later widgets', async () => {
    const $ = await mount(FORM);
    const seen = [];
    $('qt-label').changeEvent = (event) => seen.push(event.type());
    afterTest(() => (QApplication.setPalette(null), QApplication.setFont(null)));
    QApplication.setPalette(paletteOf({ WindowText: 9 }));
    QApplication.setFont(new QFont('serif', 15));
    expect(seen).to.eql([QEvent.Type.PaletteChange, QEvent.Type.FontChange]);
    for (const widget of [$('qt-label'), embed(new QWidget())]) {
      await becomes(widget, 'color', 'rgb(9, 0, 0)');
      await becomes(widget, 'fontSize', '20px');
      expect([widget.font.pointSize(), widget.palette.windowText().color().red()]).to.eql([15, 9]);
    }
  });
});

describe("a widget's", () => {
  it("font and metrics follow the page's CSS", async () => {
    const label = (await mount(`<div style="--qt-font: bold 40px monospace">${FORM}</div>`))('qt-label');
    expect([label.font.bold(), label.fontInfo().pixelSize()]).to.eql([true, 40]);
    expect(label.fontMetrics().horizontalAdvance('mmmm')).to.be.within(80, 110);
  });

  it('cursor reaches its children, and gives way to an override cursor', async () => {
    const $ = await mount(FORM);
    const field = $('qt-line-edit').shadowRoot.querySelector('input');
    const cursors = () => [document.body, $('qt-label'), field].map((each) => styleOf(each, 'cursor'));
    $('#form').cursor = Qt.CursorShape.CrossCursor;
    expect(cursors()).to.eql(['auto', 'crosshair', 'text']);
    $('qt-line-edit').setAttribute('cursor', 'PointingHandCursor');
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor);
    const overridden = cursors();
    QApplication.restoreOverrideCursor();
    $('#form').unsetCursor();
    expect([...overridden, ...cursors()]).to.eql(['wait', 'wait', 'wait', 'auto', 'default', 'pointer']);
  });

  it('cursor can be a picture', () => {
    const [widget, pixmap] = [embed(new QWidget()), new QPixmap(16, 8)];
    pixmap.fill('red');
    widget.cursor = new QCursor(pixmap);
    expect(styleOf(widget, 'cursor')).to.match(/data:image\/png.* 8 4, default$/);
    expect(() => new QCursor(99)).to.throw('ArrowCursor');
  });

  it('contents margins keep its layout from the edges', async () => {
    const $ = await mount(FORM);
    const before = $('qt-label').pos;
    $('#form').setContentsMargins(20, 10, 0, 0);
    const shift = $('qt-label').pos.minus(before);
    expect([shift.x(), shift.y(), $('#form').contentsRect().x()]).to.eql([20, 10, 20]);
  });

  it('hover events come without mouse tracking', async () => {
    const widget = embed(new QWidget());
    const seen = [];
    widget.resize(100, 60);
    widget.setAttribute(Qt.WidgetAttribute.WA_Hover);
    widget.event = (event) => event.oldPos && !!seen.push([event.type(), event.position().x()]);
    await move(widget);
    expect(QCursor.pos().x()).to.equal(widget.mapToGlobal(widget.rect.topLeft()).x() + seen[0][1]);
    await park();
    const { HoverEnter, HoverMove, HoverLeave } = QEvent.Type;
    expect([seen.map(([type]) => type), seen[2][1]]).to.eql([[HoverEnter, HoverMove, HoverLeave], -1]);
  });
});

describe('a rubber band', () => {
  it('is hidden at first, has its geometry, and lets clicks through', async () => {
    const $ = await mount(FORM);
    const band = new QRubberBand(QRubberBand.Shape.Rectangle, $('#form'));
    const clicks = emissions($('qt-push-button').clicked);
    expect(band.visible).to.equal(false);
    band.setGeometry($('qt-push-button').geometry);
    band.show();
    await click($('qt-push-button'));
    expect([band.geometry.equals($('qt-push-button').geometry), clicks.length]).to.eql([true, 1]);
  });
});
