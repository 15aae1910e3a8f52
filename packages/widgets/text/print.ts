// Prints a document alone: a copy of it joins the page, and a style sheet hides the rest from the printer.
import type { QImage } from '../../paint/image.js';
import { insertNode, removeElement } from '../../util/dom.js';
import { resolveResource } from '../../util/resources.js';
import type { Highlight } from './document/block-tree.js';
import { merged } from './document/format.js';
import { type Run, type Runs, sliceRuns, tidyRuns } from './document/fragment.js';
import { resourcesOf } from './document/resources.js';
import type { TextBuffer } from './document/text-buffer.js';
import { buildBlocks } from './html/export.js';
import { dataUrlOf } from './rich/pictures.js';

/** A browser lays out every page before it shows its dialog. */
const MAX_BLOCKS = 100_000;
/** A picture that takes longer is printed without. */
const PICTURE_WAIT = 5000;

const PAGE_STYLES = `@media print {
  :root > :not(qt-printout) { display: none !important }
  :root { all: initial !important; display: block !important; color-scheme: light !important }
}`;
const OWN_STYLES = `
  :host { display: none !important }
  @media print { :host { display: block !important } }
  main { color: black; white-space: pre-wrap; overflow-wrap: break-word; -webkit-print-color-adjust: exact; print-color-adjust: exact }
  h1, h2, h3, h4, h5, h6, th, pre { font: inherit; text-align: inherit }
  h1, h2, h3, h4, h5, h6 { break-after: avoid }
  pre { white-space: pre-wrap !important }
  img { max-width: 100%; object-fit: contain }
  tr, img { break-inside: avoid }
  li.checked { list-style-type: '☒ ' }
  li.unchecked { list-style-type: '☐ ' }`;

export interface PrintOptions {
  /** The element whose font the text has. */
  fontOf?: Element;
  imageUrl?(name: string): string;
  indentWidth: number;
}

/** Ends the printout that is in the page. */
let finish: (() => void) | undefined;

function highlighted(text: string, runs: Runs, highlights: readonly Highlight[] | undefined): Runs {
  if (!highlights?.length) return runs;
  const result: Run[] = [];
  let done = 0;
  for (const { start, length, format } of highlights) {
    const [from, to] = [Math.max(start, done), Math.min(start + length, text.length)];
    if (to <= from) continue;
    for (const run of sliceRuns(runs, done, from)) result.push(run);
    for (const [count, own] of sliceRuns(runs, from, (done = to))) result.push([count, merged(own, format)]);
  }
  return tidyRuns(result.concat(sliceRuns(runs, done, text.length)));
}

function addressOf(buffer: TextBuffer, name: string): string {
  const { byName } = resourcesOf(buffer);
  const resource = byName.get(name) ?? byName.resolve(name);
  return typeof resource === 'string' ? resolveResource(resource) : dataUrlOf(resource as QImage);
}

function sheetOf(text: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

function copyOf({ store, option }: TextBuffer, { fontOf, indentWidth }: PrintOptions): HTMLElement {
  const main = document.createElement('main');
  const [fragment, [, datas]] = [store.slice(0, store.length), store.read(0, store.count)];
  const runs = fragment.lines.map((text, line) => highlighted(text, fragment.runs?.[line], datas[line]?.highlights));
  buildBlocks({ ...fragment, runs }, { indentWidth }).forEach(({ element, root }, line) => {
    if (!root.parentNode) insertNode(main, root);
    element.hidden = datas[line]?.visible === false;
    element.dir ||= 'auto';
  });
  const { fontFamily, fontSize } = getComputedStyle(fontOf ?? document.body);
  Object.assign(main.style, {
    fontFamily: fontFamily || 'sans-serif',
    fontSize,
    tabSize: `${option.tabStopDistance()}px`,
  });
  return main;
}

/** Resolves when the browser's dialog has closed, whether or not the user has printed. */
export async function printDocument(buffer: TextBuffer, options: PrintOptions): Promise<void> {
  if (buffer.store.count > MAX_BLOCKS)
    throw new RangeError(`print() takes at most ${MAX_BLOCKS} blocks, and the document has ${buffer.store.count}.`);
  buffer.printing.emit();
  const main = copyOf(buffer, options);
  const pictures = [...main.querySelectorAll('img')].map((image) => {
    image.src = options.imageUrl?.(image.dataset.src!) ?? addressOf(buffer, image.dataset.src!);
    return image.decode();
  });
  if (pictures.length)
    await Promise.race([Promise.allSettled(pictures), new Promise((resolve) => setTimeout(resolve, PICTURE_WAIT))]);
  finish?.();
  const host = document.createElement('qt-printout');
  const shadow = host.attachShadow({ mode: 'open' });
  const [sheet, { title }, listening] = [sheetOf(PAGE_STYLES), document, new AbortController()];
  shadow.adoptedStyleSheets = [sheetOf(OWN_STYLES)];
  insertNode(shadow, main);
  insertNode(document.documentElement, host);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  if (buffer.title) document.title = buffer.title;
  const changesTitle = !!buffer.title;
  return new Promise((resolve) => {
    finish = () => {
      finish = undefined;
      listening.abort();
      removeElement(host);
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
      if (changesTitle) document.title = title;
      resolve();
    };
    // Where printing is refused no `afterprint` comes, and the user's next input ends it.
    for (const type of ['afterprint', 'pointerdown', 'keydown'])
      addEventListener(type, finish, { capture: true, signal: listening.signal });
    print();
  });
}
