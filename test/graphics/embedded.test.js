import { expect } from 'chai';
import {
  QApplication,
  QComboBox,
  QGraphicsItem,
  QGraphicsScene,
  QGraphicsTextItem,
  QGraphicsView,
  QImage,
  QLabel,
  QLineEdit,
  QPainter,
  QPoint,
  QPushButton,
  Qt,
  QVBoxLayout,
  QWidget,
} from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { click, dblclick, devTools, isChromium, key, move, press, release, type } from '../support/input.js';
import { areCollected, embed, emissions, owned } from '../support/page.js';

const { TextEditorInteraction, TextBrowserInteraction, NoTextInteraction } = Qt.TextInteractionFlag;

const Flag = QGraphicsItem.GraphicsItemFlag;
const placeOf = (item) => [item.x(), item.y()];

async function showView() {
  const scene = new QGraphicsScene(0, 0, 300, 200);
  const view = embed(owned(new QGraphicsView(scene)));
  view.setFixedSize(400, 300);
  await nextFrame();
  return { scene, view, at: (x, y) => view.viewport().mapToGlobal(view.mapFromScene(x, y)) };
}

async function settle() {
  await nextFrame();
  await nextFrame();
}

async function drag(from, to) {
  await press(from);
  await move(to);
  await release();
}

describe('QGraphicsProxyWidget', () => {
  async function showForm() {
    const shown = await showView();
    const form = new QWidget();
    const parts = { label: new QLabel('Name'), edit: new QLineEdit(), button: new QPushButton('Go') };
    const layout = new QVBoxLayout(form);
    for (const each of Object.values(parts)) layout.addWidget(each);
    const proxy = shown.scene.addWidget(form);
    proxy.setPos(20, 20);
    await settle();
    return { ...shown, ...parts, form, proxy };
  }

  it('follows the transforms of the item and the view, and is clipped to the viewport', async () => {
    const { view, proxy, form, at } = await showForm();
    proxy.setRotation(20);
    view.scale(1.5, 1.5);
    await settle();
    const corner = proxy.mapToScene(50, 30);
    const gap = form.mapToGlobal(new QPoint(50, 30)).minus(at(corner.x(), corner.y()));
    expect(gap.manhattanLength()).to.be.below(4);
    expect(proxy.boundingRect().getRect()).to.deep.equal([0, 0, form.width, form.height]);
    proxy.setPos(250, 20);
    await settle();
    const outside = form.mapToGlobal(new QPoint(form.width - 5, 5));
    expect(form.contains(document.elementFromPoint(outside.x(), outside.y()))).to.equal(false);
  });

  it('takes the mouse, the focus, Tab and keys', async () => {
    const { scene, view, proxy, edit, button } = await showForm();
    const clicks = emissions(button.clicked);
    await click(edit);
    await type('ab');
    expect([edit.text, scene.focusItem() === proxy]).to.deep.equal(['ab', true]);
    await key('Tab Space');
    await click(button);
    expect(clicks).to.have.length(2);
    await key('Shift+Tab Shift+Tab');
    await settle();
    expect([view.hasFocus(), scene.focusItem()]).to.deep.equal([true, null]);
    await key('Tab');
    expect(edit.hasFocus()).to.equal(true);
  });

  it('is moved by a press that the widget leaves alone', async () => {
    const { proxy, label } = await showForm();
    proxy.setFlag(Flag.ItemIsMovable);
    const from = label.mapToGlobal(new QPoint(5, 5));
    await drag(from, from.plus(new QPoint(30, 10)));
    expect(placeOf(proxy)).to.deep.equal([50, 30]);
  });

  it('opens a popup at the widget', async () => {
    const { scene, view } = await showView();
    const box = new QComboBox();
    box.addItems(['One', 'Two']);
    scene.addWidget(box).setPos(100, 60);
    view.scale(1.25, 1.25);
    await settle();
    await click(box);
    await settle();
    const [popup, own] = [QApplication.activePopupWidget(), box].map((each) => each.getBoundingClientRect());
    expect(popup.left).to.be.closeTo(own.left, 8);
    expect(popup.top).to.be.closeTo(own.bottom, 8);
    await key('Down Return');
    expect(box.currentText).to.equal('Two');
  });

  it('shares its size, visibility and enabled state with the widget', async () => {
    const { proxy, form } = await showForm();
    proxy.resize(220, 150);
    expect([form.width, form.height]).to.deep.equal([220, 150]);
    form.resize(200, 140);
    await settle();
    expect(proxy.boundingRect().getRect()).to.deep.equal([0, 0, 200, 140]);
    proxy.hide();
    expect(form.visible).to.equal(false);
    form.show();
    expect(proxy.isVisible()).to.equal(true);
    proxy.setEnabled(false);
    expect(form.enabled).to.equal(false);
    form.setEnabled(true);
    expect(proxy.isEnabled()).to.equal(true);
  });

  it('lives in one view, and goes to another when that one leaves', async () => {
    const { scene, view, form } = await showForm();
    const second = embed(owned(new QGraphicsView(scene)));
    await settle();
    expect(form.parentWidget() === view.viewport()).to.equal(true);
    view.setScene(null);
    expect(form.parentWidget() === second.viewport()).to.equal(true);
  });

  it('refuses what it cannot embed', async () => {
    const { scene, edit, form } = await showForm();
    expect(() => scene.addWidget('form')).to.throw('a QWidget');
    for (const each of [edit, form]) expect(() => scene.addWidget(each)).to.throw('has a parent, or is in a scene');
  });

  it('is collected once removed', async function () {
    if (!isChromium) this.skip();
    const { scene } = await showView();
    const references = [new WeakRef(scene.addWidget(new QLabel('Gone')))];
    await settle();
    scene.removeItem(references[0].deref());
    await settle();
    expect(await areCollected(references)).to.equal(true);
  });
});

