// Holds the rules on what may import what in packages/.
import { posix } from 'node:path';
import ts from 'typescript';
import { descendants, fail, parse, sourcePaths } from './lint/sources.js';

const FAMILIES = [
  'shared',
  'menus',
  'display',
  'layouts',
  'scrolling',
  'buttons',
  'containers',
  'mdi',
  'line-edit',
  'inputs',
  'text',
  'calendar',
  'files',
  'item-views',
  'item-widgets',
  'main-window',
  'dialogs',
  'wizard',
];

/** These use only what a user can import, which shows that the authoring API is enough. */
const BASIC_FAMILIES = ['shared', 'display', 'layouts', 'scrolling', 'buttons', 'containers', 'inputs'];

/** A layer imports only from those before it. That holds for types and for dynamic imports too. */
const LAYERS = [
  'util/',
  'core/',
  'paint/',
  'translations/',
  'models/',
  'theme/',
  'dispatch/',
  'kernel/',
  'authoring/api.ts',
  ...FAMILIES.map((family) => `widgets/${family}/`),
  'widgets/index.ts',
  'authoring/index.ts',
  'graphics/',
  'declarative/',
  'designer/',
  'keyboard-tools/',
  'react/',
  'testing/',
  'elements/',
  'vite/',
  'index.ts',
  'bundle.ts',
  'autoload.ts',
];

const layerOf = (path) => LAYERS.findIndex((layer) => path.startsWith(layer));
const familyOf = (path) => /^widgets\/([^/]+)\//.exec(path)?.[1];

/** The imports and re-exports of a file. `kind` is 'static', 'type' or 'dynamic'. */
function importsOf(from) {
  return descendants(parse(from)).flatMap((node) => {
    let specifier, kind, names;
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
      specifier = node.moduleSpecifier;
      // `import { type A }` still loads its module.
      kind = ts.isTypeOnlyImportOrExportDeclaration(node.importClause ?? node) || node.isTypeOnly ? 'type' : 'static';
      names = node.importClause?.namedBindings?.elements?.map((each) => (each.propertyName ?? each.name).text);
    } else if (ts.isImportTypeNode(node)) {
      [specifier, kind] = [node.argument.literal, 'type'];
    } else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      [specifier, kind] = [node.arguments[0], 'dynamic'];
    }
    if (!specifier || !ts.isStringLiteralLike(specifier)) return [];
    const isLocal = specifier.text.startsWith('.');
    const to = isLocal ? posix.join(posix.dirname(from), specifier.text).replace(/\.js$/, '.ts') : specifier.text;
    return [{ from, to, isLocal, kind, names, node }];
  });
}

const graph = new Map(sourcePaths().map((path) => [path, importsOf(path)]));

function isPublic({ to, kind, names }) {
  if (to.startsWith('util/') || to.startsWith('widgets/shared/') || to === 'authoring/api.ts') return true;
  // These two only tell the toolkit's classes from a user's.
  if (to === 'core/meta.ts') return !!names?.every((name) => name === 'declareBuiltIn' || name === 'isBuiltIn');
  // Loading an index on demand would bring its whole family, so a dynamic import names a module that the index exports.
  if (kind === 'dynamic') return !!graph.get(`widgets/${familyOf(to)}/index.ts`)?.some((each) => each.to === to);
  return /^(widgets\/)?[^/]+\/index\.ts$/.test(to);
}

function problemOf(link) {
  const { from, to, isLocal, kind } = link;
  if (!isLocal) {
    if (/^cutelit($|\/)/.test(to)) return 'Use a relative path.';
    if (/^@?lit($|[-/])/.test(to) && layerOf(from) < layerOf('kernel/')) return 'Layers below the kernel have no Lit.';
    return;
  }
  if (!to.endsWith('.ts') || layerOf(from) === layerOf(to)) return;
  // Any widget can show its actions in a context menu, which loads on first use.
  if (from === 'kernel/pointer/context-menu.ts' && to === 'widgets/menus/menu.ts' && kind !== 'static') return;
  // So does a date edit's calendar.
  if (from === 'widgets/inputs/calendar-module.ts' && familyOf(to) === 'calendar' && kind !== 'static') return;
  // And so does the editor of a column's choices, which is this file.
  if (from === 'widgets/item-views/data/choice-editor.ts' && to === 'widgets/item-widgets/combo-box.ts') return;
  if (layerOf(to) > layerOf(from)) return `${LAYERS[layerOf(from)]} may import only from the layers before it.`;
  const family = familyOf(from);
  if (BASIC_FAMILIES.includes(family) && !isPublic(link))
    return 'A basic family imports only public indexes, authoring/api.ts, util/, widgets/shared/ and declareBuiltIn.';
  if (family && /^kernel\/(?!index\.ts|interfaces\/)/.test(to))
    return 'A family uses the kernel through kernel/index.ts, kernel/interfaces/ and authoring/api.ts.';
}

const finished = new Set();

function findCycles(path, trail = []) {
  if (finished.has(path)) return;
  trail = [...trail, path];
  for (const { to, kind, node } of graph.get(path)) {
    if (kind !== 'static' || !graph.has(to)) continue;
    if (trail.includes(to)) fail(node, `An import cycle: ${[...trail.slice(trail.indexOf(to)), to].join(' → ')}`);
    else findCycles(to, trail);
  }
  finished.add(path);
}

for (const [path, links] of graph) {
  if (layerOf(path) < 0) {
    fail(parse(path), 'This file is in no layer. Add its folder to tools/check-imports.js.');
    continue;
  }
  for (const link of links) {
    const problem = problemOf(link);
    if (problem) fail(link.node, `Imports ${link.to}. ${problem}`);
  }
  findCycles(path);
}
