// The way of real input from a view to its items.
import { expect } from 'chai';
import {
  describeKeys,
  QDrag,
  QKeySequence,
  QLabel,
  QLineEdit,
  QMimeData,
  QShortcut,
  Qt,
  QToolTip,
  traceKeys,
} from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { click, dblclick, isChromium, key, move, park, press, release, wheel } from '../support/input.js';
import { afterTest, areCollected, embed, emissions, owned, reportedErrors } from '../support/page.js';
import { ALL, Box, Flag, placeOf, showView } from './view-support.js';

const only = (log, pattern) => log.splice(0).filter((line) => pattern.test(line));

describe("a scene's mouse events", () => {
  it('offers a press from the top, and gives the rest to the item that accepts it', async () => {
    const { scene, at } = await showView();
    const log = [];
    const below = new Box(scene, 'below', 20, 20, Flag.ItemIsMovable, log);
    new Box(scene, 'above', 30, 30, 0, log);
    await press(at(40, 40));
    expect(scene.mouseGrabberItem()).to.equal(below);
    await move(at(140, 60));
    await release();
    expect(log.join()).to.equal(
      'above GrabMouse,above MousePress,above UngrabMouse,' +
        'below GrabMouse,below MousePress,below MouseMove,below MouseRelease,below UngrabMouse',
    );
    expect(placeOf(below)).to.deep.equal([120, 40]);
  });

  it("gives positions in the item's coordinates", async () => {
    const { scene, view, at } = await showView();
    const box = new Box(scene, 'box', 100, 60);
    box.setRotation(90);
    view.scale(2, 2);
    let seen;
    box.mouseMoveEvent = (event) => (seen = [event.pos(), event.lastPos(), event.buttonDownPos(1), event.scenePos()]);
    await press(at(90, 80));
    await move(at(80, 90));
    await release();
    expect(seen.map((point) => `${point.x()} ${point.y()}`)).to.deep.equal(['30 20', '20 10', '20 10', '80 90']);
  });

  it('sends a double click', async () => {
    const { scene, at } = await showView();
    const { log } = new Box(scene, 'box', 20, 20);
    await dblclick(at(40, 40));
    expect(only(log, /Press|Double/)).to.deep.equal(['box MousePress', 'box MouseDoubleClick']);
  });

  it('keeps a parent hovered while the mouse is over its child, and shows cursors', async () => {
    // WebKit sends a mouse move when an element appears under the pointer.
    await park();
    const { scene, view, at } = await showView();
    const log = [];
    const [parent, child] = [new Box(scene, 'parent', 20, 20, 0, log), new Box(scene, 'child', 60, 0, 0, log)];
    child.setParentItem(parent);
    child.setCursor(Qt.CursorShape.CrossCursor);
    for (const each of [parent, child]) each.setAcceptHoverEvents(true);
    await move(at(100, 40));
    expect(log.splice(0)).to.deep.equal(['parent HoverEnter', 'child HoverEnter', 'child HoverMove']);
    expect(getComputedStyle(view.viewport()).cursor).to.equal('crosshair');
    await move(at(40, 40));
    expect(getComputedStyle(view.viewport()).cursor).not.to.equal('crosshair');
    await park();
    expect(log).to.deep.equal(['child HoverLeave', 'parent HoverMove', 'parent HoverLeave']);
  });

  it('lets a filter take events, until it leaves the scene', async () => {
    const { scene, at } = await showView();
    const [box, filter] = [new Box(scene, 'box', 20, 20), new Box(scene, 'filter', 100, 20)];
    filter.sceneEventFilter = (watched) => watched === box;
    box.installSceneEventFilter(filter);
    await click(at(40, 40));
    expect(box.log).to.deep.equal([]);
    scene.removeItem(filter);
    await click(at(30, 30));
    expect(box.isSelected()).to.equal(true);
  });

  it("gives a group its members' events", async () => {
    const { scene, at } = await showView();
    const group = scene.createItemGroup([new Box(scene, 'a', 20, 20), new Box(scene, 'b', 100, 20)]);
    group.setFlags(ALL);
    await press(at(40, 40));
    await move(at(60, 70));
    await release();
    expect([placeOf(group), placeOf(group.childItems()[0])].join(' ')).to.equal('20,30 20,20');
  });

  it('scrolls with a wheel that no item takes', async () => {
    const { scene, view, at } = await showView();
    scene.setSceneRect(0, 0, 300, 2000);
    const box = new Box(scene, 'box', 20, 20);
    const deltas = [];
    box.wheelEvent = (event) => deltas.push(Math.sign(event.delta()));
    view.centerOn(0, 0);
    await wheel(at(40, 40), 120);
    while (!deltas.length) await nextFrame();
    expect([deltas[0], view.verticalScrollBar().value]).to.deep.equal([-1, 0]);
    await wheel(at(200, 100), 120);
    while (!view.verticalScrollBar().value) await nextFrame();
  });

  // WebDriver has no Menu key.
  (isChromium ? it : it.skip)('asks the item under the mouse, or the focus item, for its menu', async () => {
    const { scene, at } = await showView();
    const reasons = [];
    new Box(scene, 'box', 20, 20).contextMenuEvent = (event) => reasons.push(event.reason());
    await click(at(40, 40), 'right');
    await key('Menu');
    expect(reasons).to.deep.equal([0, 1]);
  });

  it("shows an item's tool tip", async () => {
    const { scene, at } = await showView();
    new Box(scene, 'box', 20, 20).setToolTip('A box');
    afterTest(QToolTip.hideText);
    await move(at(40, 40));
    while (!QToolTip.isVisible()) await nextFrame();
    expect(QToolTip.text()).to.equal('A box');
  });

  it('drops on an item that accepts drops', async () => {
    const { scene, at } = await showView();
    const label = embed(new QLabel('Drag me'));
    let dragging, dropped;
    label.mousePressEvent = () => {};
    label.mouseMoveEvent = () => {
      const [drag, data] = [new QDrag(label), new QMimeData()];
      data.setText('red');
      drag.setMimeData(data);
      dragging ??= drag.exec(Qt.DropAction.CopyAction);
    };
    const log = [];
    const [first, second] = [new Box(scene, 'first', 20, 20, 0, log), new Box(scene, 'second', 100, 20, 0, log)];
    for (const each of [first, second]) each.setAcceptDrops(true);
    second.dropEvent = (event) => (dropped = [event.mimeData().text(), event.pos().x(), event.source()]);
    await press(label);
    for (const x of [200, 210, 40, 110]) await move(at(x, 40));
    await release();
    expect(await dragging).to.equal(Qt.DropAction.CopyAction);
    expect(dropped).to.deep.equal(['red', 10, label]);
    expect(only(log, /Enter|Leave|Drop/).join()).to.equal(
      'first DragEnter,second DragEnter,first DragLeave,second Drop',
    );
  });

  it('reports a handler that throws, and lets go of the mouse', async () => {
    const { scene, at } = await showView();
    const errors = reportedErrors();
    new Box(scene, 'box', 20, 20).mouseReleaseEvent = () => {
      throw new Error('broken');
    };
    await click(at(40, 40));
    expect([errors, scene.mouseGrabberItem()]).to.deep.equal([['broken'], null]);
  });

  it('holds no item that was removed in the middle of a drag', async function () {
    if (!isChromium) this.skip();
    const { scene, at } = await showView();
    const box = new WeakRef(new Box(scene, 'box', 20, 20));
    box.deref().setAcceptHoverEvents(true);
    await press(at(40, 40));
    await move(at(60, 60));
    scene.removeItem(box.deref());
    await release();
    expect(await areCollected([box])).to.equal(true);
  });
});

