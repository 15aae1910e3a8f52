import { type Members, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QObject } from '../../core/object.js';
import type { Connection, Signal } from '../../core/signal.js';
import { wrong } from '../../util/errors.js';
import type { QAction } from './action.js';
import { createHistoryAction, groupOf, undoSignals } from './undo-actions.js';
import { QUndoStack } from './undo-stack.js';

const members = { ...undoSignals, activeStackChanged: signal<[stack: QUndoStack | null]>() };

export interface QUndoGroup extends Members<typeof members> {}

/** The undo stacks of several documents. Its actions and signals follow the one that is active. */
export class QUndoGroup extends QObject {
  static {
    declareBuiltIn(this, 'QUndoGroup', members);
  }

  /** Each with the connection that removes it once it is destroyed. */
  readonly #stacks = new Map<QUndoStack, Connection>();
  #active: QUndoStack | null = null;
  #forwarded: Connection[] = [];

  constructor(parent: QObject | null = null) {
    super(parent);
    this.destroyed.connect(() => this.#stacks.forEach((_, stack) => groupOf.delete(stack)));
  }

  stacks(): QUndoStack[] {
    return [...this.#stacks.keys()];
  }

  /** A stack is in one group at most. One that is made with the group as its parent is added by itself. */
  addStack(stack: QUndoStack): void {
    if (!(stack instanceof QUndoStack)) wrong('a QUndoStack', stack, 'addStack()');
    if (this.#stacks.has(stack)) return;
    groupOf.get(stack)?.removeStack(stack);
    groupOf.set(stack, this);
    this.#stacks.set(
      stack,
      stack.destroyed.connect(this, () => this.removeStack(stack)),
    );
  }

  removeStack(stack: QUndoStack): void {
    this.#stacks.get(stack)?.disconnect();
    if (!this.#stacks.delete(stack)) return;
    if (stack === this.#active) this.setActiveStack(null);
    groupOf.delete(stack);
  }

  activeStack(): QUndoStack | null {
    return this.#active;
  }

  setActiveStack(stack: QUndoStack | null): void {
    if (stack !== null && !(stack instanceof QUndoStack)) wrong('a QUndoStack or null', stack, 'setActiveStack()');
    if (stack === this.#active) return;
    for (const connection of this.#forwarded) connection.disconnect();
    this.#active = stack;
    this.#forwarded = (stack ? (Object.keys(undoSignals) as (keyof typeof undoSignals)[]) : []).map((name) =>
      (stack![name] as Signal<[unknown]>).connect(this, (value) => (this[name] as Signal<[unknown]>).emit(value)),
    );
    this.canUndoChanged.emit(this.canUndo());
    this.undoTextChanged.emit(this.undoText());
    this.canRedoChanged.emit(this.canRedo());
    this.redoTextChanged.emit(this.redoText());
    this.cleanChanged.emit(this.isClean());
    this.indexChanged.emit(stack?.index() ?? 0);
    this.activeStackChanged.emit(stack);
  }

  undo(): void {
    this.#active?.undo();
  }
  redo(): void {
    this.#active?.redo();
  }
  canUndo(): boolean {
    return this.#active?.canUndo ?? false;
  }
  canRedo(): boolean {
    return this.#active?.canRedo ?? false;
  }
  undoText(): string {
    return this.#active?.undoText ?? '';
  }
  redoText(): string {
    return this.#active?.redoText ?? '';
  }
  isClean(): boolean {
    return this.#active?.clean ?? true;
  }

  /** An action that undoes in whichever stack is active. Give it a shortcut yourself. */
  createUndoAction(parent: QObject | null, prefix = ''): QAction {
    return createHistoryAction(this, () => this.#active, parent, prefix, 'Undo');
  }

  createRedoAction(parent: QObject | null, prefix = ''): QAction {
    return createHistoryAction(this, () => this.#active, parent, prefix, 'Redo');
  }
}
