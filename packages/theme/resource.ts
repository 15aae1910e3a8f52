import { wrong } from '../util/errors.js';
import { OnDemand } from '../util/on-demand.js';
import { addResource, isResourcePath, resourceFiles, resourceUrl } from '../util/resources.js';

const PICTURE = /\.(png|jpe?g|gif|webp|avif|bmp|ico|svg)$/i;
const pictureFiles = new OnDemand(() => import('../paint/picture-files.js'));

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

  /**
   * Loads pictures, so that `new QPixmap(path)` has them at once: by default every picture that was registered by its
   * own path. Rejects, once all are done, with the first that failed.
   */
  async preload(paths: readonly string[] = resourceFiles().filter((path) => PICTURE.test(path))): Promise<void> {
    const { loadPath } = await pictureFiles.load();
    const loads = paths.map((path) => loadPath(path));
    await Promise.all(loads.map((load) => load.done));
    const failed = loads.findIndex((load) => load.error);
    if (failed >= 0) throw new Error(`The picture ${paths[failed]} did not load. ${loads[failed].error}`);
  },

  /** The URL of the file, else the one in the innermost registered folder, else ''. */
  url(path: string): string {
    return resourceUrl(path);
  },
};
