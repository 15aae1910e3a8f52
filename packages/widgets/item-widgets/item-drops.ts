// Lets an item widget's own methods answer for its model in drags, as its subclasses override those.
import type { QAbstractItemModel } from '../../models/abstract-item-model.js';
import type { QMimeData } from '../../models/mime-data.js';
import type { QModelIndex } from '../../models/model-index.js';

type ModelPlace = [row: number, column: number, parent: QModelIndex];

interface Widget<Item, Place extends unknown[]> {
  itemFromIndex(index: QModelIndex): Item | null;
  mimeTypes(): string[];
  mimeData(items: readonly Item[]): QMimeData | null;
  dropMimeData(...values: [...Place, QMimeData, number]): boolean;
  supportedDropActions(): number;
}

/** How a widget's terms and its model's correspond. */
interface Terms<Item, Place> {
  indexesOf(item: Item): QModelIndex[];
  toWidget(...place: ModelPlace): Place;
  toModel(place: Place): ModelPlace;
}

export class ItemDrops<Item, Place extends unknown[]> {
  readonly #model: QAbstractItemModel;
  /** The methods of the model's class. */
  readonly #own: QAbstractItemModel;
  readonly #terms: Terms<Item, Place>;
  readonly #items = new WeakMap<QMimeData, readonly Item[]>();
  /** The model's terms say more, as of empty cells. They are kept for when the widget passes its own back unchanged. */
  readonly #indexes = new WeakMap<readonly Item[], readonly QModelIndex[]>();
  #drop: [Place, ModelPlace] | undefined;

  constructor(widget: Widget<Item, Place>, model: QAbstractItemModel, terms: Terms<Item, Place>) {
    this.#model = model;
    this.#own = Object.getPrototypeOf(model) as QAbstractItemModel;
    this.#terms = terms;
    model.mimeTypes = () => widget.mimeTypes();
    model.supportedDropActions = () => widget.supportedDropActions();
    model.mimeData = (indexes) => {
      const items = [...new Set(indexes.map((index) => widget.itemFromIndex(index)))].filter((item) => item !== null);
      this.#indexes.set(items, indexes);
      return widget.mimeData(items);
    };
    model.dropMimeData = (data, action, ...place) => {
      this.#drop = [terms.toWidget(...place), place];
      try {
        return widget.dropMimeData(...this.#drop[0], data, action);
      } finally {
        this.#drop = undefined;
      }
    };
  }

  mimeTypes(): string[] {
    return this.#own.mimeTypes.call(this.#model);
  }

  supportedDropActions(): number {
    return this.#own.supportedDropActions.call(this.#model);
  }

  mimeData(items: readonly Item[]): QMimeData | null {
    const indexes = this.#indexes.get(items) ?? items.flatMap((item) => this.#terms.indexesOf(item));
    const data = this.#own.mimeData.call(this.#model, indexes);
    if (data) this.#items.set(data, [...items]);
    return data;
  }

  items(data: QMimeData): Item[] {
    return [...(this.#items.get(data) ?? [])];
  }

  drop(place: Place, data: QMimeData, action: number): boolean {
    const isUnchanged = this.#drop?.[0].every((value, at) => value === place[at]);
    return this.#own.dropMimeData.call(
      this.#model,
      data,
      action,
      ...(isUnchanged ? this.#drop![1] : this.#terms.toModel(place)),
    );
  }
}
