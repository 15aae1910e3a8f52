// A user's widget may have a slot named `remove()` or a field named `children`. This finds where the toolkit uses such
// a member of the DOM's on something that may be a widget, and should use a helper of packages/util/dom.ts.
import { join } from 'node:path';
import ts from 'typescript';
import { descendants, fail, PACKAGES, sourcePaths } from './lint/sources.js';

/** `focus()`, `blur()` and `click()` are not among them: widgets override those to mean what the DOM means. */
const EVERYDAY_NAMES = new Set(
  `after animate append attributes before children closest contains matches normalize prepend remove replaceChildren
  replaceWith scroll scrollBy scrollTo`.split(/\s+/),
);

const root = join(PACKAGES, '..');
const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const paths = sourcePaths().map((path) => PACKAGES + path);
const program = ts.createProgram(paths, ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options);
const checker = program.getTypeChecker();

const declarationsOf = (node) => checker.getSymbolAtLocation(node)?.declarations ?? [];
const isOurs = (declaration) => declaration.getSourceFile().fileName.startsWith(PACKAGES);
const isOfDom = (declaration) => declaration.getSourceFile().fileName.endsWith('lib.dom.d.ts');

/** A shadow root, a prototype, or a part that one of the toolkit's classes has made and keeps in a field. */
function isKeptPart(node) {
  if (ts.isNonNullExpression(node) || ts.isElementAccessExpression(node)) return isKeptPart(node.expression);
  if (!ts.isPropertyAccessExpression(node)) return false;
  return /^(renderRoot|prototype|body)$/.test(node.name.text) || declarationsOf(node.name).some(isOurs);
}

function mayBeWidget(node) {
  if (node.kind === ts.SyntaxKind.SuperKeyword) return false;
  const whole = checker.getNonNullableType(checker.getTypeAtLocation(node));
  return (whole.isUnion() ? whole.types : [whole]).some(
    (type) =>
      type.getProperty('renderRoot') ||
      type.getProperty('deleteLater') ||
      (/^(HTMLElement|Element|(Parent|Child)?Node)$/.test(type.symbol?.name) && !isKeptPart(node)),
  );
}

for (const path of paths) {
  for (const node of descendants(program.getSourceFile(path))) {
    if (!ts.isPropertyAccessExpression(node) || !EVERYDAY_NAMES.has(node.name.text)) continue;
    if (declarationsOf(node.name).some(isOfDom) && mayBeWidget(node.expression))
      fail(node.name, `A subclass may have a "${node.name.text}" of its own. Use a helper of util/dom.ts.`);
  }
}
