import {
  QAbstractItemView,
  QAbstractTableModel,
  QListView,
  type QModelIndex,
  QStyledItemDelegate,
  type QStyleOptionViewItem,
  Qt,
  QTableView,
} from 'cutelit';
import { html } from 'lit';
import './site.js';
import './table.scss';

const { DisplayRole, EditRole, CheckStateRole, TextAlignmentRole } = Qt.ItemDataRole;
const STATIONS = ['Aarhus', 'Bergen', 'Cádiz', 'Dijon', 'Faro', 'Ghent', 'Kraków', 'Oulu', 'Porto', 'Ravenna', 'Tartu'];
const CHECKED = 5;

/** A number from 0 to 1 that depends on the row alone. */
const noise = (row: number, salt: number): number => Math.abs(Math.sin(row * 12.9898 + salt) * 43758.5453) % 1;

const COLUMNS: [title: string, value: (row: number) => unknown][] = [
  ['Station', (row) => STATIONS[row % STATIONS.length]],
  ['Time', (row) => new Date(2020, 0, 1, 0, 1 + Math.floor(row / STATIONS.length))],
  ['Temperature', (row) => Math.round(noise(row, 1) * 300 - 50) / 10],
  ['Pressure', (row) => 980 + Math.round(noise(row, 2) * 60)],
  ['Battery', (row) => Math.round(noise(row, 3) * 100)],
  ['Checked', (row) => (noise(row, 4) < 0.4 ? Qt.CheckState.Checked : Qt.CheckState.Unchecked)],
  ['Note', () => ''],
];

/** Readings that are worked out when asked for. Only edits are stored. */
class Readings extends QAbstractTableModel {
  readonly #edits = new Map<string, unknown>();

  override rowCount(): number {
    return 10_000_000;
  }

  override columnCount(): number {
    return COLUMNS.length;
  }

  override data(index: QModelIndex, role: number = DisplayRole): unknown {
    const [row, column] = [index.row(), index.column()];
    const value = this.#edits.get(`${row} ${column}`) ?? COLUMNS[column][1](row);
    if (column === CHECKED) return role === CheckStateRole ? value : undefined;
    if (role === TextAlignmentRole && typeof value === 'number') return Qt.AlignmentFlag.AlignRight;
    return role === DisplayRole || role === EditRole ? value : undefined;
  }

  override setData(index: QModelIndex, value: unknown): boolean {
    this.#edits.set(`${index.row()} ${index.column()}`, value);
    this.dataChanged.emit(index, index);
    return true;
  }

  override flags(index: QModelIndex): number {
    return (
      super.flags(index) | (index.column() === CHECKED ? Qt.ItemFlag.ItemIsUserCheckable : Qt.ItemFlag.ItemIsEditable)
    );
  }

  override headerData(section: number, orientation: Qt.Orientation, role: number = DisplayRole): unknown {
    if (role !== DisplayRole) return undefined;
    return orientation === Qt.Orientation.Horizontal ? COLUMNS[section][0] : (section + 1).toLocaleString('en');
  }
}

class Gauge extends QStyledItemDelegate {
  override paint(option: QStyleOptionViewItem, index: QModelIndex): unknown {
    return html`<meter aria-hidden="true" max="100" low="20" optimum="100" .value=${Number(index.data())}></meter
      >${super.paint(option, index)}`;
  }
}

const table = new QTableView();
table.accessibleName = 'Readings';
table.setModel(new Readings());
table.setItemDelegateForColumn(4, new Gauge(table));
table.setColumnWidth(1, 180);
table.setColumnWidth(2, 120);
table.setColumnWidth(4, 130);
table.horizontalHeader().stretchLastSection = true;
table.horizontalHeader().setSectionsMovable(true);

const list = new QListView();
list.accessibleName = 'Stations';
list.setModel([...STATIONS]);
list.selectionMode = QAbstractItemView.SelectionMode.ExtendedSelection;
list.dragDropMode = QAbstractItemView.DragDropMode.InternalMove;

document.querySelector('#stage')!.append(table, list);
