// The Vite plugin, on a project of one form. Run `npm run build` first.
import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import cutelit from 'cutelit/vite';
import { build } from 'vite';

const root = mkdtempSync(join(tmpdir(), 'cutelit-'));
after(() => rmSync(root, { recursive: true }));

function buildForm(name) {
  writeFileSync(join(root, 'main.js'), `export { default } from './${name}';`);
  const options = {
    write: false,
    lib: { entry: 'main.js', formats: ['es'] },
    rolldownOptions: { external: /^cutelit/ },
  };
  return build({ root, configFile: false, logLevel: 'silent', plugins: [cutelit()], build: options });
}

test('a form becomes a module with typings', async () => {
  copyFileSync('demo/export.ui', join(root, 'export.ui'));
  const [{ output }] = await buildForm('export.ui');
  assert.match(output[0].code, /Café menu/);
  const typings = readFileSync(join(root, 'export.ui.d.ts'), 'utf8');
  for (const member of [
    '"percent": cutelit.QSpinBox',
    '"rangeGroup": cutelit.QButtonGroup',
    'widget?: cutelit.QDialog',
  ])
    assert.ok(typings.includes(member), member);
});

test('a form in Windows-1252 keeps its quotation marks', async () => {
  const form = '<?xml version="1.0" encoding="windows-1252"?><ui><widget class="QLabel" name="\x93a\x94"/></ui>';
  writeFileSync(join(root, 'legacy.ui'), form, 'latin1');
  const [{ output }] = await buildForm('legacy.ui');
  assert.match(output[0].code, /“a”/);
});

test('a broken form stops the build', async () => {
  writeFileSync(join(root, 'broken.ui'), '<ui>\n<widget>');
  await assert.rejects(buildForm('broken.ui'), /broken\.ui.*line 2/);
});

test('decorators are lowered in a file with JSX, which keeps its JSX factory', async () => {
  const source = `/** @jsxRuntime classic */
/** @jsx h */
import { h, QWidget, widget } from 'cutelit';
@widget
export default class Panel extends QWidget {
  view: unknown = <b>bold</b>;
}`;
  writeFileSync(join(root, 'panel.tsx'), source);
  const [{ output }] = await buildForm('panel.tsx');
  assert.doesNotMatch(output[0].code, /@widget/);
  assert.match(output[0].code, /import \{[^}]*\bh\b/);
  assert.match(output[0].code, /\("b", null, "bold"\)/);
});
