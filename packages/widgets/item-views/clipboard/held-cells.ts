import type { QAbstractProxyModel } from '../../../models/abstract-proxy-model.js';
import type { QModelIndex } from '../../../models/model-index.js';
import { QPersistentModelIndex, release } from '../../../models/persistent-model-index.js';

/** Finds cells again after a stored value has had the rows sorted or filtered. */
export class HeldCells {
  /** One for each row, in the model behind all proxies. A proxy would go through them all each time that it sorts. */
  readonly #rows: QPersistentModelIndex[] = [];

  /** The function gives the cell in the outermost model that still has it. */
  hold(index: QModelIndex): () => QModelIndex {
    const proxies: QAbstractProxyModel[] = [];
    for (let model; (model = index.model()) && 'mapToSource' in model;) {
      const source = (model as QAbstractProxyModel).mapToSource(index);
      if (!source.isValid()) break;
      proxies.unshift(model as QAbstractProxyModel);
      index = source;
    }
    const column = index.column();
    if (!this.#rows.at(-1)?.siblingAtColumn(column).equals(index)) this.#rows.push(new QPersistentModelIndex(index));
    const row = this.#rows.at(-1)!;
    return () => {
      let cell = row.isValid() ? row.model()!.index(row.row(), column, row.parent()) : row;
      for (const proxy of proxies) {
        const outer = proxy.mapFromSource(cell);
        if (!outer.isValid()) break;
        cell = outer;
      }
      return cell;
    };
  }

  release(): void {
    for (const row of this.#rows.splice(0)) release(row);
  }
}
