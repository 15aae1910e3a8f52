import type { QSize } from '../core/geometry.js';
import * as Qt from '../core/qt.js';
import { copyOf } from '../core/value.js';
import type { QBrush } from '../paint/brush.js';
import type { QColor } from '../paint/color.js';
import type { QFont } from '../paint/font.js';
import { textOf } from './values.js';

const ROLES = {
  icon: Qt.ItemDataRole.DecorationRole,
  font: Qt.ItemDataRole.FontRole,
  background: Qt.ItemDataRole.BackgroundRole,
  foreground: Qt.ItemDataRole.ForegroundRole,
  sizeHint: Qt.ItemDataRole.SizeHintRole,
  textAlignment: Qt.ItemDataRole.TextAlignmentRole,
  checkState: Qt.ItemDataRole.CheckStateRole,
  text: Qt.ItemDataRole.DisplayRole,
  toolTip: Qt.ItemDataRole.ToolTipRole,
  statusTip: Qt.ItemDataRole.StatusTipRole,
  whatsThis: Qt.ItemDataRole.WhatsThisRole,
  accessibleText: Qt.ItemDataRole.AccessibleTextRole,
  accessibleDescription: Qt.ItemDataRole.AccessibleDescriptionRole,
};

interface RoleValues {
  text: string;
  /** A QIcon, or what makes one. */
  icon: unknown;
  /** A CSS `font`. */
  font: string;
  /** A CSS colour. */
  background: string;
  foreground: string;
  sizeHint: QSize | undefined;
  textAlignment: Qt.AlignmentFlag;
  checkState: Qt.CheckState;
  toolTip: string;
  statusTip: string;
  whatsThis: string;
  accessibleText: string;
  accessibleDescription: string;
}

interface AlsoTaken {
  font: QFont;
  background: QBrush | QColor;
  foreground: QBrush | QColor;
}

/** The CSS for a font, a colour or a brush in a role. */
export function cssOf(value: unknown): string {
  return (value as QFont | null)?.toCss?.() ?? textOf(value);
}

/** A getter and a setter for each of Qt's roles. `Where` is what they take first: a column, or nothing. */
export type RoleMethods<Where extends unknown[] = []> = {
  [K in keyof RoleValues]: (...where: Where) => RoleValues[K];
} & {
  [K in keyof RoleValues as `set${Capitalize<K>}`]: (
    ...args: [...Where, RoleValues[K] | (K extends keyof AlsoTaken ? AlsoTaken[K] : never)]
  ) => void;
};

export function defineRoleMethods<T extends object>(
  prototype: T,
  read: (item: T, role: number, column: number) => unknown,
  write: (item: T, role: number, value: unknown, column: number) => void,
): void {
  const define = (name: string, value: (this: T, ...args: never[]) => unknown): unknown =>
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  for (const [name, role] of Object.entries(ROLES)) {
    define(name, function (column: number) {
      const value = read(this, role, column);
      if (/icon|sizeHint/.test(name)) return value ?? undefined;
      if (/font|ground/.test(name)) return cssOf(value);
      return /Alignment|State/.test(name) ? (value ?? 0) : textOf(value);
    });
    define(`set${name[0].toUpperCase()}${name.slice(1)}`, function (...args: number[]) {
      write(this, role, copyOf(args.at(-1)), args[0]);
    });
  }
}