describe('QGraphicsTextItem', () => {
  async function showText(item = new QGraphicsTextItem('one two'), flags = TextEditorInteraction) {
    const shown = await showView();
    item.setTextInteractionFlags(flags);
    item.setPos(20, 20);
    shown.scene.addItem(item);
    const inItem = (x, y = 12) => {
      const point = item.mapToScene(x < 0 ? item.boundingRect().width() + x : x, y);
      return shown.at(point.x(), point.y());
    };
    // The edit loads on demand.
    const edit = async (x) => {
      await click(inItem(x));
      while (QApplication.focusWidget() === shown.view) await nextFrame();
    };
    await settle();
    return { ...shown, item, inItem, edit };
  }

  it('wraps at its width, and paints in its colour', async () => {
    const { scene, item } = await showText(undefined, NoTextInteraction);
    const before = item.boundingRect();
    item.setTextWidth(before.width() - 10);
    expect(item.boundingRect().height()).to.be.above(before.height());
    item.setHtml('<b>███</b>');
    item.setDefaultTextColor('#f00');
    const image = new QImage(300, 200, QImage.Format.Format_ARGB32);
    const painter = new QPainter(image);
    scene.render(painter);
    painter.end();
    expect(image.pixelColor(28, 31).name()).to.equal('#ff0000');
  });

  it('is edited in place, also when turned and zoomed', async () => {
    const { scene, view, item, edit, at } = await showText();
    item.setRotation(15);
    view.scale(1.25, 1.25);
    await settle();
    const width = item.boundingRect().width();
    await edit(-5);
    await type(' three');
    await key('Backspace Right Home Del');
    expect(item.toPlainText()).to.equal('ne two thre');
    expect([item.hasFocus(), item.boundingRect().width() > width]).to.deep.equal([true, true]);
    await key('Ctrl+Z');
    await click(at(200, 150));
    expect([item.toPlainText(), scene.focusItem()]).to.deep.equal(['one two thre', null]);
    expect(QApplication.focusWidget() === view).to.equal(true);
  });

  it('selects by dragging and by a double click, and moves by its edge', async () => {
    const { item, inItem, edit } = await showText();
    item.setFlag(Flag.ItemIsMovable);
    await edit(15);
    await drag(inItem(5), inItem(-5));
    expect(item.textCursor().selectedText()).to.equal('one two');
    await dblclick(inItem(-12));
    expect(item.textCursor().selectedText()).to.equal('two');
    await drag(inItem(2), inItem(32));
    expect(placeOf(item)).to.deep.equal([50, 20]);
  });

  it('shows keys and the loss of focus to a subclass', async () => {
    const log = [];
    class Caption extends QGraphicsTextItem {
      keyPressEvent(event) {
        log.push(event.text());
        if (event.key() === Qt.Key.Key_Return) this.clearFocus();
        else if (event.text() !== 'x') super.keyPressEvent(event);
      }

      focusOutEvent() {
        log.push('out');
      }
    }
    const { view, item, edit } = await showText(new Caption('a'));
    await edit(-4);
    await type('bx');
    await key('Return');
    expect([item.toPlainText(), log, view.hasFocus()]).to.deep.equal(['ab', ['b', 'x', '\r', 'out'], true]);
  });

  it('gives the focus up to another widget, and takes it back with the view', async () => {
    const { view, item, edit } = await showText();
    const other = embed(owned(new QLineEdit()));
    item.setTabChangesFocus(true);
    await edit(-5);
    await key('Tab');
    await settle();
    expect([other.hasFocus(), item.hasFocus()]).to.deep.equal([true, false]);
    view.setFocus();
    await type('!');
    expect(item.toPlainText()).to.equal('one two!');
  });

  it('has the standard menu, and keeps the focus under it', async () => {
    const { item, inItem, edit } = await showText();
    await edit(10);
    await click(inItem(10), 'right');
    while (!QApplication.activePopupWidget()) await nextFrame();
    await key('Up Return');
    await type('z');
    expect(item.toPlainText()).to.equal('z');
  });

  it('takes text from an input method', async function () {
    if (!isChromium) this.skip();
    const { item, edit } = await showText();
    await edit(-5);
    await devTools('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    await devTools('Input.insertText', { text: '日' });
    await settle();
    expect(item.toPlainText()).to.equal('one two日');
  });

  it('tells of links, by mouse and by keyboard', async () => {
    const { item, inItem, edit } = await showText(undefined, TextBrowserInteraction);
    item.setHtml('See <a href="help">the help</a>');
    const [hovered, activated] = [emissions(item.linkHovered), emissions(item.linkActivated)];
    await click(inItem(-15));
    await edit(6);
    await key('Tab Return');
    expect(hovered.flat()).to.deep.equal(['help', '']);
    expect(activated.flat()).to.deep.equal(['help', 'help']);
  });
});
