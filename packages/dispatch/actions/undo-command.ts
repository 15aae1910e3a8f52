import { wrong } from '../../util/errors.js';

/** One step that can be undone. Override `redo()` and `undo()`; by default they run the child commands. */
export class QUndoCommand {
  /** @internal */
  readonly _children: QUndoCommand[] = [];
  #texts: string[] = [''];
  #obsolete = false;

  constructor(parent?: QUndoCommand | null);
  constructor(text: string, parent?: QUndoCommand | null);
  constructor(...args: unknown[]) {
    if (typeof args[0] === 'string') this.setText(args.shift() as string);
    const parent = args[0] ?? null;
    if (parent instanceof QUndoCommand) parent._children.push(this);
    else if (parent !== null) wrong('a text or a parent command', parent, 'QUndoCommand');
  }

  redo(): void {
    for (const child of this._children) child.redo();
  }

  undo(): void {
    for (const child of this._children.toReversed()) child.undo();
  }

  /** Neighbours with the same id, other than -1, are offered to `mergeWith()`. */
  id(): number {
    return -1;
  }

  /** Takes over the effect of a later command, and returns whether it did. */
  mergeWith(_other: QUndoCommand): boolean {
    return false;
  }

  text(): string {
    return this.#texts[0];
  }

  /** What the undo and redo actions show. */
  actionText(): string {
    return this.#texts[1] ?? this.#texts[0];
  }

  /** What follows a line break becomes `actionText()`. */
  setText(text: string): void {
    this.#texts = /^([^\n]+)\n(.*)/s.exec(text)?.slice(1) ?? [text];
  }

  isObsolete(): boolean {
    return this.#obsolete;
  }

  /** A stack drops an obsolete command the next time that it has run, or merged it. */
  setObsolete(obsolete: boolean): void {
    this.#obsolete = obsolete;
  }

  childCount(): number {
    return this._children.length;
  }

  child(index: number): QUndoCommand | null {
    return this._children[index] ?? null;
  }
}
