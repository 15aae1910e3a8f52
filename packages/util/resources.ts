// The table behind QResource, from `:/` paths to URLs.
import { warnOnce } from './errors.js';

const PREFIX = /^(qrc)?:\/*/;
const urls = new Map<string, string>();

export function isResourcePath(path: string): boolean {
  return PREFIX.test(path);
}

export function addResource(path: string, url: string): void {
  urls.set(path.replace(PREFIX, '/'), url);
}

export function resourceFiles(): string[] {
  return [...urls.keys()].filter((path) => !path.endsWith('/')).map((path) => `:${path}`);
}

/** The URL of the file, else the one in the innermost registered folder, else ''. */
export function resourceUrl(path: string): string {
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
}

/** The URL for a `:/` or `qrc:/` path, or '' with a warning where there is none. Any other text comes back as it is. */
export function resolveResource(path: string): string {
  if (!isResourcePath(path)) return path;
  const url = resourceUrl(path);
  if (!url) warnOnce(`there is no resource ${path}. Give it a URL with QResource.registerResources().`);
  return url;
}
