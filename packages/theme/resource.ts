import { warnOnce, wrong } from '../util/errors.js';

const PREFIX = /^(qrc)?:\/*/;
const urls = new Map<string, string>();

/** The URL for a `:/` or `qrc:/` path, or '' with a warning where there is none. Any other text comes back as it is. */
export function resolveResource(path: string): string {
  if (!PREFIX.test(path)) return path;
  const url = QResource.url(path);
  if (!url) warnOnce(`there is no resource ${path}. Give it a URL with QResource.registerResources().`);
  return url;
}

/** Stands in for Qt's compiled resources: a table from `:/` paths to URLs. */
export const QResource = {
  /** A path that ends in `/` stands for a whole folder: `{ ':/icons/': '/assets/icons/' }`. */
  registerResources(table: Readonly<Record<string, string | URL>>): void {
    if (Object(table) !== table) wrong('an object from paths to URLs', table, 'registerResources()');
    const entries = Object.entries(table);
    for (const [path, url] of entries) {
      if (!PREFIX.test(path)) wrong('a path that starts with ":/"', path, 'registerResources()');
      if (typeof url !== 'string' && !(url instanceof URL)) wrong(`a URL for ${path}`, url, 'registerResources()');
    }
    for (const [path, url] of entries) urls.set(path.replace(PREFIX, '/'), `${url}`);
  },

  /** The URL of the file, else the one in the innermost registered folder, else ''. */
  url(path: string): string {
    // This settles `..`, so that no path leaves its folder.
    const parts: string[] = [];
    for (const part of path.replace(PREFIX, '').split('/')) {
      if (part === '..') parts.pop();
      else if (part && part !== '.') parts.push(part);
    }
    let url = urls.get(`/${parts.join('/')}`);
    for (let depth = parts.length - 1; !url && depth >= 0; depth--) {
      const folder = urls.get(['', ...parts.slice(0, depth), ''].join('/'));
      url = folder && folder.replace(/\/?$/, '/') + parts.slice(depth).map(encodeURIComponent).join('/');
    }
    return url ?? '';
  },
};
