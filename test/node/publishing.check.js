// What `npm pack` would ship. Run `npm run build` first.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build } from 'esbuild';
import { pack, run } from './tarball.js';

const { tarball, files } = pack();

test('the tarball has the bundle, source maps, the manifest and the typings', () => {
  const missing = [
    'cutelit.js',
    'cutelit.js.map',
    'core/object.js.map',
    'custom-elements.json',
    'jsx.d.ts',
    'vue.d.ts',
    'index.d.ts',
  ];
  assert.deepEqual(
    missing.filter((name) => !files.some(({ path }) => path === `dist/${name}`)),
    [],
  );
});

test('publint has no complaint', () => assert.match(run(`npx publint --strict "${tarball}"`), /All good/));

test('the types are not wrong', () => {
  assert.match(
    run(`npx attw "${tarball}" --profile esm-only --exclude-entrypoints dist/cutelit.js jsx vue`),
    /No problems found|ignoring resolutions/,
  );
});

test('the manifest has attributes and events', () => {
  const { modules } = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));
  const edit = modules.flatMap(({ declarations }) => declarations).find(({ tagName }) => tagName === 'qt-line-edit');
  assert.ok(edit.attributes.some(({ name }) => name === 'max-length'));
  assert.ok(edit.events.some(({ name }) => name === 'text-changed'));
});

async function modulesOf(contents) {
  const eager = {
    name: 'eager',
    setup: ({ onResolve }) =>
      onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
  };
  const options = { bundle: true, format: 'esm', write: false, metafile: true, tsconfigRaw: '{}', plugins: [eager] };
  const { metafile } = await build({ stdin: { contents, resolveDir: process.cwd() }, ...options });
  return Object.entries(Object.values(metafile.outputs)[0].inputs).flatMap(([path, { bytesInOutput }]) =>
    bytesInOutput ? path : [],
  );
}

test('a shortcut pulls in neither Lit nor a widget', async () => {
  const modules = await modulesOf("export { QShortcut } from 'cutelit'");
  assert.deepEqual(
    modules.filter((path) => /node_modules|widgets/.test(path)),
    [],
  );
});

test('one element pulls in no other family', async () => {
  const modules = await modulesOf("import 'cutelit/elements/push-button'");
  assert.deepEqual(
    modules.filter((path) => /dompurify|lucide|signal-polyfill|dist\/(models|widgets\/(?!kernel|buttons))/.test(path)),
    [],
  );
});
