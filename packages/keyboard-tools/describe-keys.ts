import { EventType } from '../core/event-type.js';
import { describeObject } from '../core/meta.js';
import type { QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';
import { QAction } from '../dispatch/actions/action.js';
import { QKeyEvent } from '../dispatch/events/key-event.js';
import { KEY_BITS, SHIFT } from '../dispatch/keys/chord.js';
import { QKeySequence } from '../dispatch/keys/key-sequence.js';
import { innerKeyReceivers, type KeyBinding, rowsOf } from '../dispatch/keys/key-table.js';
import { isActive } from '../dispatch/shortcuts/shortcut-map.js';
import { root as chordTree } from '../dispatch/shortcuts/shortcut-registry.js';
import { focusWidget, keyReceiver } from '../dispatch/state/focus-state.js';
import { parentInWindow } from '../dispatch/state/widget-tree.js';
import { activePopup } from '../dispatch/state/window-state.js';
import { QWidget } from '../kernel/widget.js';
import {
  bindingsFrom,
  bindingsUnder,
  checkRoot,
  labelOf,
  menuMnemonics,
  mnemonicText,
  plainText,
  widgetsUnder,
} from './survey.js';

export interface KeyEntry {
  /** Portable text. */
  keys: string;
  description: string;
  owner: QObject;
  /** Whether the keys would reach the owner now, with the focus where it is. */
  active: boolean;
  source: 'shortcut' | 'action' | 'mnemonic' | 'built-in';
  /** Whether any typed character does this. `keys` is then one example. */
  anyCharacter: boolean;
}

interface TableKey {
  row: KeyBinding<QWidget>;
  keys: QKeySequence;
}

interface BuiltIn extends TableKey {
  widget: QWidget;
  /** Whose table has the row: the widget, or something in it. */
  target: object;
}

const ANY_CHARACTER = new QKeySequence('A');

/** QWidget.event() handles these before any table. */
const TAB_ROWS = [
  ['Tab', 'Go to the next widget'],
  ['Shift+Tab', 'Go to the previous widget'],
];

/** The keys of each class's table that no earlier row hides. */
const reachable = new WeakMap<object, TableKey[]>();

function reachableKeysOf(type: object): TableKey[] {
  const rows = rowsOf(type);
  if (!reachable.has(rows)) {
    const all = rows.flatMap(({ binding: row, sequences = [ANY_CHARACTER] }) =>
      sequences.map((keys): TableKey => ({ row, keys })),
    );
    // A row that always applies hides the later ones with its keys, such as a base class's.
    const isHidden = ({ keys }: TableKey, index: number): boolean =>
      all.slice(0, index).some((earlier) => !earlier.row.when && takes(earlier, keys.at(0)));
    reachable.set(
      rows,
      all.filter((each, index) => !isHidden(each, index)),
    );
  }
  return reachable.get(rows)!;
}

function builtInsOf(widget: QWidget): BuiltIn[] {
  // The rows that every widget has are only worth listing where they apply.
  return [...(innerKeyReceivers.get(widget)?.() ?? []), widget].flatMap((target) =>
    reachableKeysOf(target.constructor)
      .filter(({ row }) => !QWidget.keyBindings.includes(row) || row.when?.(widget))
      .map(({ row, keys }) => ({ widget, target, row, keys })),
  );
}

function applies({ target, row, keys }: BuiltIn): boolean {
  const chord = keys.at(0);
  const event =
    keys === ANY_CHARACTER ? undefined : new QKeyEvent(EventType.KeyPress, chord & KEY_BITS, chord & ~KEY_BITS);
  return row.when?.(target as QWidget, event) ?? true;
}

/** The built-in keys on a key's way up from the focus, nearest first, that apply as things are. */
function builtInsOnTheWay(): BuiltIn[] {
  const found: BuiltIn[] = [];
  for (let widget = keyReceiver(); widget; widget = parentInWindow(widget)) {
    if (widget.enabled) found.push(...builtInsOf(widget).filter(applies));
  }
  return found;
}

function takes({ row, keys }: TableKey, chord: number): boolean {
  if (row.keys === undefined) return (chord & ~SHIFT) < Qt.Key.Key_Escape;
  return keys.at(0) === (row.anyModifiers ? chord & KEY_BITS : chord);
}

/** An entry for every key under a widget or element: shortcuts, actions, mnemonics and the widgets' built-in keys. */
export function describeKeys(root: Element = document.body): KeyEntry[] {
  checkRoot(root, 'describeKeys()');
  const entries: KeyEntry[] = [];
  const add = (
    source: KeyEntry['source'],
    keys: unknown,
    description: string,
    owner: QObject,
    active: boolean,
  ): unknown =>
    entries.push({ keys: `${keys}`, description, owner, active, source, anyCharacter: keys === ANY_CHARACTER });
  const onTheWay = builtInsOnTheWay();
  const isOverridden = (chord: number): boolean => onTheWay.some((each) => each.row.overrides && takes(each, chord));
  const isShortcut = (chord: number): boolean => {
    const node = chordTree.next?.get(chord);
    return !!node && !isOverridden(chord) && bindingsFrom(node).some(isActive);
  };

  for (const binding of bindingsUnder(root)) {
    const { owner } = binding;
    for (const keys of binding.keys) {
      const marked = mnemonicText(owner, keys);
      const source = owner instanceof QAction ? 'action' : marked ? 'mnemonic' : 'shortcut';
      add(
        source,
        keys,
        marked ? plainText(marked) : labelOf(owner),
        owner,
        isActive(binding) && !isOverridden(keys.at(0)),
      );
    }
  }
  const widgets = widgetsUnder(root);
  for (const widget of widgets) {
    for (const [keys, action] of menuMnemonics(widget)) {
      add('mnemonic', keys, labelOf(action), action, action.enabled && activePopup() === widget);
    }
    const isOnTheWay = onTheWay.some((each) => each.widget === widget);
    for (const { row, keys } of builtInsOf(widget)) {
      const nearest = isOnTheWay ? onTheWay.find((each) => takes(each, keys.at(0))) : undefined;
      const active =
        nearest?.widget === widget && nearest.row === row && (keys === ANY_CHARACTER || !isShortcut(keys.at(0)));
      add('built-in', keys, row.description, widget, active);
    }
  }
  if (widgets.filter((widget) => widget.focusPolicy).length > 1) {
    for (const [keys, description] of TAB_ROWS) {
      const chord = new QKeySequence(keys).at(0);
      const isTaken = isShortcut(chord) || onTheWay.some((each) => each.keys.at(0) === chord);
      add('built-in', keys, description, widgets[0], !isTaken && widgets.includes(focusWidget()!));
    }
  }
  return entries;
}

/** A Markdown table of entries. */
export function keysToMarkdown(entries: readonly KeyEntry[]): string {
  const escape = (text: string): string => text.replace(/[\\`*_[\]<>|&~]/g, '\\$&').replace(/\s+/g, ' ');
  const rows = entries.map(({ keys, anyCharacter, description, owner, source }) =>
    [anyCharacter ? 'Any character' : keys, description, describeObject(owner), source].map(escape),
  );
  const table = [['Keys', 'Does', 'Owner', 'Source'], Array<string>(4).fill('---'), ...rows];
  return table.map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}
