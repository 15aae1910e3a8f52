import * as Qt from '../../core/qt.js';
import type { Connection } from '../../core/signal.js';
import type { QAbstractItemModel } from '../../models/abstract-item-model.js';
import { QAbstractProxyModel } from '../../models/abstract-proxy-model.js';
import { follow } from '../../models/follow.js';
import { bisect } from '../../models/list-order.js';
import { noIndex, type QModelIndex } from '../../models/model-index.js';
import { span } from '../../models/proxy-mapping.js';
import { textOf } from '../../models/values.js';
import type { QCompleter } from './completer.js';

export const CompletionMode = { PopupCompletion: 0, UnfilteredPopupCompletion: 1, InlineCompletion: 2 } as const;
export const ModelSorting = {
  UnsortedModel: 0,
  CaseSensitivelySortedModel: 1,
  CaseInsensitivelySortedModel: 2,
} as const;

interface Matches {
  parent: QModelIndex;
  /** The rows of the source that match, and those that the popup shows. */
  rows: number[];
  shown: number[];
}

/** The completions of a QCompleter, as a table. They are searched for when somebody first asks. */
export class CompletionModel extends QAbstractProxyModel {
  readonly #completer: QCompleter;
  #matches: Matches | undefined;
  #connections: Connection[] = [];

  constructor(completer: QCompleter) {
    super(completer);
    this.#completer = completer;
  }

  get matches(): Matches {
    return (this.#matches ??= this.#search());
  }

  invalidate(): void {
    this.beginResetModel();
    this.#matches = undefined;
    this.endResetModel();
  }

  override setSourceModel(model: QAbstractItemModel | null): void {
    super.setSourceModel(model);
    for (const connection of this.#connections) connection.disconnect();
    const names = ['modelReset', 'layoutChanged', 'dataChanged', 'rowsInserted', 'rowsRemoved', 'rowsMoved'] as const;
    this.#connections = model
      ? names.map((name) => follow(model[name as 'modelReset'], this, () => this.invalidate()))
      : [];
    this.invalidate();
  }

  override index(row: number, column = 0, parent: QModelIndex = noIndex): QModelIndex {
    return this.hasIndex(row, column, parent) ? this.createIndex(row, column) : noIndex;
  }

  protected override parentIndex(): QModelIndex {
    return noIndex;
  }

  override rowCount(parent: QModelIndex = noIndex): number {
    return parent.isValid() ? 0 : this.matches.shown.length;
  }

  override columnCount(): number {
    return this.sourceModel?.columnCount(this.matches.parent) ?? 0;
  }

  override hasChildren(parent: QModelIndex = noIndex): boolean {
    return this.rowCount(parent) > 0;
  }

  override mapToSource(index: QModelIndex): QModelIndex {
    const { parent, shown } = this.matches;
    return index.isValid() ? this.sourceModel!.index(shown[index.row()], index.column(), parent) : parent;
  }

  override mapFromSource(index: QModelIndex): QModelIndex {
    const { parent, shown } = this.matches;
    return index.parent().equals(parent) ? this.index(shown.indexOf(index.row()), index.column()) : noIndex;
  }

  /** All but the last part of the path lead down the tree, and the last is matched against the children there. */
  #search(): Matches {
    const source = this.sourceModel;
    const { caseSensitivity, completionColumn, completionRole, completionMode, filterMode, modelSorting } =
      this.#completer;
    const fold = (text: string): string => (caseSensitivity ? text : text.toLowerCase());
    const parts = this.#completer.splitPath(this.#completer.completionPrefix).map(fold);
    const last = parts.pop() ?? '';
    let parent = noIndex;
    const all = (): number[] => span(0, (source?.rowCount(parent) ?? 0) - 1);
    const textAt = (row: number): string =>
      fold(textOf(source!.index(row, completionColumn, parent).data(completionRole)));
    for (const part of parts) {
      const row = all().find((each) => textAt(each) === part);
      if (row === undefined) return { parent: noIndex, rows: [], shown: [] };
      parent = source!.index(row, 0, parent);
    }

    const shown = all();
    const test =
      filterMode === Qt.MatchFlag.MatchContains
        ? 'includes'
        : filterMode === Qt.MatchFlag.MatchEndsWith
          ? 'endsWith'
          : 'startsWith';
    const fits = (row: number): boolean => textAt(row)[test](last);
    const sorted = caseSensitivity
      ? ModelSorting.CaseSensitivelySortedModel
      : ModelSorting.CaseInsensitivelySortedModel;
    let rows;
    if (modelSorting === sorted && test === 'startsWith' && shown.length && textAt(0) <= textAt(shown.length - 1)) {
      const first = bisect(shown, (row) => textAt(row) >= last);
      rows = shown.slice(
        first,
        bisect(shown, (row) => !fits(row), first),
      );
    } else {
      const isSelectable = (row: number): number =>
        source!.index(row, completionColumn, parent).flags() & Qt.ItemFlag.ItemIsSelectable;
      rows = shown.filter((row) => fits(row) && isSelectable(row));
    }
    return { parent, rows, shown: completionMode === CompletionMode.UnfilteredPopupCompletion ? shown : rows };
  }
}
