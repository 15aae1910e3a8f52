// A view's connections to its model and its selection model.
import { describeObject, markChanged } from '../../core/meta.js';
import type { QObject } from '../../core/object.js';
import type { Connection, Signal } from '../../core/signal.js';
import { QAbstractItemModel } from '../../models/abstract-item-model.js';
import { ArrayModel } from '../../models/array-model.js';
import { QItemSelectionModel } from '../../models/item-selection-model.js';
import { QItemSelection } from '../../models/item-selection.js';
import { noIndex, type QModelIndex } from '../../models/model-index.js';
import { wrong } from '../../util/errors.js';
import type { Uses } from './view-context.js';

/** What has happened to a model. Between `hold` and `restore`, items may go anywhere. */
export type RowChange =
  | { kind: 'reset' | 'root' | 'restore' }
  /** `target` is the parent that rows are about to move to. */
  | { kind: 'hold'; target?: QModelIndex }
  /** `count` rows or columns have come at `first`, or have gone if it is negative. */
  | { kind: 'rows' | 'columns'; parent: QModelIndex; first: number; count: number };

/** Calls `react` after each change to the rows and columns of a model. */
export function watchModel(
  model: QAbstractItemModel,
  context: QObject,
  react: (change: RowChange) => void,
  inserted = (parent: QModelIndex, first: number, last: number) =>
    react({ kind: 'rows', parent, first, count: last - first + 1 }),
): Connection[] {
  const on = (signal: Signal<never>, kind: 'hold' | 'restore'): Connection =>
    signal.connect(context, () => react({ kind }));
  return [
    model.rowsInserted.connect(context, inserted),
    model.rowsAboutToBeMoved.connect(context, (...move) => react({ kind: 'hold', target: move[3] })),
    model.rowsRemoved.connect(context, (parent, first, last) =>
      react({ kind: 'rows', parent, first, count: first - last - 1 }),
    ),
    model.columnsInserted.connect(context, (parent, first, last) =>
      react({ kind: 'columns', parent, first, count: last - first + 1 }),
    ),
    model.columnsRemoved.connect(context, (parent, first, last) =>
      react({ kind: 'columns', parent, first, count: first - last - 1 }),
    ),
    ...[model.layoutAboutToBeChanged, model.columnsAboutToBeMoved].map((each) => on(each as Signal<never>, 'hold')),
    ...[model.layoutChanged, model.rowsMoved, model.columnsMoved].map((each) => on(each as Signal<never>, 'restore')),
  ];
}

let leftBehind: FinalizationRegistry<WeakRef<QItemSelectionModel>> | undefined;

/** Destroys a view's selection model, unless another view shares it and so still listens. */
function discard(selection?: QItemSelectionModel): void {
  // Any disconnection sweeps out the links of views that have been collected.
  selection?.selectionChanged.connect(() => {}).disconnect();
  if (!selection?.selectionChanged._isConnected()) selection?.deleteLater();
}

export class ModelLink {
  model: QAbstractItemModel | null = null;
  selection: QItemSelectionModel | null = null;
  readonly #context: Uses<'surface' | 'editors' | 'selector' | 'fetcher' | 'data'>;
  #toModel: Connection[] = [];
  #toSelection: Connection[] = [];
  /** The selection model that the view made, as against one that it shares. */
  #own: QItemSelectionModel | undefined;

  constructor(context: Uses<'surface' | 'editors' | 'selector' | 'fetcher' | 'data'>) {
    this.#context = context;
  }

  setModel(source: QAbstractItemModel | readonly unknown[] | null): void {
    const { view } = this.#context;
    const model = Array.isArray(source) ? new ArrayModel(source) : (source ?? null);
    if (model && !(model instanceof QAbstractItemModel))
      wrong('a QAbstractItemModel, an array or null', model, 'setModel()');
    for (const name of ['moveCursor', 'isIndexHidden'])
      if (!(name in view)) throw new TypeError(`${describeObject(view)} must override ${name}()`);
    if (model === this.model) return;
    for (const each of [...this.#toModel.splice(0), ...this.#toSelection.splice(0)]) each.disconnect();
    discard(this.#own);
    this.selection = null;
    this.model = model;
    if (model) this.#toModel = this.#connect(model);
    this.#context.fetcher.reset();
    view.reset();
    if (model) {
      // The model holds the selection model, so a view that was its parent could never be collected.
      this.#own = new QItemSelectionModel(model, null);
      (leftBehind ??= new FinalizationRegistry((selection) => discard(selection.deref()))).register(
        view,
        new WeakRef(this.#own),
      );
      view.setSelectionModel(this.#own);
    }
    this.#context.surface.modelSet?.();
  }

  setSelection(selection: QItemSelectionModel): void {
    const { view } = this.#context;
    if (!(selection instanceof QItemSelectionModel)) wrong('a QItemSelectionModel', selection, 'setSelectionModel()');
    if (selection.model !== this.model)
      throw new RangeError("setSelectionModel(): it selects in another model than the view's");
    const old = this.selection;
    for (const each of this.#toSelection) each.disconnect();
    this.selection = selection;
    this.#toSelection = [
      selection.selectionChanged.connect(view, (...change) => view.selectionChanged(...change)),
      selection.currentChanged.connect(view, (...change) => view.currentChanged(...change)),
      selection.currentRowChanged.connect(view, () => this.model!.submit()),
    ];
    this.#context.data?.follow(selection);
    if (selection.hasSelection || old?.hasSelection)
      view.selectionChanged(selection.selection, old?.selection ?? new QItemSelection());
    if (selection.currentIndex.isValid()) view.currentChanged(selection.currentIndex, old?.currentIndex ?? noIndex);
    markChanged(view);
  }

  #connect(model: QAbstractItemModel): Connection[] {
    const { view, editors, selector, fetcher } = this.#context;
    const moved = (): void => {
      editors.moved();
      view.doItemsLayout();
    };
    const react = (change: RowChange): void => {
      this.#context.surface.modelChanged?.(change);
      moved();
    };
    const inserted = (parent: QModelIndex, first: number, last: number): void => {
      view.rowsInserted(parent, first, last);
      moved();
    };
    return [
      model.rowsAboutToBeRemoved.connect(view, () => selector.beginRemoval()),
      ...watchModel(model, view, react, inserted),
      model.dataChanged.connect(view, (...change) => view.dataChanged(...change)),
      model.rowsAboutToBeRemoved.connect(view, (...rows) => view.rowsAboutToBeRemoved(...rows)),
      model.rowsRemoved.connect(view, () => selector.endRemoval()),
      model.columnsAboutToBeRemoved.connect(view, (...columns) => editors.removing(...columns, 'column')),
      model.modelAboutToBeReset.connect(view, () => editors.resetting()),
      model.modelReset.connect(view, () => fetcher.reset()),
      model.modelReset.connect(view, () => view.reset()),
      model.destroyed.connect(view, () => this.setModel(null)),
    ];
  }
}
