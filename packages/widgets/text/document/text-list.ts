import { ListStyle, QTextListFormat } from '../formats/block-format.js';
import { Property } from '../formats/properties.js';
import { filled, formatOf } from '../formats/text-format.js';
import type { BlockData } from './block-tree.js';
import { type Format, type TextObject, withProperty } from './format.js';
import { countWhile, positionOf, structureOf } from './structure.js';
import type { QTextBlock } from './text-block.js';
import { bufferOf } from './text-buffer.js';
import type { QTextDocument } from './text-document.js';

const NUMERALS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function roman(number: number): string {
  const [letters, value] = NUMERALS.find(([, each]) => each <= number) ?? [];
  return letters ? letters + roman(number - value!) : '';
}

function alphabetic(number: number): string {
  return number > 0 ? alphabetic(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26)) : '';
}

const lists = new WeakMap<TextObject, QTextList>();

export function listFor(document: QTextDocument, object: TextObject): QTextList {
  if (!lists.has(object)) lists.set(object, new QTextList(document, object));
  return lists.get(object)!;
}

/** The blocks that share their bullets or numbers. `QTextCursor.createList()` makes one. */
export class QTextList {
  readonly #document: QTextDocument;
  readonly #object: TextObject;

  /** @internal */
  constructor(document: QTextDocument, object: TextObject) {
    this.#document = document;
    this.#object = object;
  }

  document(): QTextDocument {
    return this.#document;
  }

  /** A block whose format has this number as its `objectIndex()` is an item. */
  objectIndex(): number {
    return this.#object.index;
  }

  count(): number {
    return this.#items().length;
  }

  item(index: number): QTextBlock {
    const item = this.#items()[index];
    return this.#document.findBlock(item ? positionOf(bufferOf(this.#document).store, item) : -1);
  }

  /** -1 for a block that is not in the list. */
  itemNumber(block: QTextBlock): number {
    if (block.textList() !== this) return -1;
    const [{ store }, number] = [bufferOf(this.#document), block.blockNumber()];
    return countWhile(this.#items(), (item) => store.numberOf(item) < number);
  }

  /** Such as `3.` or `iv.`. For a bullet it is only the prefix and the suffix. */
  itemText(block: QTextBlock): string {
    const [format, index] = [this.format(), this.itemNumber(block)];
    const [style, number] = [format.style(), index + format.start()];
    if (index < 0) return '';
    const text =
      style > ListStyle.ListDecimal
        ? ''
        : style === ListStyle.ListDecimal
          ? `${number}`
          : (style >= ListStyle.ListUpperAlpha ? alphabetic : roman)(number);
    const isUpper = style === ListStyle.ListUpperAlpha || style === ListStyle.ListUpperRoman;
    return (
      format.numberPrefix() +
      (isUpper ? text.toUpperCase() : text) +
      (format.hasProperty(Property.ListNumberSuffix) ? format.numberSuffix() : '.')
    );
  }

  add(block: QTextBlock): void {
    this.#change(block, (format) => withProperty(format, Property.ObjectIndex, this.#object));
  }

  /** The block stays in the document, with the list's indent. */
  remove(block: QTextBlock): void {
    const indent = block.blockFormat().indent() + this.format().indent();
    this.#change(block, (format) =>
      withProperty(withProperty(format, Property.ObjectIndex, undefined), Property.BlockIndent, indent),
    );
  }

  removeItem(index: number): void {
    this.remove(this.item(index));
  }

  format(): QTextListFormat {
    return filled(new QTextListFormat(), this.#object.format);
  }

  setFormat(format: QTextListFormat): void {
    bufferOf(this.#document).setObjectFormat(this.#object, formatOf(format, 'QTextList.setFormat()'));
  }

  #items(): BlockData[] {
    return structureOf(bufferOf(this.#document).store).lists.get(this.#object) ?? [];
  }

  #change(block: QTextBlock, change: (format: Format) => Format): void {
    if (!block.isValid()) return;
    const buffer = bufferOf(this.#document);
    const start = buffer.store.startOf(block.blockNumber());
    buffer.setStart(block.blockNumber(), { ...start, format: change(start.format) });
  }
}
