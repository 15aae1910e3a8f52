export { QAbstractItemDelegate, QStyleOptionViewItem } from './abstract-item-delegate.js';
export { QAbstractItemView } from './abstract-item-view.js';
export type {
  ColumnChoice,
  ColumnOptions,
  ComputedColumn,
  FieldColumn,
  ItemColumn,
  ItemEdit,
  ItemField,
  ItemKey,
  ItemKeySource,
  ItemViewEvents,
  ItemViewProperties,
  RefusedEdit,
  ViewOf,
} from './data/types.js';
export { QHeaderView } from './header/header-view.js';
export { type ItemEditorCreator, QItemEditorFactory } from './editing/item-editor-factory.js';
export { QItemDelegate } from './item-delegate.js';
export { QListView } from './list-view.js';
export { QStyledItemDelegate } from './styled-item-delegate.js';
export { QTableView } from './table-view.js';
export { QTreeView } from './tree-view.js';
export type { PinnedSide } from './grid/pins.js';
export type { ClipboardRefusal, RefusedCell } from './clipboard/members.js';
