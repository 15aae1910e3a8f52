// The tree behind QFileSystemModel.
import { translate } from '../../core/translate.js';
import { infoOf, type QFileInfo } from './dir.js';
import type { EntryStatus } from './folders.js';

export class FileNode {
  status: EntryStatus;
  readonly parent: FileNode | undefined;
  /** Every entry that is known, shown or not. */
  readonly entries = new Map<string, FileNode>();
  /** The entries that are shown, in their order. */
  rows: FileNode[] = [];
  /** The latest listing, once one has been asked for. */
  listing: Promise<void> | undefined;
  /** Whether that listing still waits for the one before it. */
  isListingQueued = false;
  /** Of a chosen folder, whose path does not follow from its parent's. */
  mountPath = '';
  #row = -1;

  constructor(status: EntryStatus, parent?: FileNode) {
    this.status = status;
    this.parent = parent;
  }

  get path(): string {
    return this.mountPath || (this.parent ? `${this.parent.path}/${this.status.name}` : '');
  }

  /** -1 while it is not among its parent's rows. */
  get row(): number {
    const rows = this.parent?.rows ?? [];
    if (rows[this.#row] !== this) {
      this.#row = -1;
      rows.forEach((node, row) => (node.#row = row));
    }
    return this.#row;
  }

  get isShown(): boolean {
    return !this.parent || (this.row >= 0 && this.parent.isShown);
  }

  get info(): QFileInfo {
    return infoOf(this.path, this.status);
  }

  /** Itself and the known folders below it, parents first. */
  folders(): FileNode[] {
    const found: FileNode[] = [this];
    for (const folder of found) for (const node of folder.entries.values()) if (node.status.isDir) found.push(node);
    return found;
  }
}

let collator: Intl.Collator | undefined;

/** Folders come first by name and by size. Numbers in names count by their value. */
export function nodeComparer(column: number, typeOf: (node: FileNode) => string): (a: FileNode, b: FileNode) => number {
  const { compare } = (collator ??= new Intl.Collator(undefined, { numeric: true }));
  return (one, other) => {
    const [a, b] = [one.status, other.status];
    let order = column < 2 ? +b.isDir - +a.isDir : 0;
    if (column === 1) order ||= a.size - b.size;
    if (column === 2) order = compare(typeOf(one), typeOf(other));
    if (column === 3) order = (a.modified ?? 0) - (b.modified ?? 0);
    return order || compare(a.name, b.name);
  };
}

/** The first and last place of each stretch of items that pass. */
export function runsOf<T>(items: readonly T[], passes: (item: T) => boolean): [first: number, last: number][] {
  const runs: [number, number][] = [];
  items.forEach((item, at) => {
    if (!passes(item)) return;
    if (runs.at(-1)?.[1] === at - 1) runs.at(-1)![1] = at;
    else runs.push([at, at]);
  });
  return runs;
}

export function sizeText(bytes: number): string {
  if (bytes < 1024) return translate('QFileSystemModel', '%1 bytes').replace('%1', `${bytes}`);
  const power = Math.min(4, Math.floor(Math.log2(bytes) / 10));
  const digits = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
  return `${(bytes / 1024 ** power).toLocaleString(undefined, digits)} ${' KMGT'[power]}iB`;
}
