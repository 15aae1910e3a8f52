// A bundler puts a whole module into one file. This cuts a module in two, so that a file can have only the part it needs.
import { parseAst } from 'vite';

/** Leaves out the names of properties. */
function* nodesIn(node) {
  if (typeof node !== 'object' || !node) return;
  if (node.type) yield node;
  for (const [field, child] of Object.entries(node))
    if (node.computed || (field !== 'key' && field !== 'property')) yield* nodesIn(child);
}

/** Also the names of locals, which can only keep a statement needlessly. */
const namesIn = (node) => [...nodesIn(node)].flatMap(({ type, name }) => (type === 'Identifier' ? name : []));

function declaredBy({ id, declarations = [] }) {
  return id ? [id.name] : declarations.flatMap((each) => namesIn(each.id));
}

function assignedBy(statement) {
  return [...nodesIn(statement)].flatMap(({ type, left, argument }) => {
    const target = { AssignmentExpression: left, UpdateExpression: argument }[type];
    return target && target.type !== 'MemberExpression' ? namesIn(target) : [];
  });
}

/** Whether running it later, or never, changes nothing. */
function isInert(statement) {
  if (statement.type === 'FunctionDeclaration') return true;
  const runsCode = ({ type }) => /^(Call|New|TaggedTemplate|Assignment|Class)Expression$/.test(type);
  return statement.type === 'VariableDeclaration' && ![...nodesIn(statement)].some(runsCode);
}

/**
 * Returns `needed`, a module with what the exports in `used` depend on, and `rest`, which takes the module's place and
 * imports the former from `neededPath`. The code is a bundler's output, with its exports in one list.
 */
export function splitModule(code, used, neededPath) {
  const { body } = parseAst(code);
  const imports = body.filter(({ type }) => type === 'ImportDeclaration');
  const exports = body.filter(({ type }) => type.startsWith('Export'));
  const statements = body.filter((each) => !imports.includes(each) && !exports.includes(each));
  const variables = new Set(statements.flatMap(declaredBy));
  const specifiers = exports.flatMap((each) => each.specifiers ?? []);
  const roots = specifiers.filter(({ exported }) => used.has(exported.name)).map(({ local }) => local.name);

  // An imported variable cannot be assigned, so its writers stay with it.
  const mustStay = (each) => !isInert(each) || assignedBy(each).some((name) => variables.has(name));
  const declaring = (names) => statements.filter((each) => declaredBy(each).some((name) => names.includes(name)));
  const needed = new Set([...statements.filter(mustStay), ...declaring(roots)]);
  for (const statement of needed) for (const each of declaring(namesIn(statement))) needed.add(each);
  if (needed.size === statements.length) return undefined;

  const [first, second] = [true, false].map((wanted) => statements.filter((each) => needed.has(each) === wanted));
  const text = (nodes) => nodes.map(({ start, end }) => `${code.slice(start, end)}\n`).join('');
  const shared = first.flatMap(declaredBy).join();
  return {
    needed: `${text([...imports, ...first])}export {${shared}};`,
    rest: `import {${shared}} from ${JSON.stringify(neededPath)};\n${text([...imports, ...second, ...exports])}`,
  };
}
