// From the text of a style sheet to its rules.
import { type Longhand, readDeclaration } from './declarations.js';
import { unsupported, warn } from './problems.js';
import { parseSelector, type Selector } from './selectors.js';
import { isClosed, split } from './values.js';

export interface Rule {
  selector: Selector;
  /** No other rule has this number. */
  id: number | string;
  longhands: Longhand[];
  important: Longhand[];
  /** From `qproperty-name: value`. */
  properties: [name: string, value: string][];
  /** The `@media` and other conditions round it. */
  conditions: string[];
}

const MAX_LENGTH = 1_000_000;
const MAX_DEPTH = 16;
const IMPORTANT = /!\s*important$/i;
const TOKEN = /\/\*[^]*?(?:\*\/|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|url\([^"'()\n]*\)|[\w-]+|[^]/g;

let lastId = 0;

interface Block {
  prelude: string;
  declarations: string[];
  /** The preludes of the blocks round it. */
  outer: string[];
}

/** The first block holds the declarations that stand bare. */
function blocksOf(text: string): Block[] {
  const blocks: Block[] = [{ prelude: '*', declarations: [], outer: [] }];
  const open = [blocks[0]];
  let pending = '';
  const take = (): string => [pending.trim(), (pending = '')][0];
  for (const [token] of `${text}\n;`.matchAll(TOKEN)) {
    if (token === '{') {
      if (open.length > MAX_DEPTH) throw new RangeError(`it nests more than ${MAX_DEPTH} blocks deep`);
      blocks.push({ prelude: take(), declarations: [], outer: open.slice(1).map(({ prelude }) => prelude) });
      open.push(blocks.at(-1)!);
    } else if (token === ';' || token === '}') {
      if (pending.trim()) open.at(-1)!.declarations.push(take());
      if (token === '}' && open.length === 1) warn('a "}" closes nothing.');
      else if (token === '}') open.pop();
    } else pending += token.startsWith('/*') ? ' ' : token;
  }
  if (open.length > 1) warn(`the block of ${open.at(-1)!.prelude.slice(0, 120)} is not closed.`);
  return blocks;
}

function rulesOf({ prelude, declarations, outer }: Block): Rule[] {
  const isCondition = (text: string): boolean => /^@(media|supports|container)\b/.test(text) && isClosed(text);
  if (isCondition(prelude) || outer.some((each) => each[0] === '@' && !isCondition(each))) return [];
  if (prelude[0] === '@' || !outer.every(isCondition)) {
    unsupported(prelude[0] === '@' ? prelude : `the nested rule ${prelude}`);
    return [];
  }
  const [longhands, important]: Longhand[][] = [[], []];
  const properties: Rule['properties'] = [];
  for (const declaration of declarations) {
    const [, name, value] = /^([\w-]+)\s*:\s*([^]*)/.exec(declaration) ?? [];
    if (name?.startsWith('qproperty-')) properties.push([name.slice(10), value.replace(/^(["'])([^]*)\1$/, '$2')]);
    else if (name && IMPORTANT.test(value)) important.push(...readDeclaration(name, value.replace(IMPORTANT, '')));
    else if (name) longhands.push(...readDeclaration(name, value));
    else if (!declaration.startsWith('@charset')) unsupported(`"${declaration}"`);
  }
  if (!longhands.length && !important.length && !properties.length) return [];
  const selectors = split(prelude, /,/).flatMap((each) => parseSelector(each) ?? []);
  return selectors.map((selector) => ({ selector, id: ++lastId, longhands, important, properties, conditions: outer }));
}

/** The rules from the weakest to the strongest. What cannot be used is left out, with a warning. */
export function parseStyleSheet(text: string): Rule[] {
  try {
    if (text.length > MAX_LENGTH) throw new RangeError(`it is longer than ${MAX_LENGTH} characters`);
    const rules = blocksOf(text).flatMap(rulesOf);
    return rules.sort((a, b) => a.selector.specificity - b.selector.specificity);
  } catch (error) {
    warn(`all of it is left out, since ${(error as Error).message}.`);
    return [];
  }
}
