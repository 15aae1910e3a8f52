import * as Qt from '../../core/qt.js';
import { defineRoleMethods, type RoleMethods } from '../../models/item-roles.js';
import { noIndex, type QModelIndex } from '../../models/model-index.js';
import type { CellModel } from './cell-model.js';
import { type RoleValues, selectIndex, storeRole, valueFor, valueLess } from './widget-items.js';

export interface CellItem extends RoleMethods {}

/** What the items of a QListWidget and a QTableWidget share. */
export abstract class CellItem {
  /** Values for `type()`. A subclass takes a number from `UserType` up. */
  static readonly ItemType = { Type: 0, UserType: 1000 } as const;

  static {
    defineRoleMethods(
      this.prototype,
      (item, role) => item.data(role),
      (item, role, value) => item.setData(role, value),
    );
  }

  /** @internal */
  _values: RoleValues = {};
  /** @internal */
  _model: CellModel<CellItem> | null = null;
  /** @internal The row where it was last seen, which spares a search. */
  _row = 0;
  #flags: Qt.ItemFlag;
  readonly #type: number;

  /** `args` are an optional icon, an optional text and an optional type. */
  protected constructor(flags: Qt.ItemFlag, args: unknown[]) {
    this.#flags = flags;
    this.#type = typeof args.at(-1) === 'number' ? (args.pop() as number) : 0;
    const [text, icon] = args.reverse();
    storeRole(this._values, Qt.ItemDataRole.DisplayRole, text);
    storeRole(this._values, Qt.ItemDataRole.DecorationRole, icon);
  }

  abstract clone(): CellItem;

  type(): number {
    return this.#type;
  }

  /** Qt's `operator<`, by which the widget sorts. */
  lessThan(other: CellItem): boolean {
    return valueLess(this.data(Qt.ItemDataRole.DisplayRole), other.data(Qt.ItemDataRole.DisplayRole));
  }

  data(role: Qt.ItemDataRole): unknown {
    return valueFor(this._values, role);
  }

  setData(role: Qt.ItemDataRole, value: unknown): void {
    const roles = storeRole(this._values, role, value);
    if (roles) this._model?.itemChanged(this, roles);
  }

  flags(): Qt.ItemFlag {
    return this.#flags;
  }

  setFlags(flags: Qt.ItemFlag): void {
    if (flags === this.#flags) return;
    this.#flags = flags;
    this._model?.itemChanged(this, []);
  }

  isSelected(): boolean {
    return !!this._model?.view.selectionModel()?.isSelected(this._index());
  }

  setSelected(selected: boolean): void {
    if (this._model) selectIndex(this._model.view, this._index(), selected);
  }

  /** @internal */
  _index(): QModelIndex {
    return this._model?.indexOf(this) ?? noIndex;
  }

  /** @internal */
  _copyTo<T extends CellItem>(copy: T): T {
    copy._values = { ...this._values };
    copy.#flags = this.#flags;
    return copy;
  }
}