describe("a scene's keys", () => {
  class Counter extends Box {
    static keyBindings = [{ keys: 'F6', description: 'Count', overrides: true, command: (item) => item.count++ }];
    count = 0;
  }

  it('passes an ignored key to the parent item', async () => {
    const { scene, at } = await showView();
    const [parent, child] = [new Counter(scene, 'parent', 20, 20), new Box(scene, 'child', 60, 0)];
    child.setParentItem(parent);
    await click(at(100, 40));
    await key('F6');
    expect([scene.focusItem(), parent.count]).to.deep.equal([child, 1]);
  });

  it('lets the focus item override a shortcut, and tells the key guide and the inspector', async () => {
    const { scene, view, at } = await showView();
    const counter = new Counter(scene, 'counter', 20, 20);
    counter.setAccessibleName('Counter');
    const fired = emissions(owned(new QShortcut(new QKeySequence('F6'), view)).activated);
    const traces = [];
    afterTest(traceKeys((trace) => traces.push(trace)));
    await click(at(40, 40));
    await key('F6');
    expect([counter.count, fired.length, traces[0].overriddenBy.objectName]).to.deep.equal([1, 0, 'Counter']);
    expect(describeKeys(view).find((entry) => entry.description === 'Count')).to.include({ keys: 'F6', active: true });
    await click(at(200, 150));
    await key('F6');
    expect([counter.count, fired.length]).to.deep.equal([1, 1]);
  });

  it('lets Tab leave, and gives the focus back to the item that had it', async () => {
    const { scene, at } = await showView();
    const edit = embed(new QLineEdit());
    const box = new Box(scene, 'box', 20, 20);
    await click(at(40, 40));
    await key('Tab');
    expect([edit.hasFocus(), box.hasFocus()]).to.deep.equal([true, false]);
    await key('Shift+Tab');
    expect(box.hasFocus()).to.equal(true);
  });
});
