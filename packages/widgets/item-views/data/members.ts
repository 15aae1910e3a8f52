// What every view has of `items` and `columns`. The rest loads when one of them is first set.
import { bool, property, signal, text } from '../../../core/members.js';
import { wrong } from '../../../util/errors.js';
import { OnDemand } from '../../../util/on-demand.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import type { ItemColumn, ItemKey, ItemKeySource, ItemViewEvents } from './types.js';

export const dataModule = new OnDemand(() => import('./binding.js'));

/** As an attribute, an array is JSON. */
function array<T>(value: unknown): T {
  if (typeof value === 'string' && /^\s*\[/.test(value)) value = JSON.parse(value);
  return Array.isArray(value) ? (value as T) : wrong('an array', value);
}

export const dataMembers = {
  /** The rows. A new array is compared with the last by key. The view changes neither the array nor its items. */
  items: property<readonly unknown[] | null>(null, array),
  /** What to show of each item. By default, the properties of the first. */
  columns: property<readonly ItemColumn[] | null>(null, array),
  /** The property that holds an item's key, or a function that gives the key. */
  itemKey: property<ItemKeySource | null>(null, (value) =>
    /^(string|number|function)$/.test(typeof value) ? value : wrong("a property's name or a function", value),
  ),
  /** In a tree, the property that holds an item's children. */
  itemChildren: text('children'),
  /** The keys of the rows that have a selected cell. It also takes items. */
  selectedKeys: property<readonly ItemKey[], readonly unknown[]>([], array),
  /** The key of the row that has the keyboard's cursor. It also takes an item. */
  currentKey: property<ItemKey | null, unknown>(null, (value) => value as ItemKey),
  /** Shows the slot `loading`, and marks the view as busy. */
  loading: bool(),
  /** Assigning `selectedKeys` does not emit it. */
  selectedKeysChanged: signal<ItemViewEvents['selectedKeysChanged']>(),
  /** Assigning `currentKey` does not emit it. */
  currentKeyChanged: signal<ItemViewEvents['currentKeyChanged']>(),
  /** `activated`, with the item. */
  rowActivated: signal<ItemViewEvents['rowActivated']>(),
  /** A cell of `items` was edited. The edit lasts only if `items` gets it. */
  itemEdited: signal<ItemViewEvents['itemEdited']>(),
  /** Follows an edit, a paste or a move of rows once, with a new array that has all the changes. */
  itemsEdited: signal<ItemViewEvents['itemsEdited']>(),
  /** A column's type, choices or `validate()` has refused a value. */
  editRefused: signal<ItemViewEvents['editRefused']>(),
};

const NAMES = ['items', 'columns', 'itemKey', 'itemChildren', 'selectedKeys', 'currentKey'] as const;

export type DataProperty = (typeof NAMES)[number];

export const dataReactions = Object.fromEntries(
  NAMES.map((name) => [
    name,
    function (this: QAbstractItemView) {
      dataModule.need(({ propertyChanged }) => propertyChanged(this, name));
    },
  ]),
);
