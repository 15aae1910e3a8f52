// What the three item widgets, and their items, have in common.
import { copyOf } from '../../core/value.js';
import { QPoint } from '../../core/geometry.js';
import { describeObject } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { Signal } from '../../core/signal.js';
import type { QItemSelectionModel } from '../../models/item-selection-model.js';
import { SelectionFlag } from '../../models/item-selection.js';
import type { QModelIndex } from '../../models/model-index.js';
import { isTextRole, keyLess, sameValue, sortKey, textOf } from '../../models/values.js';
import { wrong } from '../../util/errors.js';
import type { ClassOf } from '../../util/types.js';
import type { QAbstractItemView } from '../item-views/abstract-item-view.js';
import { QItemEditorFactory } from '../item-views/editing/item-editor-factory.js';

export type RoleValues = Record<number, unknown>;

export function valueFor(values: RoleValues | undefined, role: Qt.ItemDataRole): unknown {
  return copyOf(values?.[isTextRole(role) ? 0 : role]);
}

/** Returns the roles that changed, if any did. */
export function storeRole(values: RoleValues, role: Qt.ItemDataRole, value: unknown): number[] | undefined {
  if (!Number.isInteger(role)) wrong('a role, and after it the value', role, 'setData()');
  if (sameValue(valueFor(values, role), value)) return undefined;
  values[isTextRole(role) ? 0 : role] = copyOf(value);
  return isTextRole(role) ? [Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole] : [role];
}

/** An item without a value sorts as an empty text, and so comes first. In a model it comes last. */
export function valueLess(a: unknown, b: unknown): boolean {
  const [first, second] = [sortKey(a), sortKey(b)];
  return first === undefined || second === undefined ? textOf(first) < textOf(second) : keyLess(first, second);
}

export function rolesOf(values: RoleValues = {}): Map<number, unknown> {
  return new Map(Object.entries(values).map(([role, value]) => [+role, copyOf(value)]));
}

export function selectIndex(view: QAbstractItemView, index: QModelIndex, selected: boolean, flags = 0): void {
  view.selectionModel()!.select(index, flags | (selected ? SelectionFlag.Select : SelectionFlag.Deselect));
}

/** Without a command, it selects as the view's mode says. */
export function setCurrent(view: QAbstractItemView, index: QModelIndex, command?: number): void {
  if (command === undefined) view.setCurrentIndex(index);
  else view.selectionModel()!.setCurrentIndex(index, command);
}

export function indexAt(view: QAbstractItemView, x: QPoint | number, y = 0): QModelIndex {
  return view.indexAt(typeof x === 'number' ? new QPoint(x, y) : x);
}

export function refuseModel(view: QAbstractItemView): never {
  throw new TypeError(
    `${describeObject(view)} has a model of its own. To show another, use the view that it derives from`,
  );
}

/** Throws unless `item` is of the class and can be given a place. */
export function checkFree<T>(item: T, type: ClassOf<T>, name: string, isTaken: (item: T) => unknown): void {
  if (!(item instanceof type)) wrong(`a ${name}`, item);
  if (isTaken(item)) throw new RangeError(`The ${name} already has a place. Take it out first, or insert a clone()`);
}

export type Gesture = 'Pressed' | 'Clicked' | 'DoubleClicked' | 'Activated' | 'Entered' | 'Changed';

/** Calls `relay` for each signal of the view that an item widget repeats for its items. */
export function relayGestures(view: QAbstractItemView, relay: (gesture: Gesture, index: QModelIndex) => void): void {
  const signals = {
    Pressed: view.pressed,
    Clicked: view.clicked,
    DoubleClicked: view.doubleClicked,
    Activated: view.activated,
    Entered: view.entered,
    Changed: view.model()!.dataChanged as unknown as Signal<[QModelIndex]>,
  };
  for (const [gesture, signal] of Object.entries(signals)) {
    signal.connect(view, (index) => relay(gesture as Gesture, index));
  }
}

/** Repeats the signals of a selection model that the view has just been given. */
export function relaySelection(
  view: QAbstractItemView & { itemSelectionChanged: Signal },
  selection: QItemSelectionModel,
  moved: (current: QModelIndex, previous: QModelIndex) => void,
): void {
  const isInUse = (): boolean => view.selectionModel() === selection;
  selection.selectionChanged.connect(view, () => isInUse() && view.itemSelectionChanged.emit());
  selection.currentChanged.connect(view, (current, previous) => isInUse() && moved(current, previous));
}

/** A view loads its editors on first use, but `setItemWidget()` and `editItem()` must work at once. */
export function loadEditors(): void {
  QItemEditorFactory.defaultFactory();
}
