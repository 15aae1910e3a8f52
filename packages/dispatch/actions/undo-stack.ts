import { bool, int, type Members, readOnly } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import { QObject } from '../../core/object.js';
import { wrong } from '../../util/errors.js';
import type { QAction } from './action.js';
import { createHistoryAction, groupOf, undoSignals } from './undo-actions.js';
import { QUndoCommand } from './undo-command.js';
import type { QUndoGroup } from './undo-group.js';

const members = {
  /** How many commands are kept, or 0 for all. A change takes effect at the next push. */
  undoLimit: int(),
  canUndo: readOnly<boolean>(),
  canRedo: readOnly<boolean>(),
  undoText: readOnly<string>(),
  redoText: readOnly<string>(),
  /** Whether the stack is where `setClean()` marked it. */
  clean: readOnly<boolean, 'isClean'>('isClean'),
  /** Whether it is the active stack of its group, or in none. */
  active: bool(true, 'isActive'),
  ...undoSignals,
};

export interface QUndoStack extends Members<typeof members> {}

/** A history of commands. A command that throws leaves the history where it was. */
export class QUndoStack extends QObject {
  static {
    declareBuiltIn(this, 'QUndoStack', members);
  }

  #commands: QUndoCommand[] = [];
  /** The macros being composed, outermost first. */
  #macros: QUndoCommand[] = [];
  #index = 0;
  #cleanIndex = 0;

  constructor(parent: QObject | null = null) {
    super(parent);
    if (parent?.inherits('QUndoGroup')) (parent as QUndoGroup).addStack(this);
  }

  get active(): boolean {
    return !groupOf.has(this) || groupOf.get(this)!.activeStack() === this;
  }
  set active(active: boolean) {
    if (active || this.active) groupOf.get(this)?.setActiveStack(active ? this : null);
  }

  get canUndo(): boolean {
    return !this.#macros.length && this.#index > 0;
  }

  get canRedo(): boolean {
    return !this.#macros.length && this.#index < this.count();
  }

  get undoText(): string {
    return this.canUndo ? this.#commands[this.#index - 1].actionText() : '';
  }

  get redoText(): string {
    return this.canRedo ? this.#commands[this.#index].actionText() : '';
  }

  /** Whether it stands where `setClean()` was called, which is usually where the document was saved. */
  get clean(): boolean {
    return !this.#macros.length && this.#index === this.#cleanIndex;
  }

  count(): number {
    return this.#commands.length;
  }

  /** How many of the commands are done. */
  index(): number {
    return this.#index;
  }

  /** -1 where the clean state can no longer be reached. */
  cleanIndex(): number {
    return this.#cleanIndex;
  }

  command(index: number): QUndoCommand | null {
    return this.#commands[index] ?? null;
  }

  text(index: number): string {
    return this.#commands[index]?.text() ?? '';
  }

  /** Does the command, and forgets those that were undone. */
  push(command: QUndoCommand): void {
    if (!(command instanceof QUndoCommand)) wrong('a QUndoCommand', command, 'push()');
    if (!command.isObsolete()) command.redo();
    const macro = this.#macros.at(-1);
    const wasClean = this.clean;
    const hadUndone = this.canRedo;
    if (!macro) this.#dropUndone();
    const list = macro?._children ?? this.#commands;
    const last = list.at(-1);
    if (last && !wasClean && last.id() !== -1 && last.id() === command.id() && last.mergeWith(command)) {
      if (last.isObsolete()) list.pop();
    } else if (!command.isObsolete()) list.push(command);
    else if (!hadUndone) return;
    if (!macro) this.#settle(wasClean);
  }

  undo(): void {
    this.setIndex(this.#index - 1);
  }

  redo(): void {
    this.setIndex(this.#index + 1);
  }

  /** Undoes or redoes commands until `index` of them are done. */
  setIndex(index: number): void {
    if (!Number.isInteger(index)) wrong('a whole number', index, 'setIndex()');
    this.#refuseInMacro('move');
    const [count, before, wasClean] = [this.count(), this.#index, this.clean];
    try {
      for (let steps = Math.min(index, count) - before; steps > 0; steps--) this.#run(this.#index, 'redo');
      while (this.#index > Math.max(index, 0)) this.#run(this.#index - 1, 'undo');
    } finally {
      if (this.#index !== before || this.count() !== count) this.#announce(wasClean);
    }
  }

  setClean(): void {
    this.#refuseInMacro('be marked clean');
    this.#markClean(this.#index);
  }

  /** Forgets the clean state, as when the file has gone. */
  resetClean(): void {
    this.#markClean(-1);
  }

  /** Forgets every command without undoing it. */
  clear(): void {
    if (!this.count()) return;
    const wasClean = this.clean;
    this.#commands = [];
    this.#macros = [];
    this.#index = this.#cleanIndex = 0;
    this.#announce(wasClean);
  }

  /** What is pushed until `endMacro()` becomes one command. Macros nest. */
  beginMacro(text: string): void {
    const macro = new QUndoCommand(text, this.#macros.at(-1));
    if (this.#macros.push(macro) > 1) return;
    this.#dropUndone();
    this.#commands.push(macro);
    this.#announceSteps();
  }

  /** Ends the group of commands that `beginMacro()` began, which is undone as one. */
  endMacro(): void {
    if (!this.#macros.pop()) throw new Error('endMacro() has no beginMacro() before it');
    if (!this.#macros.length) this.#settle(this.#index === this.#cleanIndex);
  }

  /** An action that undoes, whose text and state follow the stack. Give it a shortcut yourself. */
  createUndoAction(parent: QObject | null, prefix = ''): QAction {
    return createHistoryAction(this, () => this, parent, prefix, 'Undo');
  }

  createRedoAction(parent: QObject | null, prefix = ''): QAction {
    return createHistoryAction(this, () => this, parent, prefix, 'Redo');
  }

  #refuseInMacro(what: string): void {
    if (this.#macros.length) throw new Error(`A QUndoStack cannot ${what} inside a macro: call endMacro() first`);
  }

  #run(index: number, method: 'undo' | 'redo'): void {
    const command = this.#commands[index];
    if (!command.isObsolete()) command[method]();
    this.#index = method === 'redo' && !command.isObsolete() ? index + 1 : index;
    if (!command.isObsolete()) return;
    this.#commands.splice(index, 1);
    if (this.#cleanIndex > index) this.#cleanIndex = -1;
  }

  #dropUndone(): void {
    this.#commands.length = this.#index;
    if (this.#cleanIndex > this.#index) this.#cleanIndex = -1;
  }

  #markClean(index: number): void {
    const wasClean = this.clean;
    this.#cleanIndex = index;
    markChanged(this);
    if (this.clean !== wasClean) this.cleanChanged.emit(this.clean);
  }

  /** Counts every command as done, within the limit. */
  #settle(wasClean: boolean): void {
    const excess = this.undoLimit > 0 ? Math.max(0, this.count() - this.undoLimit) : 0;
    this.#commands.splice(0, excess);
    this.#cleanIndex = Math.max(-1, this.#cleanIndex - excess);
    this.#index = this.count();
    this.#announce(wasClean);
  }

  #announce(wasClean: boolean): void {
    this.indexChanged.emit(this.#index);
    this.#announceSteps();
    if (this.clean !== wasClean) this.cleanChanged.emit(this.clean);
  }

  #announceSteps(): void {
    markChanged(this);
    this.canUndoChanged.emit(this.canUndo);
    this.undoTextChanged.emit(this.undoText);
    this.canRedoChanged.emit(this.canRedo);
    this.redoTextChanged.emit(this.redoText);
  }
}
