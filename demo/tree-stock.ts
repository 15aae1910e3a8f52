// The tree's model. Every change of it goes through an undo stack.
import { ArrayModel, QModelIndex, QSortFilterProxyModel, Qt, QUndoCommand, QUndoStack } from 'cutelit';
import { type Entry, warehouses } from './tree-data.js';

const { DisplayRole, EditRole, TextAlignmentRole } = Qt.ItemDataRole;
const RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter;

/** The rows that lead from the top to an entry. Unlike an index, it is good again once a removal is undone. */
type Path = number[];

/** Neighbours that are removed together. */
interface Run {
  parent: Path;
  row: number;
  entries: Entry[];
}

const pathOf = (index: QModelIndex): Path => (index.isValid() ? [...pathOf(index.parent()), index.row()] : []);

function inTreeOrder(a: Path, b: Path): number {
  const depth = a.findIndex((row, at) => row !== b[at]);
  return depth < 0 || depth >= b.length ? a.length - b.length : a[depth] - b[depth];
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export class Stock extends ArrayModel<Entry> {
  readonly history = new QUndoStack(this);

  constructor() {
    super(warehouses(), {
      editable: true,
      columns: [
        { key: 'name', title: 'Name' },
        { key: 'count', title: 'In stock', data: (_, role) => (role === TextAlignmentRole ? RIGHT : undefined) },
        {
          key: 'price',
          title: 'Price',
          data: ({ price }, role) =>
            role === DisplayRole ? price?.toFixed(2) : role === TextAlignmentRole ? RIGHT : undefined,
        },
        { key: 'supplier', title: 'Supplier' },
      ],
    });
  }

  summary(): string {
    const aisles = this.items().flatMap(({ children }) => children!);
    const articles = aisles.reduce((sum, { children }) => sum + children!.length, 0);
    const places = `${counted(aisles.length, 'aisle')} of ${counted(this.items().length, 'warehouse')}`;
    return `${counted(articles, 'article')} in ${places}`;
  }

  /** A warehouse or an aisle has only a name. */
  override flags(index: QModelIndex): Qt.ItemFlag {
    const isBlank = index.column() > 0 && this.itemAt(index)?.children;
    return super.flags(index) & ~(isBlank ? Qt.ItemFlag.ItemIsEditable : 0);
  }

  override setData(index: QModelIndex, value: unknown, role: Qt.ItemDataRole = EditRole): boolean {
    const [path, column, old] = [pathOf(index), index.column(), index.data(EditRole)];
    if (role !== EditRole || typeof value !== typeof old) return false;
    const store = (stored: unknown): unknown => super.setData(this.#indexAt(path).siblingAtColumn(column), stored);
    if (value !== old)
      this.#push(
        'Edit',
        () => store(value),
        () => store(old),
      );
    return true;
  }

  /** Removes rows with all that is in them, in one step. Undoing it passes the first of them to `restored`. */
  removeEntries(indexes: QModelIndex[], restored: (first: QModelIndex) => void): void {
    const runs: Run[] = [];
    let last: Path | undefined;
    for (const path of indexes.map(pathOf).sort(inTreeOrder)) {
      if (last?.every((row, depth) => row === path[depth])) continue;
      last = path;
      const [parent, row, run] = [path.slice(0, -1), path.at(-1)!, runs.at(-1)];
      const entry = this.itemAt(this.#indexAt(path))!;
      if (run && !inTreeOrder(run.parent, parent) && run.row + run.entries.length === row) run.entries.push(entry);
      else runs.push({ parent, row, entries: [entry] });
    }
    if (!runs.length) return;
    const count = runs.reduce((sum, { entries }) => sum + entries.length, 0);
    this.#push(
      `Remove ${counted(count, 'Row')}`,
      () => {
        for (const { parent, row, entries } of runs.toReversed())
          this.removeRows(row, entries.length, this.#indexAt(parent));
      },
      () => {
        for (const { parent, row, entries } of runs) this.insertItems(row, entries, this.#indexAt(parent));
        restored(this.#indexAt([...runs[0].parent, runs[0].row]));
      },
    );
  }

  #push(text: string, redo: () => void, undo: () => void): void {
    this.history.push(Object.assign(new QUndoCommand(text), { redo, undo }));
  }

  #indexAt(path: Path): QModelIndex {
    return path.reduce((parent, row) => this.index(row, 0, parent), new QModelIndex());
  }
}

/** Shows the entries whose name or supplier has a text in it, with the groups above them and all that is below. */
export class StockFilter extends QSortFilterProxyModel {
  readonly #stock: Stock;
  #text = '';

  constructor(stock: Stock) {
    super();
    this.#stock = stock;
    this.sortRole = EditRole;
    this.recursiveFilteringEnabled = this.autoAcceptChildRows = true;
    this.setSourceModel(stock);
  }

  search(text: string): void {
    this.#text = text.trim().toLowerCase();
    this.invalidateRowsFilter();
  }

  protected override filterAcceptsRow(row: number, parent: QModelIndex): boolean {
    if (!this.#text) return true;
    const { name, supplier = '' } = this.#stock.items(parent)[row];
    return name.toLowerCase().includes(this.#text) || supplier.toLowerCase().includes(this.#text);
  }
}
