import { icon, type Members, type Parent, text } from '../../authoring/api.js';
import { declareBuiltIn } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { Connection } from '../../core/signal.js';
import { translate } from '../../core/translate.js';
import { QUndoGroup } from '../../dispatch/actions/undo-group.js';
import { QUndoStack } from '../../dispatch/actions/undo-stack.js';
import { QAbstractListModel } from '../../models/abstract-list-model.js';
import { QModelIndex } from '../../models/model-index.js';
import { wrong } from '../../util/errors.js';
import { QListView } from '../item-views/list-view.js';

const members = {
  /** The text of the first row, which stands for the state before any command. */
  emptyLabel: text('<empty>'),
  /** Marks the row at which the stack is clean. */
  cleanIcon: icon(),
};

class HistoryModel extends QAbstractListModel {
  readonly #view: QUndoView;
  #rows = 0;

  constructor(view: QUndoView) {
    super(view);
    this.#view = view;
  }

  override rowCount(parent?: QModelIndex): number {
    return parent?.isValid() ? 0 : this.#rows;
  }

  override data(index: QModelIndex, role: number = Qt.ItemDataRole.DisplayRole): unknown {
    const [view, stack, row] = [this.#view, this.#view.stack(), index.row()];
    if (!stack || row < 0) return undefined;
    if (role === Qt.ItemDataRole.DisplayRole) return row ? stack.text(row - 1) : view.emptyLabel;
    const isMarked = role === Qt.ItemDataRole.DecorationRole && row === stack.cleanIndex() && !view.cleanIcon.isNull();
    return isMarked ? view.cleanIcon : undefined;
  }

  /** Rows come and go at the end. A reset would lose the scroll position. */
  refresh(): void {
    const [before, rows] = [this.#rows, (this.#view.stack()?.count() ?? -1) + 1];
    if (rows > before) this.beginInsertRows(new QModelIndex(), before, rows - 1);
    else if (rows < before) this.beginRemoveRows(new QModelIndex(), rows, before - 1);
    this.#rows = rows;
    if (rows > before) this.endInsertRows();
    else if (rows < before) this.endRemoveRows();
    if (rows) this.dataChanged.emit(this.index(0, 0), this.index(rows - 1, 0), []);
  }
}

export interface QUndoView extends Members<typeof members> {}

/** Lists the commands of an undo stack. Going to a row undoes or redoes up to it. */
export class QUndoView extends QListView {
  static {
    function refresh(this: QUndoView): void {
      this.#refresh();
    }
    declareBuiltIn(this, 'QUndoView', members, { emptyLabel: refresh, cleanIcon: refresh });
  }

  readonly #history: HistoryModel = new HistoryModel(this);
  #stack: QUndoStack | null = null;
  #group: QUndoGroup | null = null;
  #toStack: Connection[] = [];
  #toGroup: Connection[] = [];
  #isRefreshing = false;

  constructor(parent?: Parent);
  constructor(source: QUndoStack | QUndoGroup, parent?: Parent);
  constructor(first?: QUndoStack | QUndoGroup | Parent, parent?: Parent) {
    super(first instanceof QUndoStack || first instanceof QUndoGroup ? parent : first);
    this.emptyLabel = translate('QUndoModel', '<empty>');
    this.setModel(this.#history);
    this.selectionModel()!.currentChanged.connect(this, (index) => this.#goTo(index.row()));
    if (first instanceof QUndoStack) this.setStack(first);
    else if (first instanceof QUndoGroup) this.setGroup(first);
  }

  stack(): QUndoStack | null {
    return this.#stack;
  }

  /** Shows one stack, and leaves the group. */
  setStack(stack: QUndoStack | null): void {
    if (stack !== null && !(stack instanceof QUndoStack)) wrong('a QUndoStack or null', stack, 'setStack()');
    this.setGroup(null);
    this.#follow(stack);
  }

  group(): QUndoGroup | null {
    return this.#group;
  }

  /** Shows whichever stack is active in the group. */
  setGroup(group: QUndoGroup | null): void {
    if (group !== null && !(group instanceof QUndoGroup)) wrong('a QUndoGroup or null', group, 'setGroup()');
    if (group === this.#group) return;
    for (const connection of this.#toGroup.splice(0)) connection.disconnect();
    this.#group = group;
    this.#follow(group?.activeStack() ?? null);
    if (!group) return;
    this.#toGroup = [
      group.activeStackChanged.connect(this, (stack) => this.#follow(stack)),
      group.destroyed.connect(this, () => this.setGroup(null)),
    ];
  }

  #follow(stack: QUndoStack | null): void {
    for (const connection of this.#toStack.splice(0)) connection.disconnect();
    this.#stack = stack;
    this.#refresh();
    if (!stack) return;
    this.#toStack = [
      stack.indexChanged.connect(this, () => this.#refresh()),
      stack.cleanChanged.connect(this, () => this.#refresh()),
      stack.destroyed.connect(this, () => this.#follow(null)),
    ];
  }

  #refresh(): void {
    this.#isRefreshing = true;
    this.#history.refresh();
    if (this.#stack) this.setCurrentIndex(this.#history.index(this.#stack.index(), 0));
    this.#isRefreshing = false;
  }

  #goTo(row: number): void {
    const stack = this.#stack;
    if (this.#isRefreshing || !stack || row < 0 || row === stack.index()) return;
    try {
      // Neither is possible while a macro is being composed.
      if (stack.canUndo || stack.canRedo) stack.setIndex(row);
    } finally {
      if (stack.index() !== row) this.#refresh();
    }
  }
}
