import type { QModelIndex } from '../../models/model-index.js';
import { report } from '../../util/errors.js';

const reported = new WeakMap<object, Set<number>>();

/** Keeps an item whose model or delegate throws from stopping the others. Each column of a model is reported once. */
export function tryItem<T>(index: QModelIndex, action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    const model = index.model() ?? index;
    const columns = reported.get(model) ?? new Set();
    if (!columns.has(index.column())) report(error);
    reported.set(model, columns.add(index.column()));
    return undefined;
  }
}
