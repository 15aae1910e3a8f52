// Keeps a view's `selectedKeys` and `currentKey` in step with its selection model.
import type { Connection } from '../../../core/signal.js';
import type { QAbstractItemModel } from '../../../models/abstract-item-model.js';
import type { QAbstractProxyModel } from '../../../models/abstract-proxy-model.js';
import { areSame, type ItemKey } from '../../../models/item-keys.js';
import { QItemSelectionModel } from '../../../models/item-selection-model.js';
import { QItemSelectionRange } from '../../../models/item-selection-range.js';
import { QItemSelection } from '../../../models/item-selection.js';
import { noIndex, type QModelIndex } from '../../../models/model-index.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { runsOf } from '../header/sections.js';
import type { ItemsModel } from './items-model.js';

/** The selected rows that have the same columns selected. Without `right`, they are selected to their end. */
interface Block {
  left: number;
  right?: number;
  keys: unknown[];
}

/** Past this many rows, selecting by key again is quicker than having the selection model follow each row. */
const MOST_FOLLOWED = 1000;

const keysOf = (blocks: Block[]): ItemKey[] =>
  (blocks.length === 1 ? blocks[0].keys : [...new Set(blocks.flatMap(({ keys }) => keys))]) as ItemKey[];

function haveSameKeys(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (areSame(a, b)) return true;
  const keys = new Set(a);
  return keys.size === new Set(b).size && b.every((key) => keys.has(key));
}

export class KeySelection {
  readonly #view: QAbstractItemView;
  readonly #model: ItemsModel;
  #connections: Connection[] = [];
  /** What the program has assigned. It waits for its items, since properties come in any order. */
  #wantedKeys: readonly unknown[] | undefined;
  #wantedCurrent: { key: unknown } | undefined;
  /** What the program has last assigned or been told. */
  #knownKeys: readonly unknown[] = [];
  #knownCurrent: unknown = null;
  #isWriting = false;
  #isApplying = false;
  /** While rows change, signals wait: a slot could change them again, or the program may yet assign the keys. */
  #isHeld = false;
  #hasLoaded = false;
  /** Set during `across()`. It gets the selection once rows are about to move. */
  #change: { before?: Block[]; isCleared?: boolean } | undefined;

  constructor(view: QAbstractItemView, model: ItemsModel) {
    this.#view = view;
    this.#model = model;
  }

