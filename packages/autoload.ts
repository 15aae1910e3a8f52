// The entry of dist/autoload.js, which fetches the code of each `qt-` tag when the page first uses it.
// It imports nothing, so that it is small and the page needs only one more round trip.
import type * as Whole from './index.js';

/** Written by tools/build/autoload.js. A file is known by its number. */
declare const BUILD: {
  folder: string;
  /** The files that each file imports. */
  imports: number[][];
  /** What `load()` takes, with the file of each. */
  entries: Record<string, number>;
};

/** The parts of the library that `load()` takes, besides tags. */
export interface Layers {
  all: typeof Whole;
  core: typeof import('./core/index.js');
  paint: typeof import('./paint/index.js');
  models: typeof import('./models/index.js');
  dispatch: typeof import('./dispatch/index.js');
  theme: typeof import('./theme/index.js');
}

/** After so many failures in a row, only a new call or the network's return asks again. */
const MAX_RETRIES = 6;

const { folder, imports, entries } = BUILD;
const base = new URL(folder, import.meta.url).href;
const fetches = new Map<number, Promise<unknown>>();
const failedFetches = new Map<number, number>();
const loads = new Map<string, Promise<unknown>>();
const unknownTags = new Set<string>();
const watchedRoots = new WeakSet<Node>();
/** The tags that the page has used and that are not defined yet. */
const wanted = new Set<string>();

/** Resolves with whether the file has arrived. */
function preload(rel: 'preload' | 'modulepreload', href: string): Promise<boolean> {
  const link = Object.assign(document.createElement('link'), { rel, href, as: 'script', crossOrigin: '' });
  return new Promise((resolve) => {
    link.onload = link.onerror = (event) => {
      link.remove();
      resolve((event as Event).type === 'load');
    };
    document.head.append(link);
  });
}

/** A plain preload, since a browser remembers a failed `import()` or `modulepreload` and never fetches that file again. */
async function fetchFile(file: number): Promise<void> {
  const failures = failedFetches.get(file) ?? 0;
  // Firefox remembers a failed preload too, so another address tells whether the file can be had again.
  if (await preload('preload', urlOf(file) + (failures ? `?${failures}` : ''))) return;
  // In Chromium it would answer the next import, so one that does not matter uses it up.
  if (!failures) await preload('modulepreload', `${urlOf(file)}#failed`);
  failedFetches.set(file, failures + 1);
  fetches.delete(file);
  throw new Error(`Cutelit could not fetch ${urlOf(file)}`);
}

function urlOf(file: number): string {
  return `${base}${file}.js`;
}

/** Fetches a file and all that it imports side by side, and then runs it. */
async function importFile(file: number): Promise<unknown> {
  const files = new Set([file]);
  for (const each of files) for (const imported of imports[each]) files.add(imported);
  for (const each of files) if (!fetches.has(each)) fetches.set(each, fetchFile(each));
  await Promise.all([...files].map((each) => fetches.get(each)));
  return import(/* @vite-ignore */ /* webpackIgnore: true */ urlOf(file));
}

async function importWithRetries(name: string): Promise<unknown> {
  for (let failures = 0; ; failures++) {
    try {
      return await importFile(entries[name]);
    } catch (error) {
      if (!failures) reportError(error);
      if (failures === MAX_RETRIES) {
        loads.delete(name);
        throw error;
      }
      await new Promise((resolve) => setTimeout(resolve, 250 * 2 ** failures));
    }
  }
}

/** Fetches a layer of the library, and gives its exports. They are the classes that the page's elements have. */
export function load<Name extends keyof Layers>(layer: Name): Promise<Layers[Name]>;
/** Defines a tag whether or not the page has it, and gives its class. */
export function load(tag: `qt-${string}`): Promise<CustomElementConstructor>;
export async function load(name: string): Promise<unknown> {
  if (!Object.hasOwn(entries, name)) throw new TypeError(`load(): '${name}' is neither a tag nor a layer of Cutelit`);
  if (!loads.has(name)) loads.set(name, importWithRetries(name));
  const exported = await loads.get(name);
  wanted.delete(name);
  return customElements.get(name) ?? exported;
}

/** Resolves once every `qt-` element that is in the page now has its class. Rejects if a file cannot be fetched. */
export async function ready(): Promise<void> {
  if (document.readyState === 'loading')
    await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));
  // An element that gets its class may render further tags.
  do {
    await loadWanted();
    follow(observer.takeRecords());
  } while (wanted.size);
}

function loadWanted(): Promise<unknown> {
  return Promise.all([...wanted].map((tag) => load(tag as `qt-${string}`)));
}

/** The first failure has been reported, and only those who wait hear of the last. */
function startLoading(): void {
  loadWanted().catch(() => {});
}

function notice({ localName: tag, shadowRoot }: Element): void {
  if (shadowRoot) watch(shadowRoot);
  if (!tag.startsWith('qt-') || customElements.get(tag) || unknownTags.has(tag)) return;
  if (tag in entries) return void wanted.add(tag);
  unknownTags.add(tag);
  console.warn(`Cutelit: <${tag}> is not one of its tags.`);
}

function search(root: ParentNode): void {
  for (const element of root.querySelectorAll('*')) notice(element);
}

function watch(root: Document | ShadowRoot): void {
  if (watchedRoots.has(root)) return;
  watchedRoots.add(root);
  observer.observe(root, { childList: true, subtree: true });
  search(root);
}

function follow(records: MutationRecord[]): void {
  const known = wanted.size;
  for (const { addedNodes } of records) {
    for (const node of addedNodes) {
      if (node.nodeType !== Node.ELEMENT_NODE) continue;
      notice(node as Element);
      search(node as Element);
    }
  }
  if (wanted.size > known) startLoading();
}

/** No observer hears of a shadow root that is given to an element which is in the page already. */
function watchNewShadowRoots(): void {
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (this: Element, options) {
    const root = attachShadow.call(this, options);
    if (root.mode === 'open') watch(root);
    return root;
  };
}

const observer = new MutationObserver(follow);

// The build sends the library's own `import()` calls here, so that no file is fetched twice or in a chain.
Object.assign(globalThis, { [Symbol.for(base)]: importFile });
addEventListener('online', startLoading);
watchNewShadowRoots();
watch(document);
startLoading();
