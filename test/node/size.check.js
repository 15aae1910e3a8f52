// What a page loads at start for the common imports. Run `npm run build` first.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startModules, startSize } from '../../bench/bundle.js';

/** In kB, minified and gzipped. To raise one is a decision, which docs/performance.md records. */
const BUDGETS = {
  QShortcut: 15,
  'QPushButton, QCheckBox, QLineEdit': 78,
  'QTreeView, QStandardItemModel': 118,
};

for (const [names, budget] of Object.entries(BUDGETS)) {
  test(`${names}: at most ${budget} kB`, async (context) => {
    const size = await startSize(`import { ${names} } from 'cutelit'; globalThis.kept = [${names}];`);
    context.diagnostic(`${size} bytes`);
    assert.ok(size <= budget * 1000, `${size} bytes`);
  });
}

test('a shortcut pulls in neither Lit nor a widget', async () => {
  const modules = await startModules("export { QShortcut } from 'cutelit'");
  assert.ok(modules.some((path) => path.includes('dispatcher')));
  assert.deepEqual(
    modules.filter((path) => /node_modules|dist\/(kernel|widgets)/.test(path)),
    [],
  );
});

/** An import, and all the families that it may load. */
const FAMILIES = {
  "import 'cutelit/elements/push-button'": ['buttons'],
  "export { QVBoxLayout } from 'cutelit'": ['layouts'],
  "export { QLineEdit } from 'cutelit'": ['line-edit'],
  "export { QTreeView } from 'cutelit'": ['display', 'item-views', 'scrolling'],
};

for (const [source, expected] of Object.entries(FAMILIES)) {
  test(`${source} pulls in no other family`, async () => {
    const modules = await startModules(source);
    const families = modules.flatMap((path) => /dist\/widgets\/(?!shared)([\w-]+)\//.exec(path)?.[1] ?? []);
    assert.deepEqual([...new Set(families)].sort(), expected);
    const optional = /codemirror|dompurify|lucide|signal-polyfill|dist\/(declarative|designer|keyboard-tools)/;
    assert.deepEqual(
      modules.filter(
        (path) => optional.test(path) || (path.includes('dist/models') && !families.includes('item-views')),
      ),
      [],
    );
  });
}
