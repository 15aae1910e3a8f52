import { assignIndex, checkedIndex, noIndex, QModelIndex } from './model-index.js';

/** An index that follows its item as the model changes, and turns invalid when the item goes. */
export class QPersistentModelIndex extends QModelIndex {
  constructor(index: QModelIndex = noIndex) {
    super();
    assignIndex(this, checkedIndex(index, 'QPersistentModelIndex'));
    this._model?._persistent.add(this);
  }
}

/** A model's persistent indexes. It holds them weakly, so nobody has to release one. */
export class PersistentIndexes {
  #refs: WeakRef<QPersistentModelIndex>[] = [];
  #sweepAt = 256;

  add(index: QPersistentModelIndex): void {
    if (this.#refs.push(new WeakRef(index)) > this.#sweepAt) this.list();
  }

  list(): QPersistentModelIndex[] {
    const live: QPersistentModelIndex[] = [];
    this.#refs = this.#refs.filter((ref) => {
      const index = ref.deref();
      return index?.isValid() && live.push(index);
    });
    this.#sweepAt = 2 * live.length + 256;
    return live;
  }
}

/** Invalidates an index now, which spares the model from updating it until it is collected. */
export function release(index: QPersistentModelIndex): void {
  assignIndex(index, noIndex);
}
