// Keeps the elements of a rich text edit in step with its document, and touches only what has changed.
import { childElements, containsNode, insertNode, removeElement } from '../../../util/dom.js';
import { translate } from '../../../core/translate.js';
import type { Highlight } from '../document/block-tree.js';
import { type Format, merged, objectOf, type TextObject, withProperty } from '../document/format.js';
import { type BlockStart, Mark, PLAIN_START, type Run, type Runs, sliceRuns } from '../document/fragment.js';
import type { TextStore } from '../document/text-store.js';
import { Property } from '../formats/properties.js';
import { buildBlocks } from '../html/export.js';

/** All that decides how a block looks. */
interface Content {
  readonly text: string;
  readonly start: BlockStart;
  readonly runs: Runs;
  readonly visible: boolean;
  /** The highlighter's ranges, and then the extra selections. */
  readonly overlays: readonly Highlight[];
  readonly list: TextObject | undefined;
  readonly listFormat: Format | undefined;
  readonly frameFormat: Format | undefined;
}

interface Shown {
  content: Content;
  element: HTMLElement;
  /** Set where the browser has changed the element. */
  isStale?: boolean;
}

export interface BlockSource {
  readonly store: TextStore;
  readonly indentWidth: number;
  /** The extra selections of some blocks, by block number. */
  overlays(first: number, end: number): Map<number, Highlight[]>;
  imageUrl(name: string): string;
}

const NONE: readonly Highlight[] = [];

/** Whether two blocks are in the same place among lists, frames and cells. */
function samePlace(a: Content, b: Content): boolean {
  const sameMark = a.start.mark === Mark.Paragraph || a.start.charFormat === b.start.charFormat;
  return (
    a.start.mark === b.start.mark &&
    sameMark &&
    a.list === b.list &&
    a.listFormat === b.listFormat &&
    a.frameFormat === b.frameFormat
  );
}

function isCurrent({ content: a, isStale }: Shown, b: Content): boolean {
  if (isStale || a.text !== b.text || a.start !== b.start || a.runs !== b.runs || a.visible !== b.visible) return false;
  const same = ({ start, length, format }: Highlight, at: number): boolean =>
    start === b.overlays[at].start && length === b.overlays[at].length && format === b.overlays[at].format;
  return samePlace(a, b) && a.overlays.length === b.overlays.length && a.overlays.every(same);
}

function runsOf({ text, runs, overlays }: Content): Runs {
  if (!overlays.length) return runs;
  const formats = sliceRuns(runs, 0, text.length).flatMap(([length, format]) => Array<Format>(length).fill(format));
  for (const { start, length, format } of overlays) {
    let [under, result]: (Format | undefined)[] = [];
    for (let at = Math.max(start, 0); at < Math.min(start + length, text.length); at++) {
      if (formats[at] !== under) result = merged((under = formats[at]), format);
      formats[at] = result!;
    }
  }
  const joined: Run[] = [];
  for (let from = 0, at = 1; at <= formats.length; at++)
    if (formats[at] !== formats[from]) joined.push([at - from, formats[(from = at) - 1]]);
  return joined;
}

/** Makes a node like another, and keeps what it can: screen readers and on-screen keyboards hold on to the text nodes. */
function patched<T extends Node>(node: T, wanted: T): T {
  if (node instanceof Text && wanted instanceof Text) {
    const [from, to, text] = difference(node.data, wanted.data);
    if (from < to || text) node.replaceData(from, to - from, text);
    return node;
  }
  if (!sameTag(node, wanted)) {
    node.parentNode!.replaceChild(wanted, node);
    return wanted;
  }
  const [have, want] = [[...node.childNodes], [...wanted.childNodes]];
  while (have.length && want.length && have.length !== want.length && have.at(-1)!.isEqualNode(want.at(-1)!)) {
    have.pop();
    want.pop();
  }
  const next = node.childNodes[have.length] ?? null;
  want.forEach((each, at) => (have[at] ? patched(have[at], each) : node.insertBefore(each, next)));
  for (const each of have.slice(want.length)) node.removeChild(each);
  return node;
}

function sameTag(a: Node, b: Node): boolean {
  if (!(a instanceof Element && b instanceof Element) || a.localName !== b.localName) return false;
  const names = [...a.getAttributeNames(), ...b.getAttributeNames()];
  return names.every((name) => name === 'data-current' || a.getAttribute(name) === b.getAttribute(name));
}

