import { wrong } from '../util/errors.js';
import { addResource, isResourcePath, resourceUrl } from '../util/resources.js';

/** Stands in for Qt's compiled resources: a table from `:/` paths to URLs. */
export const QResource = {
  /** A path that ends in `/` stands for a whole folder: `{ ':/icons/': '/assets/icons/' }`. */
  registerResources(table: Readonly<Record<string, string | URL>>): void {
    if (Object(table) !== table) wrong('an object from paths to URLs', table, 'registerResources()');
    const entries = Object.entries(table);
    for (const [path, url] of entries) {
      if (!isResourcePath(path)) wrong('a path that starts with ":/"', path, 'registerResources()');
      if (typeof url !== 'string' && !(url instanceof URL)) wrong(`a URL for ${path}`, url, 'registerResources()');
    }
    for (const [path, url] of entries) addResource(path, `${url}`);
  },

  /** The URL of the file, else the one in the innermost registered folder, else ''. */
  url(path: string): string {
    return resourceUrl(path);
  },
};
