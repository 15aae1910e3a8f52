// A scene under Node, where there is no DOM and no canvas. Run `npm run build` first.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { QPointF, QRectF } from '../../dist/core/index.js';
import { QGraphicsItem, QGraphicsScene } from '../../dist/graphics/index.js';

test('a scene of 100,000 items finds, collides and selects under Node', () => {
  const scene = new QGraphicsScene();
  const items = Array.from({ length: 100_000 }, (_, i) =>
    scene.addRect((i % 400) * 20, Math.floor(i / 400) * 20, 10, 10),
  );
  assert.equal(scene.itemAt(new QPointF(25, 25)), items[401]);
  assert.equal(scene.items(new QRectF(-5, -5, 200, 200)).length, 100);

  const ball = scene.addEllipse(0, 0, 16, 16);
  ball.setPos(47, 17);
  assert.deepEqual(
    ball.collidingItems().map((item) => items.indexOf(item)),
    [403, 402],
  );

  let changes = 0;
  scene.selectionChanged.connect(() => changes++);
  ball.setFlag(QGraphicsItem.GraphicsItemFlag.ItemIsSelectable);
  ball.setSelected(true);
  scene.clear();
  assert.deepEqual([changes, scene.items().length], [2, 0]);
});
