// The types of a view's `items`, `columns` and their events.
import type { Signal } from '../../../core/signal.js';
import type { QWidget } from '../../../kernel/index.js';
import type { ItemKey } from '../../../models/item-keys.js';

export type { ItemKey };

/** The names of an item's properties. Where the item's type is not known, any name will do. */
export type ItemField<Item> = unknown extends Item
  ? string | number
  : Item extends readonly unknown[]
    ? number
    : Item extends object
      ? keyof Item & (string | number)
      : never;

type FieldValue<Item, Field> = Field extends keyof Item ? Item[Field] : unknown;

/** A value to choose, alone or with the text that stands for it. */
export type ColumnChoice<Value = unknown> = Value | { readonly value: Value; readonly label: string };

/** What any column can declare. */
export interface ColumnOptions<Item = unknown, Value = unknown> {
  /** The header's text, by default the key. */
  title?: string;
  /** By default that of the first value. A date is a Date, an ISO text or a number of milliseconds. */
  type?: 'text' | 'number' | 'boolean' | 'date' | 'datetime';
  /** Options for Intl, in the view's language, or a function. Empty values are not formatted. */
  format?:
    | Intl.NumberFormatOptions
    | Intl.DateTimeFormatOptions
    | { format(value: NonNullable<Value>, item: Item): string }['format'];
  /** The cell's content: text, a DOM node or a Lit template. Text is never read as HTML. */
  cell?(value: Value, item: Item): unknown;
  editable?: boolean | { editable(item: Item): boolean }['editable'];
  /** The only values that an edit may give. The editor is a combo box. */
  choices?: readonly ColumnChoice<Value>[];
  /** Makes an editor of your own. Its `value`, `text` or the like holds the value. */
  editor?(parent: QWidget, item: Item): QWidget;
  /** Returns the reason to refuse a value, or nothing. */
  validate?(value: Value, item: Item): string | false | null | undefined;
  /** Pixels, a share of the spare room, or as wide as the contents. */
  width?: number | 'stretch' | 'contents';
  /** By default numbers are at the end, and the rest at the start. */
  align?: 'start' | 'center' | 'end';
  hidden?: boolean;
  /** Keeps the column in view while the others scroll. */
  pinned?: 'start' | 'end';
  /** Sorts by this column, until the user sorts by another. */
  sort?: 'ascending' | 'descending';
  /** How text sorts. `natural`, the default, is `locale` with "a2" before "a10". `plain` goes by character codes. */
  compare?:
    'natural' | 'locale' | 'plain' | { compare(a: Value, b: Value, itemA: Item, itemB: Item): number }['compare'];
}

/** A column that shows a property of each item. */
export type FieldColumn<Item = unknown, Field = ItemField<Item>> = Field extends unknown
  ? ColumnOptions<Item, FieldValue<Item, Field>> & { key: Field; value?: undefined }
  : never;

/** A column that shows what `value()` returns, and cannot be edited. Without `value()` it is the item itself. */
export interface ComputedColumn<Item = unknown> extends ColumnOptions<Item> {
  key?: undefined;
  /** Tells it from the other columns, where its title does not. */
  id?: string;
  value?(item: Item): unknown;
}

/** An entry of a view's `columns`. */
export type ItemColumn<Item = unknown> = ItemField<Item> | FieldColumn<Item> | ComputedColumn<Item>;

/** The property that holds an item's key, or a function that gives the key. */
export type ItemKeySource<Item = unknown> = ItemField<Item> | { key(item: Item): ItemKey }['key'];

/** An edit of one cell. `column` tells the type of the values. */
export type ItemEdit<
  Item = unknown,
  Field = [ItemField<Item>] extends [never] ? undefined : ItemField<Item>,
> = Field extends unknown
  ? {
      /** Your item, unchanged. */
      readonly item: Item;
      readonly key: ItemKey;
      /** The column's `key`. */
      readonly column: Field;
      readonly value: Field extends undefined ? Item : FieldValue<Item, Field>;
      readonly oldValue: Field extends undefined ? Item : FieldValue<Item, Field>;
      /** A copy of the item that has the new value. */
      readonly newItem: Item;
    }
  : never;

/** An edit that a column has refused. `value` may be text that could not be read. */
export interface RefusedEdit<Item = unknown> {
  readonly item: Item;
  readonly key: ItemKey;
  readonly column: ItemField<Item> | undefined;
  readonly value: unknown;
  readonly reason: string;
}

/** The properties by which a view takes data. */
export interface ItemViewProperties<Item = unknown> {
  /** The rows. A new array is compared with the last by key. The view changes neither the array nor its items. */
  items: readonly Item[] | null;
  /** By default, the properties of the first item. */
  columns: readonly ItemColumn<Item>[] | null;
  itemKey: ItemKeySource<Item> | null;
  /** In a tree, the property that holds an item's children. */
  itemChildren: string;
  /** The keys of the rows that have a selected cell. It also takes items. */
  get selectedKeys(): readonly ItemKey[];
  set selectedKeys(keys: readonly (ItemKey | Item)[]);
  /** The key of the row that has the keyboard's cursor. It also takes an item. */
  get currentKey(): ItemKey | null;
  set currentKey(key: ItemKey | Item | null);
}

/** The arguments of the signals that carry items. They are also the `detail` of the DOM events. */
export interface ItemViewEvents<Item = unknown> {
  selectedKeysChanged: [keys: ItemKey[], items: Item[]];
  currentKeyChanged: [key: ItemKey | null, item: Item | null];
  rowActivated: [item: Item, key: ItemKey];
  itemEdited: [edit: ItemEdit<Item>];
  itemsEdited: [items: Item[]];
  editRefused: [refusal: RefusedEdit<Item>];
}

/** Gives a view's data members the type of its items: `new QTableView() as ViewOf<Person> & QTableView`. */
export type ViewOf<Item> = ItemViewProperties<Item> & {
  readonly [Name in keyof ItemViewEvents]: Signal<ItemViewEvents<Item>[Name]>;
};
