// What `npm pack` would ship. Run `npm run build` first.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { pack, run } from './tarball.js';

const { tarball, files } = pack();

test('the tarball has the bundle, source maps, the manifest and the typings', () => {
  const missing = [
    'autoload.js',
    'autoload.d.ts',
    'cutelit.js',
    'cutelit.js.map',
    'core/object.js.map',
    'custom-elements.json',
    'jsx.d.ts',
    'vue.d.ts',
    'svelte.d.ts',
    'react.js',
    'react.d.ts',
    'undefined.css',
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
    run(`npx attw "${tarball}" --profile esm-only --exclude-entrypoints dist/cutelit.js undefined.css jsx vue svelte`),
    /No problems found|ignoring resolutions/,
  );
});

test('the manifest and the JSX types have what a class gets from an inner base', () => {
  const { modules } = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));
  const jsx = readFileSync('dist/jsx.d.ts', 'utf8');
  for (const [tag, ...names] of [
    ['qt-spin-box', 'value', 'value-changed'],
    ['qt-dialog', 'accepted'],
    ['qt-list-widget', 'item-clicked', 'current-row-changed'],
  ]) {
    const { members, events } = modules
      .flatMap(({ declarations }) => declarations)
      .find((each) => each.tagName === tag);
    const listed = [...members, ...events].map(({ name }) => name);
    const [typed] = jsx.split(`'${tag}':`)[1].split(/'qt-[\w-]+':/);
    for (const name of names) assert.ok(listed.includes(name) && typed.includes(name), `${name} of ${tag}`);
  }
});

test('the manifest has attributes and events', () => {
  const { modules } = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));
  const edit = modules.flatMap(({ declarations }) => declarations).find(({ tagName }) => tagName === 'qt-line-edit');
  assert.ok(edit.attributes.some(({ name }) => name === 'max-length'));
  assert.ok(edit.events.some(({ name }) => name === 'text-changed'));
});
