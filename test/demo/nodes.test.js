import { expect } from 'chai';
import { QApplication, QMessageBox, QPointF } from 'cutelit';
import { QTest } from 'cutelit/testing';
import { fromJson, toJson } from '../../demo/nodes/graph-file.js';
import { EXAMPLE } from '../../demo/nodes/graph.js';
import { NodesWindow } from '../../demo/nodes/nodes-window.js';
import { click, isWebKit, key, move, press, release, type } from '../support/input.js';
import { embed, owned } from '../support/page.js';
import { bytesOf, describeWithHandles, fileOnDisk, standIn } from '../text/support.js';

async function until(condition) {
  expect(await QTest.qWaitFor(condition), `${condition}`).to.equal(true);
  return condition();
}

const messageBox = () =>
  until(() => QApplication.topLevelWidgets().find((it) => it instanceof QMessageBox && it.visible));

describe('the node editor', () => {
  let window, scene, view;
  const node = (name) => [...scene.graph.values()].find((each) => each.name === name);
  const item = (name) => scene.itemOf(node(name).id);
  const valueOf = (name) => scene.valueAt(node(name).id);
  const selected = () => scene.selectedNodes().map(({ name }) => name);
  const message = () => window.statusBar().currentMessage();

  function onScreen(point, on = view) {
    const [box, place] = [on.viewport().getBoundingClientRect(), on.mapFromScene(point)];
    return { x: Math.round(box.x + place.x()), y: Math.round(box.y + place.y()) };
  }
  const title = (name) => onScreen(item(name).mapToScene(new QPointF(75, 14)));
  const port = (name, which) => onScreen(item(name).portPos(which));

  async function drag(from, to) {
    await press(from);
    await move(to);
    await release();
  }

  beforeEach(async () => {
    window = owned(embed(new NodesWindow()));
    window.setFixedSize(960, 680);
    ({ scene, graphView: view } = window);
    await until(() => view.viewport().width > 500);
    view.setFocus();
    await key('F');
  });

  it('connects, moves and deletes with the mouse, and undoes each in one step', async () => {
    await drag(port('Total', 1), onScreen(new QPointF(0, 250)));
    expect(valueOf('Each pays')).to.be.NaN;
    await drag(port('People', 'output'), port('Total', 1));
    expect(valueOf('Each pays')).to.equal(74.5);
    await drag(port('Goods', 1), port('Total', 1));
    expect([node('Goods').inputs, node('Total').inputs]).to.eql([
      [1, null],
      [3, 2],
    ]);
    await drag(port('Share', 'output'), title('Goods'));
    expect([message(), node('Goods').inputs]).to.eql(['That would make a loop', [1, null]]);

    const from = title('Shipping');
    await drag(from, { x: from.x, y: from.y + 100 });
    expect(node('Shipping').y).to.be.closeTo(-20 + 100 / view.zoom, 1);
    await click(title('Total'));
    await key('Del');
    expect([node('Total'), node('Share').inputs]).to.eql([undefined, [null, 6]]);
    await key('Ctrl+Z Ctrl+Z Ctrl+Z Ctrl+Z Ctrl+Z');
    expect([toJson(scene.graph), item('Shipping').y(), window.windowModified]).to.eql([toJson(EXAMPLE), -20, false]);
  });

  it('puts a wire back on Esc', async () => {
    await press(port('Total', 1));
    await move(port('Share', 1));
    await key('Esc');
    await release();
    expect([scene.graph === EXAMPLE, scene.items().filter((each) => each.isVisible()).length]).to.eql([true, 15]);
  });

  it('adds a node where the context menu was asked for', async () => {
    await click(onScreen(new QPointF(-300, 200)), 'right');
    await key('A P');
    expect(node('Product').x).to.be.closeTo(-375, 3);
  });

  it('follows the main view in the overview, which steers it', async () => {
    await key('1 =');
    expect(view.zoom).to.equal(1.25);
    await click(onScreen(new QPointF(440, 0), window.overview));
    expect(view.area().center().x()).to.be.closeTo(440, 10);
  });

  it('says that the clipboard holds no nodes', async function () {
    // WebKit asks before a page reads the clipboard, in a menu that its driver cannot answer.
    if (isWebKit) this.skip();
    QApplication.clipboard().setText('Some words');
    await key('Ctrl+V');
    await until(() => message().includes('It is not valid JSON'));
    expect(scene.graph).to.equal(EXAMPLE);
  });

  it('selects and moves one of 100,000 items, and leaves the graph alone', async () => {
    await key('Right Ctrl+E Right');
    const tiles = window.tileView.scene();
    const [tile] = tiles.selectedItems();
    const x = tile.x();
    await key('Ctrl+Shift+Right Del');
    expect([tiles.items().length, tile.x(), scene.graph.size]).to.eql([100_000, x + 10, 8]);
  });

  describeWithHandles('with files', () => {
    it('builds, copies, saves and opens a graph by keyboard alone', async () => {
      const handle = await fileOnDisk('square.json', '');
      standIn('showSaveFilePicker', async () => handle);
      standIn('showOpenFilePicker', async () => [handle]);
      await key('Alt+F N');
      await until(() => scene.graph.size === 0);
      await key('A N Return');
      await type('Side');
      await key('Tab');
      await type('7');
      await key('Esc A P Ctrl+Left Ctrl+Space C C');
      expect(valueOf('Product')).to.equal(49);
      await key('Right A R Return Tab Down Down Esc');
      expect(valueOf('Result')).to.equal(49);

      const { y } = node('Result');
      await key('Ctrl+Shift+Down Shift+Down');
      expect(node('Result').y).to.equal(y + 11);
      await key('Ctrl+Z');
      expect(node('Result').y).to.equal(y);
      await key('Ctrl+A Ctrl+C Ctrl+V');
      await until(() => scene.graph.size === 6);
      expect(scene.selectedNodes().map(({ inputs }) => inputs)).to.eql([[], [4, 4], [5]]);
      await key('Del Ctrl+Z');
      expect(selected()).to.eql(['Side', 'Product', 'Result']);

      await key('Ctrl+S');
      await until(() => !window.windowModified);
      const saved = toJson(scene.graph);
      expect(JSON.parse(await bytesOf(handle))).to.include({ format: 'cutelit-nodes', version: 1 });
      await key('Del Ctrl+O');
      await click((await messageBox()).button(QMessageBox.StandardButton.Discard));
      await until(() => toJson(scene.graph) === saved);
    });

    it('keeps the graph and its undo steps when a file is bad', async () => {
      const handle = await fileOnDisk('later.json', '{"format": "cutelit-nodes", "version": 2}');
      standIn('showOpenFilePicker', async () => [handle]);
      await key('A S Ctrl+O');
      expect((await messageBox()).text).to.match(/later\.json\s+It has version 2, and this editor reads version 1/);
      await key('Return');
      expect([scene.graph.size, scene.undoStack.undoText]).to.eql([9, 'Add']);
    });
  });
});

describe("the node editor's files", () => {
  for (const [expected, spoil] of [
    ['not a graph', (file) => delete file.format],
    ['no list of nodes', (file) => (file.nodes = {})],
    ['The limit is 1000', (file) => (file.nodes = Array(1001))],
    ['Node 2 in the list needs a whole number', ({ nodes }) => (nodes[1] = null)],
    ['“kind”', ({ nodes }) => (nodes[0].kind = 'toString')],
    ['“x” and a “y”', ({ nodes }) => (nodes[0].x = '3')],
    ['2 “inputs”', ({ nodes }) => nodes[2].inputs.pop()],
    ['same id', ({ nodes }) => (nodes[1].id = 1)],
    ['“Goods” is connected to an output that does not exist', ({ nodes }) => (nodes[2].inputs[0] = 99)],
    ['form a loop', ({ nodes }) => (nodes[2].inputs[0] = 7)],
  ])
    it(`refuses one with: ${expected}`, () => {
      const file = JSON.parse(toJson(EXAMPLE));
      spoil(file);
      expect(() => fromJson(JSON.stringify(file))).to.throw(expected);
    });
});