/** The one replacement that turns a text into another. Where that is ambiguous, it starts no later than `latest`. */
export function difference(old: string, text: string, latest = Infinity): [from: number, to: number, inserted: string] {
  const shared = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < Math.min(shared, latest) && old[head] === text[head]) head++;
  while (head + tail < shared && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return [head, old.length - tail, text.slice(head, text.length - tail)];
}

export class ShownBlocks {
  readonly #field: HTMLElement;
  #blocks: Shown[] = [];
  readonly #byElement = new WeakMap<Node, Shown>();

  constructor(field: HTMLElement) {
    this.#field = field;
  }

  get count(): number {
    return this.#blocks.length;
  }

  elementOf(number: number): HTMLElement {
    return this.#blocks[number].element;
  }

  /** The number of the block whose element a node is or lies in, or -1. */
  numberAt(node: Node | null): number {
    while (node && !this.#byElement.has(node)) node = node.parentNode;
    return node ? this.#blocks.indexOf(this.#byElement.get(node)!) : -1;
  }

  isBlock(node: Node): boolean {
    return this.#byElement.has(node);
  }

  /** Has a block, or else everything, built again at the next update. */
  forget(number?: number): void {
    if (number === undefined) this.#blocks = [];
    else this.#blocks[number].isStale = true;
  }

  /** The document is as it was shown but for the blocks from `first` on, and for `tail` blocks at its end. */
  update(source: BlockSource, first: number, tail: number): void {
    const blocks = this.#blocks;
    if (!blocks.length) return this.#rebuild(source, 0, 0);
    tail = Math.max(0, Math.min(tail, blocks.length - first - 1));
    const [old, fresh] = [
      blocks.slice(first, blocks.length - tail),
      this.#read(source, first, source.store.count - tail),
    ];
    if (old.length === fresh.length) {
      const changed = old.flatMap((each, at) => (isCurrent(each, fresh[at]) ? [] : [at]));
      if (changed.some((at) => !samePlace(old[at].content, fresh[at])))
        return this.#rebuild(source, first + changed[0], tail + old.length - 1 - changed.at(-1)!);
      for (const at of changed) this.#replace(source, first + at, 1, [fresh[at]]);
      return;
    }
    const { list } = fresh[0];
    const follows = (each: Content, at: number): boolean =>
      !at || (each.start.mark === Mark.Paragraph && each.list === list);
    if (
      samePlace(old[0].content, fresh[0]) &&
      fresh.every(follows) &&
      old.every(({ content }, at) => follows(content, at))
    ) {
      this.#replace(source, first, old.length, fresh);
      if (list) this.#renumber();
    } else this.#rebuild(source, first, tail);
  }

  #read(source: BlockSource, first: number, end: number): Content[] {
    const [[texts, datas], extras] = [source.store.read(first, end), source.overlays(first, end)];
    return texts.map((text, at) => {
      const { start = PLAIN_START, runs, visible = true, highlights = NONE } = datas[at] ?? {};
      const [list, extra] = [objectOf(start.format), extras.get(first + at)];
      const frameFormat = start.mark === Mark.FrameStart ? objectOf(start.charFormat)?.format : undefined;
      return {
        text,
        start,
        runs,
        visible,
        overlays: extra ? [...highlights, ...extra] : highlights,
        list,
        listFormat: list?.format,
        frameFormat,
      };
    });
  }