  follow(selection: QItemSelectionModel): void {
    for (const each of this.#connections) each.disconnect();
    const changed = (read: () => void) => () => {
      if (this.#isApplying || !this.isShown) return;
      read();
      if (!this.#isHeld) this.#tell();
    };
    this.#connections = [
      selection.selectionChanged.connect(
        this.#view,
        changed(() => {
          this.#wantedKeys = undefined;
          this.#readKeys();
        }),
      ),
      selection.currentChanged.connect(
        this.#view,
        changed(() => {
          this.#wantedCurrent = undefined;
          this.#readCurrent();
        }),
      ),
    ];
  }

  /** Whether the view shows the items, through any proxies. */
  get isShown(): boolean {
    return this.#proxies().at(-1)?.sourceModel === this.#model || this.#view.model() === this.#model;
  }

  /** The view's index for a key. */
  indexOf(key: unknown, column = 0, proxies = this.#proxies()): QModelIndex {
    const index = this.#model.indexOfKey(key as ItemKey, column);
    return proxies.reduceRight((source, proxy) => proxy.mapFromSource(source), index);
  }

  keyAt(index: QModelIndex): ItemKey | null {
    const source = this.#model.fromView(index);
    return source.isValid() ? this.#model.keyAt(source) : null;
  }

  assigned(name: 'selectedKeys' | 'currentKey'): void {
    if (this.#isWriting) return;
    if (name === 'selectedKeys') this.#wantedKeys = this.#view.selectedKeys;
    else this.#wantedCurrent = { key: this.#view.currentKey };
    this.#quietly(() => this.#applyWanted());
    this.hold();
  }

  /** Runs a change of the items, keys or columns, after which the same rows are selected. */
  across(what: 'items' | 'keys' | 'columns', change: () => void): void {
    this.hold();
    this.#hasLoaded ||= what === 'items';
    this.#quietly(() => {
      const rows = what === 'columns' && this.#selected();
      const held: { before?: Block[]; isCleared?: boolean } = (this.#change = {});
      try {
        change();
      } finally {
        this.#change = undefined;
      }
      if (rows) this.#select([{ left: 0, keys: rows }]);
      else if (held.isCleared || this.#hasGained(held.before)) this.#select(held.before!);
      this.#applyWanted();
      this.#readKeys();
      this.#readCurrent();
    });
  }

  /** Call it before the selection model hears of a change of layout. */
  rowsAboutToMove(): void {
    const change = this.#change;
    this.hold();
    if (!change || change.before || !this.isShown) return;
    change.before = this.#blocks();
    change.isCleared = keysOf(change.before).length > MOST_FOLLOWED;
    if (change.isCleared) this.#view.clearSelection();
  }

  /** Makes the signals wait for the end of the running script. */
  hold(): void {
    if (this.#isHeld) return;
    this.#isHeld = true;
    queueMicrotask(() => {
      const isFinal = this.#hasLoaded && this.#model.rowCount() > 0;
      const exists = (each: unknown): boolean => this.#model.indexOfKey(this.#keyOf(each) as ItemKey).isValid();
      this.#isHeld = this.#hasLoaded = false;
      if (!this.isShown) return;
      if (isFinal || this.#wantedKeys?.every(exists)) this.#wantedKeys = undefined;
      const current = this.#wantedCurrent?.key;
      if (isFinal || current === null || (current !== undefined && exists(current))) this.#wantedCurrent = undefined;
      this.#readKeys();
      this.#readCurrent();
      this.#tell();
    });
  }

  #quietly(action: () => void): void {
    const was = this.#isApplying;
    this.#isApplying = true;
    try {
      action();
    } finally {
      this.#isApplying = was;
    }
  }

  #keyOf(keyOrItem: unknown): unknown {
    return typeof keyOrItem === 'object' && keyOrItem ? this.#model.keyOfItem(keyOrItem) : keyOrItem;
  }

  #applyWanted(): void {
    const view = this.#view;
    if (!this.isShown) return;
    if (this.#wantedKeys) {
      const keys = (this.#knownKeys = this.#wantedKeys.map((each) => this.#keyOf(each)));
      // Writing the same keys back must not turn a range of cells into whole rows.
      if (!haveSameKeys(keys, this.#selected())) this.#select([{ left: 0, keys }]);
      if (keys.some((key, at) => key !== this.#wantedKeys![at])) this.#write('selectedKeys', keys);
    }
    if (!this.#wantedCurrent) return;
    const key = (this.#knownCurrent = this.#keyOf(this.#wantedCurrent.key));
    if (key !== this.keyAt(view.currentIndex()))
      view.selectionModel()!.setCurrentIndex(this.indexOf(key, Math.max(view.currentIndex().column(), 0)), 0);
    this.#write('currentKey', key);
  }

  /** A selection model takes "all rows" to include those that have come. */
  #hasGained(before: Block[] | undefined): boolean {
    const keys = before && new Set(keysOf(before));
    return !!keys && this.#selected().some((key) => !keys.has(key));
  }

  #select(blocks: Block[]): void {
    const [model, selectionModel] = [this.#view.model()!, this.#view.selectionModel()!];
    const proxies = this.#proxies();
    const selection = new QItemSelection();
    for (const { left, right = model.columnCount() - 1, keys } of blocks) {
      const groups = new Map<unknown, { parent: QModelIndex; rows: number[] }>();
      for (const key of keys) {
        const index = this.indexOf(key, 0, proxies);
        if (!index.isValid()) continue;
        const parent = index.parent();
        const name = this.keyAt(parent);
        if (!groups.get(name)?.rows.push(index.row())) groups.set(name, { parent, rows: [index.row()] });
      }
      for (const { parent, rows } of groups.values()) {
        const sorted = rows.sort((a, b) => a - b).filter((row, at) => row !== rows[at - 1]);
        for (const [top, bottom] of runsOf(sorted))
          selection.append(new QItemSelectionRange(model.index(top, left, parent), model.index(bottom, right, parent)));
      }
    }
    // Finding the difference between two selections compares each range of one with each of the other.
    if ([...selection].length > 100) selectionModel.clearSelection();
    selectionModel.select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect);
  }

  #blocks(): Block[] {
    const blocks = new Map<string, Block>();
    for (const range of this.#view.selectionModel()?.selection ?? []) {
      const [model, parent, left, right] = [range.model()!, range.parent(), range.left(), range.right()];
      const block = blocks.get(`${left} ${right}`) ?? { left, right, keys: [] };
      blocks.set(`${left} ${right}`, block);
      for (let row = range.top(), bottom = range.bottom(); row <= bottom; row++) {
        const key = this.keyAt(model.index(row, 0, parent));
        if (key !== null) block.keys.push(key);
      }
    }
    return [...blocks.values()];
  }

  #selected(): ItemKey[] {
    return keysOf(this.#blocks());
  }

  #readKeys(): void {
    if (this.#wantedKeys) return;
    const keys = this.#selected();
    if (!haveSameKeys(keys, this.#view.selectedKeys)) this.#write('selectedKeys', keys);
  }

  #readCurrent(): void {
    if (!this.#wantedCurrent) this.#write('currentKey', this.keyAt(this.#view.currentIndex()));
  }

  #write(name: 'selectedKeys' | 'currentKey', value: unknown): void {
    this.#isWriting = true;
    this.#view[name] = value as never;
    this.#isWriting = false;
  }

  #tell(): void {
    const view = this.#view;
    const itemOf = (key: ItemKey | null): unknown =>
      this.#model.givenAt(key === null ? noIndex : this.#model.indexOfKey(key)) ?? null;
    if (!this.#wantedKeys && !haveSameKeys(this.#knownKeys, view.selectedKeys)) {
      const keys = (this.#knownKeys = view.selectedKeys);
      view.selectedKeysChanged.emit(keys as ItemKey[], keys.map(itemOf));
    }
    if (!this.#wantedCurrent && this.#knownCurrent !== view.currentKey)
      view.currentKeyChanged.emit((this.#knownCurrent = view.currentKey), itemOf(view.currentKey));
  }

  /** From the view's model down. */
  #proxies(): QAbstractProxyModel[] {
    const proxies: QAbstractProxyModel[] = [];
    let model: QAbstractItemModel | null = this.#view.model();
    for (; model && 'mapFromSource' in model; model = (model as QAbstractProxyModel).sourceModel)
      proxies.push(model as QAbstractProxyModel);
    return proxies;
  }
}
