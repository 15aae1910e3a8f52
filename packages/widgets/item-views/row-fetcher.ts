import { post } from '../../core/event-loop.js';
import { type QModelIndex, snapshot } from '../../models/model-index.js';
import { QPersistentModelIndex, release } from '../../models/persistent-model-index.js';
import { report } from '../../util/errors.js';
import type { Uses } from './view-context.js';

/** The milliseconds before a fetch that has brought no rows is repeated. They double each time. */
const FIRST_PAUSE = 500;
const LONGEST_PAUSE = 30_000;

interface Fetch {
  parent: QModelIndex;
  /** How many rows the parent had. */
  count: number;
  isWanted: boolean;
}

/** Lets the model add to a parent whose last row has come into view. */
export class RowFetcher {
  readonly #context: Uses<never>;
  readonly #fetches = new Set<Fetch>();

  constructor(context: Uses<never>) {
    this.#context = context;
  }

  request(parent: QModelIndex): void {
    const { view } = this.#context;
    const model = view.model();
    if (!model?.canFetchMore(parent)) return;
    const count = model.rowCount(parent);
    const known = [...this.#fetches].find((each) => each.count === count && each.parent.equals(parent));
    if (known) return void (known.isWanted = true);
    const fetch = { parent: new QPersistentModelIndex(parent), count, isWanted: true };
    const isTop = !parent.isValid();
    const isDue = (): boolean =>
      this.#fetches.has(fetch) &&
      (isTop || fetch.parent.isValid()) &&
      model.rowCount(fetch.parent) === count &&
      model.canFetchMore(fetch.parent);
    const attempt = async (pause: number): Promise<void> => {
      if (!fetch.isWanted || !isDue()) return this.#end(fetch);
      fetch.isWanted = false;
      try {
        await (model.fetchMore(snapshot(fetch.parent)) as unknown);
      } catch (error) {
        fetch.isWanted = true;
        report(error);
      }
      if (!isDue()) return this.#end(fetch);
      setTimeout(() => (view.visible ? void attempt(Math.min(2 * pause, LONGEST_PAUSE)) : this.#end(fetch)), pause);
    };
    this.#fetches.add(fetch);
    post(() => void attempt(FIRST_PAUSE), view);
  }

  reset(): void {
    this.#fetches.clear();
  }

  #end(fetch: Fetch): void {
    this.#fetches.delete(fetch);
    release(fetch.parent);
  }
}