  #build(source: BlockSource, contents: Content[], starts: BlockStart[]): [blocks: Shown[], roots: DocumentFragment] {
    const fragment = { lines: contents.map(({ text }) => text), runs: contents.map(runsOf), starts };
    const roots = document.createDocumentFragment();
    const blocks = buildBlocks(fragment, { indentWidth: source.indentWidth }).map(({ element, root }, at) => {
      const { text, visible, list, start } = contents[at];
      if (!root.parentNode) roots.append(root);
      if (!visible) (list ? element.parentElement! : element).classList.add('hidden');
      if (!text && !start.format.has(Property.BlockTrailingHorizontalRulerWidth)) element.classList.add('empty');
      return { content: contents[at], element };
    });
    for (const link of roots.querySelectorAll('a')) link.tabIndex = -1;
    for (const image of roots.querySelectorAll('img')) image.src = source.imageUrl(image.dataset.src!);
    for (const item of roots.querySelectorAll('li.checked, li.unchecked'))
      item.setAttribute(
        'aria-description',
        item.classList.contains('checked') ? translate('QTextEdit', 'Checked') : translate('QTextEdit', 'Not checked'),
      );
    return [blocks, roots];
  }

  /** Replaces blocks that are neighbours in one list, cell or frame. */
  #replace(source: BlockSource, first: number, count: number, contents: Content[]): void {
    const old = this.#blocks.slice(first, first + count);
    const plainMark = ({ start }: Content): BlockStart =>
      start.mark === Mark.Paragraph
        ? start
        : {
            ...start,
            mark: Mark.Paragraph,
            charFormat: withProperty(start.charFormat, Property.ObjectIndex, undefined),
          };
    const [built] = this.#build(source, contents, contents.map(plainMark));
    const holderOf = ({ content, element }: Shown): HTMLElement => (content.list ? element.parentElement! : element);
    const [kept, wanted, lastOld] = [holderOf(old[0]), holderOf(built[0]), old.at(-1)!];
    // The lists that are nested in an item stay under the last one.
    const nested =
      lastOld.content.list && (count > 1 || built.length > 1) ? childElements(holderOf(lastOld)).slice(1) : [];
    const added = document.createDocumentFragment();
    for (const each of built.slice(1)) added.append(holderOf(each));
    for (const each of old.slice(1)) removeElement(holderOf(each));
    insertNode(kept.parentNode!, added, kept.nextSibling);
    if (contents[0].list) {
      for (const name of new Set([...kept.getAttributeNames(), ...wanted.getAttributeNames()])) {
        const value = wanted.getAttribute(name);
        if (value === kept.getAttribute(name)) continue;
        if (value === null) kept.removeAttribute(name);
        // A strict content security policy refuses the attribute.
        else if (name === 'style') kept.style.cssText = value;
        else kept.setAttribute(name, value);
      }
    }
    built[0].element = patched(old[0].element, built[0].element);
    for (const each of nested) insertNode(holderOf(built.at(-1)!), each);
    this.#store(first, count, built);
  }

  /** Builds again the outermost elements that a change touches, and one neighbour on each side. */
  #rebuild(source: BlockSource, first: number, tail: number): void {
    const [blocks, field] = [this.#blocks, this.#field];
    const rootOf = (number: number): Node => {
      let node: Node = blocks[number].element;
      while (node.parentNode !== field) node = node.parentNode!;
      return node;
    };
    let end = Math.min(blocks.length, blocks.length - tail + 1);
    first = Math.max(0, first - 1);
    // How an item is nested depends on the items before it.
    while (end < blocks.length && blocks[end].content.list && blocks[end - 1].content.list) end++;
    const [head, foot] = blocks.length ? [rootOf(first), rootOf(end - 1)] : [];
    while (first > 0 && containsNode(head!, blocks[first - 1].element)) first--;
    while (end < blocks.length && containsNode(foot!, blocks[end].element)) end++;
    const contents = this.#read(source, first, source.store.count - (blocks.length - end));
    const [built, roots] = this.#build(
      source,
      contents,
      contents.map(({ start }) => start),
    );
    if (end - first === blocks.length) {
      field.textContent = '';
      insertNode(field, roots);
    } else {
      const next = foot!.nextSibling;
      for (let node: Node | null = head!, following; node && node !== next; node = following) {
        following = node.nextSibling;
        field.removeChild(node);
      }
      field.insertBefore(roots, next);
    }
    this.#store(first, end - first, built);
    this.#renumber();
  }

  #store(first: number, count: number, built: Shown[]): void {
    for (const each of built) this.#byElement.set(each.element, each);
    if (built.length < 100) this.#blocks.splice(first, count, ...built);
    else this.#blocks = this.#blocks.slice(0, first).concat(built, this.#blocks.slice(first + count));
  }

  /** A list that other blocks interrupt has several elements, and each goes on counting where the last one stopped. */
  #renumber(): void {
    const counts = new Map<TextObject, number>();
    let previous: TextObject | undefined;
    for (const {
      content: { list },
      element,
    } of this.#blocks) {
      const number = list ? (counts.get(list) ?? (list.format.get(Property.ListStart) as number | undefined) ?? 1) : 0;
      if (list) counts.set(list, number + 1);
      const item = list && element.parentElement!;
      const owner = item && (list !== previous || !item.previousSibling) && item.parentElement;
      if (owner instanceof HTMLOListElement && owner.firstChild === item && owner.start !== number)
        owner.start = number;
      previous = list;
    }
  }
}
