// The names that a widget's templates give to `part`, read from the text of its modules.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const packages = join(import.meta.dirname, '../../packages');

/** A module's text, and that of the nearby helpers that it imports. Other widgets have their own parts. */
function textsOf(file, seen) {
  if (seen.has(file) || !existsSync(file)) return [];
  const text = readFileSync(file, 'utf8');
  if (seen.size && /^export (abstract )?class Q/m.test(text)) return [];
  seen.add(file);
  const helpers = [...text.matchAll(/^import (?!type )[^;]* from '((?:\.|\.\.\/shared)\/[^']+)\.js';/gm)];
  return [text, ...helpers.flatMap(([, path]) => textsOf(join(dirname(file), `${path}.ts`), seen))];
}

/** `modules` are those of a class and its bases. A name that is computed at run time is not found. */
export function partsOf(modules) {
  const text = modules.flatMap((module) => textsOf(join(packages, module), new Set())).join('\n');
  const quoted = (code) => [...code.matchAll(/(?<![=!]== |\()'([a-z -]+)'/g)].map(([, words]) => words);
  const lists = [
    ...[...text.matchAll(/\spart="([^"]*)"/g)].map(([, list]) =>
      list.replace(/\$\{[^}]*\}(-\w+)?/g, (code) => quoted(code).join(' ')),
    ),
    ...[...text.matchAll(/\spart=\$\{([^}]*)\}|(?:\.part(?:\.add\(|(?:\.value)? = )|\bpart: )([^;,)}]*)/g)].flatMap(
      ([, a, b]) => quoted(a ?? b),
    ),
  ];
  return [...new Set(lists.join(' ').match(/[a-z][a-z-]*/g))].sort();
}
