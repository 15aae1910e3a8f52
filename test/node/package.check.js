// The built package under Node, where there is no DOM. Run `npm run build` first.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.keys(exports).filter(
  (entry) => typeof exports[entry] === 'string' && !/\*|\.(js|json|css)$/.test(entry),
);

for (const entry of entries) {
  test(`cutelit${entry.slice(1)} imports, has typings and exports no internals`, async () => {
    const names = Object.keys(await import(`cutelit${entry.slice(1)}`));
    assert.deepEqual(
      names.filter((name) => name.startsWith('_')),
      [],
    );
    assert.ok(readFileSync(exports[entry].replace(/js$/, 'd.ts'), 'utf8'));
    assert.equal(globalThis.customElements?.get('qt-push-button'), undefined);
  });
}

test('objects, timers and key sequences work', async () => {
  const { QKeySequence, QTimer } = await import('cutelit');
  await new Promise((resolve) => QTimer.singleShot(1, resolve));
  assert.equal(`${new QKeySequence('cmd+k cmd+c')}`, 'Ctrl+K, Ctrl+C');
});

test('a widget says that it needs a DOM', async () => {
  const { QPushButton } = await import('cutelit');
  assert.throws(() => new QPushButton(), /needs a DOM/);
});

test('shapes and animations work', async () => {
  const { QPainterPath, QPainterPathStroker, QPointF, QRegion, QTransform, QVariantAnimation } =
    await import('cutelit');
  const path = new QPainterPath();
  path.addEllipse(0, 0, 20, 20);
  const ring = QTransform.fromScale(2, 2).map(new QPainterPathStroker().createStroke(path).simplified());
  assert.deepEqual([ring.contains(new QPointF(0, 20)), ring.contains(new QPointF(20, 20))], [true, false]);
  assert.equal(new QRegion(0, 0, 9, 9).xored(new QRegion(3, 3, 9, 9)).rectCount(), 4);
  const animation = Object.assign(new QVariantAnimation(), { startValue: 0, endValue: 5, duration: 20 });
  await new Promise((resolve) => (animation.finished.connect(resolve), animation.start()));
  assert.equal(animation.currentValue, 5);
});
