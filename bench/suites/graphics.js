/* global bench, peer, Konva, QBrush, QColor, QGraphicsItem, QGraphicsRectItem, QGraphicsScene, QGraphicsView, QPainter, QPen, Qt */
// A grid of movable rectangles, of which 1,000 are in view. Times are the main thread's processor time, so that
// waiting for a frame does not count.
const [ITEMS, PANS, MOVES, HITS] = [100_000, 10, 20, 10_000];

function cutelit() {
  let scene, view;
  return {
    show(host, grid) {
      scene = new QGraphicsScene(0, 0, grid.width, grid.height);
      const brushes = grid.colors.map((color) => new QBrush(new QColor(color)));
      const pen = new QPen(new QColor('black'), 1);
      grid.forEach((x, y, color) => {
        const item = new QGraphicsRectItem(0, 0, grid.size, grid.size);
        item.setPos(x, y);
        item.setPen(pen);
        item.setBrush(brushes[color]);
        item.setFlag(QGraphicsItem.GraphicsItemFlag.ItemIsMovable);
        scene.addItem(item);
      });
      view = new QGraphicsView(scene);
      view.frameShape = QGraphicsView.Shape.NoFrame;
      view.horizontalScrollBarPolicy = view.verticalScrollBarPolicy = Qt.ScrollBarPolicy.ScrollBarAlwaysOff;
      view.setRenderHint(QPainter.RenderHint.Antialiasing);
      view.setFixedSize(host.clientWidth, host.clientHeight);
      host.append(view);
    },
    panTo(x, y) {
      view.horizontalScrollBar().value = x;
      view.verticalScrollBar().value = y;
    },
    placeOfItemAt(x, y) {
      const item = view.itemAt(x, y);
      return item && [item.x(), item.y()];
    },
  };
}

/** With Konva's own advice for speed: no perfect drawing, and a layer of its own for what is dragged. */
function konva() {
  let stage;
  return {
    // Each of its frames draws every item.
    limit: 100_000,
    show(host, grid) {
      stage = new Konva.Stage({ container: host, width: host.clientWidth, height: host.clientHeight });
      const [layer, dragLayer] = [new Konva.Layer(), new Konva.Layer()];
      const style = { stroke: 'black', strokeWidth: 1, perfectDrawEnabled: false, shadowForStrokeEnabled: false };
      grid.forEach((x, y, color) => {
        const fill = grid.colors[color];
        layer.add(new Konva.Rect({ x, y, width: grid.size, height: grid.size, fill, draggable: true, ...style }));
      });
      stage.add(layer, dragLayer);
      stage.on('dragstart', ({ target }) => target.moveTo(dragLayer));
      stage.on('dragend', ({ target }) => target.moveTo(layer));
    },
    panTo: (x, y) => stage.position({ x: -x, y: -y }),
    placeOfItemAt(x, y) {
      const item = stage.getIntersection({ x, y });
      return item && [item.x(), item.y()];
    },
  };
}

async function measure(page, count, devTools) {
  if (count > (await page.evaluate(() => peer.limit ?? Infinity))) return {};
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () =>
    1000 * (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const timed = async (work) => {
    const start = await busy();
    await work();
    return (await busy()) - start;
  };
  const painted = () => page.evaluate(() => bench.painted());

  const firstFrameMs = await timed(() => page.evaluate((count) => bench.show(peer, count), count));
  await page.evaluate(() => bench.settle(peer));
  const panMs = (await timed(() => page.evaluate((pans) => bench.pan(peer, pans), PANS))) / PANS;
  const hitTests = () => page.evaluate((hits) => bench.hitTest(peer, hits), HITS);
  await hitTests();
  const hitTestMicroseconds = (1000 * (await timed(hitTests))) / HITS;

  const [x, y] = await page.evaluate(() => bench.dragStart(peer));
  await page.mouse.move(x, y);
  const moves = [];
  const dragMs = await timed(async () => {
    await page.mouse.down();
    for (let step = 1; step <= MOVES; step++)
      moves.push(await timed(() => page.mouse.move(x + 5 * step, y + 3 * step).then(painted)));
    await page.mouse.up();
    await painted();
  });
  await page.evaluate((dx, dy) => bench.checkDrag(peer, dx, dy), 5 * MOVES, 3 * MOVES);
  // Konva pays for a drag at its start and its end, so a move in between is shown too.
  const dragMoveMs = moves.sort((a, b) => a - b)[MOVES >> 1];
  return { firstFrameMs, panMs, hitTestMicroseconds, dragMs, dragMoveMs };
}

const NAMES = 'QBrush, QColor, QGraphicsItem, QGraphicsRectItem, QGraphicsScene, QGraphicsView, QPainter, QPen, Qt';

export default {
  peers: {
    cutelit: { keep: `{ ${NAMES} }`, imports: `import { ${NAMES} } from 'cutelit';`, adapter: cutelit },
    konva: { keep: 'Konva', imports: `import Konva from 'konva';`, adapter: konva },
  },
  page: 'graphics.js',
  counts: [ITEMS, 10 * ITEMS],
  measure,
  targets(median) {
    const ofKonva = (figure) => median('cutelit', ITEMS, figure) / median('konva', ITEMS, figure);
    const growth = (figure) => median('cutelit', 10 * ITEMS, figure) / median('cutelit', ITEMS, figure);
    return [
      ['making 100,000 items and their first frame, × Konva', ofKonva('firstFrameMs'), 0.5],
      ['a pan over 100,000 items, × Konva', ofKonva('panMs'), 0.5],
      ['a drag of one of 100,000 items, from press to release, × Konva', ofKonva('dragMs'), 0.5],
      ['a pan with ten times the items, ×', growth('panMs'), 2],
      ['a hit test with ten times the items, ×', growth('hitTestMicroseconds'), 2],
    ];
  },
};
