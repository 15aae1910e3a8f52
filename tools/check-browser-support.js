// Holds packages/ to the oldest browsers that the README names, by MDN's compatibility data.
import { createRequire } from 'node:module';
import ts from 'typescript';
import { descendants, fail, sourcePaths } from './lint/sources.js';

const { api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');
const OLDEST = { chrome: 125, firefox: 128, safari: 17.5 };

/** Members that the code does without where they are missing. A call that is written `member?.()` needs no entry. */
const OPTIONAL = new Set([
  'ariaControlsElements',
  'ariaLabelledByElements',
  'computedStyleMap',
  'createWritable',
  'fontKerning',
  'letterSpacing',
  'wordSpacing',
  'currentCSSZoom',
  'direction',
  'getComposedRanges',
  'write',
]);

function isSupported({ support }, browser) {
  const plain = [support[browser]].flat().filter((each) => !each.prefix && !each.flags && !each.alternative_name);
  return plain.some((each) => parseFloat(`${each.version_added}`.replace('≤', '')) <= OLDEST[browser]);
}

/** MDN lists the members of a mixin, such as ARIAMixin, under the classes that have it. */
function dataOf(owner, name) {
  const builtIn =
    javascript.builtins[owner.replace(/^Readonly|Constructor$/, '').replace(/^\w+\d+\w*Array$/, 'TypedArray')];
  const entries =
    api[owner] || builtIn ? [api[owner], builtIn] : [api.Element, api.HTMLElement, api.CanvasRenderingContext2D];
  return entries.map((entry) => entry?.[name] ?? entry?.[`${name}_static`]).find(Boolean)?.__compat;
}

const paths = sourcePaths().filter((path) => !path.startsWith('vite/'));
const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const program = ts.createProgram(
  paths.map((path) => `packages/${path}`),
  ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
);
const checker = program.getTypeChecker();

for (const path of paths) {
  for (const node of descendants(program.getSourceFile(`packages/${path}`))) {
    if (!ts.isPropertyAccessExpression(node) || node.parent.questionDotToken) continue;
    const declaration = checker.getSymbolAtLocation(node.name)?.declarations?.[0];
    if (!declaration || !program.isSourceFileDefaultLibrary(declaration.getSourceFile())) continue;
    const owner = declaration.parent.name?.text ?? node.expression.getText();
    const data = dataOf(owner, node.name.text);
    const lacking = data ? Object.keys(OLDEST).filter((browser) => !isSupported(data, browser)) : [];
    if (lacking.length && !OPTIONAL.has(node.name.text))
      fail(
        node,
        `${owner}.${node.name.text} is missing in ${lacking.map((each) => `${each} ${OLDEST[each]}`).join(', ')}.`,
      );
  }
}
