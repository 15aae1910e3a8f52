// Finds a translation file among the names that it may have.
import { isResourcePath, resourceUrl } from '../util/resources.js';

export interface TranslationFile {
  path: string;
  bytes: Uint8Array;
}

export class MissingFileError extends Error {}

/** `de_CH`, and then `de`. */
function shortenings(name: string, delimiters: string): string[] {
  const cuts = name
    .split('')
    .flatMap((char, at) => (delimiters.includes(char) && at > name.lastIndexOf('/') + 1 ? at : []));
  return [name, ...cuts.reverse().map((at) => name.slice(0, at))];
}

function pathsOf(names: string[], directory: string, suffix: string): string[] {
  const inDirectory = (name: string): string =>
    !directory || /^(\w*:|\/)/.test(name) ? name : directory.replace(/\/?$/, '/') + name;
  const suffixes = suffix ? [suffix] : ['.ts', '.qm'];
  return [...new Set(names)].flatMap((name) => suffixes.map((each) => inDirectory(name) + each));
}

/** A name that is whole, such as `app_de.ts` or a blob's URL, stands for itself alone. */
export function pathsForName(name: string, directory: string, delimiters: string, suffix: string): string[] {
  if (/^(blob|data):|\?/.test(name)) return [name];
  const [, stem, extension] = /^(.*)(\.(?:ts|qm|xml))$/.exec(name) ?? [];
  return stem ? pathsOf([stem], directory, extension) : pathsOf(shortenings(name, delimiters), directory, suffix);
}

/** Each language is tried down to its shortest tag before the next, so a second choice never outranks the first. */
export function pathsForLanguages(
  tags: string[],
  name: string,
  prefix: string,
  directory: string,
  suffix: string,
): string[] {
  const languageOf = (tag: string): string => tag.split('-')[0];
  const ordered = [...new Set(tags.map(languageOf))].flatMap((language) => {
    const own = tags.filter((tag) => languageOf(tag) === language).map((tag) => tag.replaceAll('-', '_'));
    return [...own, ...own.flatMap((tag) => shortenings(tag, '_'))];
  });
  return pathsOf([...ordered.map((tag) => name + prefix + tag), name], directory, suffix);
}

/** The first that exists. Throws if none does, or if the server fails. */
export async function fetchFirst(paths: string[]): Promise<TranslationFile> {
  for (const path of paths) {
    const url = isResourcePath(path) ? resourceUrl(path) : path;
    if (!url) continue;
    const response = await fetch(url).catch((cause: Error) => {
      const mend = globalThis.document ? '' : ' Under Node, read the file and call loadFromData().';
      throw new Error(`${path} cannot be fetched: ${cause.message}.${mend}`, { cause });
    });
    if (response.status >= 500) {
      const mend = path.endsWith('.ts') ? ' If it takes the file for TypeScript, serve it as a static file.' : '';
      throw new Error(`${path}: the server answered ${response.status}.${mend}`);
    }
    const bytes = new Uint8Array(await response.arrayBuffer());
    // Many servers answer for a missing file with the application's own page.
    const isPage = /^\s*<(!doctype )?html/i.test(new TextDecoder().decode(bytes.subarray(0, 200)));
    if (response.ok && !isPage) return { path, bytes };
  }
  throw new MissingFileError(`There is no translation file. Tried: ${paths.join(', ')}`);
}
