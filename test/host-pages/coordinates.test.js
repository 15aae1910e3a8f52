import { expect } from 'chai';
import { QFrame, QLabel, QMainWindow, QMenu, QPoint, QToolTip, QWidget } from 'cutelit';
import 'cutelit/elements';
import { nextFrame } from '../support/clock.js';
import { click, hasStandardZoom, move, press, release } from '../support/input.js';
import { afterTest, mount, owned } from '../support/page.js';
import { findAll, part } from './host.js';

const pair = (point) => [point.x(), point.y()];

describe("a widget's coordinates", () => {
  for (const style of ['rotate: 30deg', 'transform: scaleX(-1)', 'transform: skewX(20deg); zoom: 1.5', 'scale: 2 .8']) {
    it(`are those of a click under ${style}`, async function () {
      if (style.includes('zoom') && !hasStandardZoom) this.skip();
      const $ = await mount(`<div style="margin: 200px; width: 200px; ${style}">
        <qt-widget style="height: 100px; position: relative"><i style="position: absolute; left: 150px; top: 20px"></i></qt-widget>
      </div>`);
      const widget = $('qt-widget');
      let position;
      widget.mousePressEvent = (event) => (position = event.pos());
      await click($('i'));
      expect(position.minus(new QPoint(150, 20)).manhattanLength()).to.be.at.most(2);
      const { x, y } = $('i').getBoundingClientRect();
      expect(widget.mapToGlobal(new QPoint(150, 20)).minus(new QPoint(x, y)).manhattanLength()).to.be.at.most(2);
      expect([widget.width, widget.height]).to.deep.equal([200, 100]);
    });
  }

  it("count from outside the parent's border, also one that comes later", async () => {
    const frame = owned(new QFrame(document.body));
    frame.resize(200, 100);
    const child = new QLabel('Child', frame);
    child.move(10, 20);
    Object.assign(frame, { frameShape: QFrame.Shape.Box, lineWidth: 3 });
    expect([pair(child.pos), pair(child.mapTo(frame, new QPoint()))].flat()).to.deep.equal([10, 20, 10, 20]);
    frame.lineWidth = 7;
    await nextFrame();
    expect(child.getBoundingClientRect().x - frame.getBoundingClientRect().x).to.equal(10);
  });

  it("give a text edit's cursor the same box at any scale", async () => {
    const $ = await mount('<qt-plain-text-edit></qt-plain-text-edit><qt-text-edit></qt-text-edit>');
    const edits = [...$().children];
    for (const edit of edits) edit.insertPlainText('one\ntwo\nthree four');
    const usual = edits.map((edit) => edit.cursorRect().topLeft());
    $().style.scale = 0.5;
    edits.forEach((edit, i) => expect(edit.cursorRect().topLeft().minus(usual[i]).manhattanLength()).to.be.below(2));
  });

  it('put a dragged item where it is dropped in a zoomed list', async () => {
    const $ = await mount('<qt-list-widget drag-drop-mode="InternalMove" style="zoom: 1.5"></qt-list-widget>');
    const list = $('qt-list-widget');
    list.addItems(['a', 'b', 'c', 'd', 'e']);
    await nextFrame();
    const { x, bottom } = part(list, 'item', 3).getBoundingClientRect();
    await press(part(list, 'item'));
    for (let step = 0; !findAll(document.body, '.label').length; step++)
      await move({ x: x + 40 + (step % 2), y: bottom - 4 });
    await move({ x: x + 50, y: bottom - 4 });
    await release();
    expect(list.item(3).text()).to.equal('a');
  });
});

describe('a popup', () => {
  const SCROLLER = `<div style="overflow: auto; height: 200px; margin-top: 300px">
    <qt-combo-box></qt-combo-box><div style="height: 900px"></div>
  </div>`;

  it('closes once its anchor has been scrolled out of sight', async () => {
    const $ = await mount(SCROLLER);
    const [box, menu] = [$('qt-combo-box'), owned(new QMenu())];
    const middle = () => box.mapToGlobal(box.rect.center());
    box.addItems(['a', 'b']);
    menu.addAction('a');
    for (const [open, isOpen] of [
      [() => box.showPopup(), () => box.view().visible],
      [() => menu.popupBelow(box), () => menu.visible],
      [() => menu.popup(middle()), () => menu.visible],
      [() => QToolTip.showText(middle(), 'A tip', box), () => QToolTip.isVisible()],
    ]) {
      $('div').scrollTop = 0;
      open();
      await nextFrame();
      expect(isOpen(), `${open}`).to.equal(true);
      $('div').scrollTop = 100;
      await nextFrame();
      expect(isOpen(), `${open}`).to.equal(false);
    }
  });

  it('follows an anchor that the layout moves', async () => {
    const $ = await mount(SCROLLER);
    const box = $('qt-combo-box');
    box.addItem('a');
    box.showPopup();
    const { y } = box.view();
    $('div').style.marginTop = '350px';
    await nextFrame();
    expect(box.view().y).to.equal(y + 50);
  });

  it('that is taller than a zoomed page stays on the screen', () => {
    document.body.style.zoom = 2;
    afterTest(() => (document.body.style.zoom = ''));
    const menu = owned(new QMenu());
    for (let count = 0; count < 40; count++) menu.addAction('Item');
    menu.popup(new QPoint(100, 100));
    expect(menu.getBoundingClientRect().bottom).to.be.at.most(innerHeight + 1);
  });
});

describe('a window', () => {
  it('is where move() puts it in a scrolled page, whatever its class', async () => {
    await mount('<div style="height: 5000px"></div>');
    scrollTo(0, 900);
    for (const type of [QWidget, QMainWindow, customElements.get('qt-text-edit')]) {
      const window = new type();
      window.move(100, 200);
      window.show();
      expect([window.getBoundingClientRect().y, scrollY]).to.deep.equal([200, 900]);
    }
  });
});
