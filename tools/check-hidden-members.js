// Counts the uses of a hidden `_member` that another file declares. Those through `this` and `super` are inheritance,
// and do not count. With --list it prints each use.
import ts from 'typescript';
import { descendants, parse, sourcePaths } from './lint/sources.js';

/** Lower it when the count falls. */
const LIMIT = 199;

const isHidden = (name) => !!name && ts.isIdentifier(name) && /^_[a-z]/.test(name.text);
const isOwn = ({ kind }) => kind === ts.SyntaxKind.ThisKeyword || kind === ts.SyntaxKind.SuperKeyword;

function usedName(node) {
  if (ts.isPropertyAccessExpression(node)) return isOwn(node.expression) ? undefined : node.name;
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    const { initializer } = node.parent.parent;
    return initializer && isOwn(initializer) ? undefined : (node.propertyName ?? node.name);
  }
}

const uses = sourcePaths().flatMap((path) => {
  const nodes = descendants(parse(path));
  const members = nodes.filter((node) => ts.isClassElement(node) || ts.isTypeElement(node));
  const declared = new Set(members.map(({ name }) => name?.text));
  return nodes
    .map(usedName)
    .filter((name) => isHidden(name) && !declared.has(name.text))
    .map((name) => `packages/${path}: ${name.parent.getText()}`);
});

if (process.argv.includes('--list')) console.log(uses.join('\n'));
console.log(`${uses.length} uses of another file's hidden members, of at most ${LIMIT}.`);
if (uses.length > LIMIT) {
  console.error('Give the collaborator an interface, or move the code to the owner. --list shows the uses.');
  process.exitCode = 1;
}
