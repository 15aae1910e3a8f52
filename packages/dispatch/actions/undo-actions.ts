// What an undo stack and an undo group have in common.
import { type Members, signal } from '../../core/members.js';
import type { QObject } from '../../core/object.js';
import { translate } from '../../core/translate.js';
import { QAction } from './action.js';
import type { QUndoGroup } from './undo-group.js';
import type { QUndoStack } from './undo-stack.js';

export const undoSignals = {
  indexChanged: signal<[index: number]>(),
  cleanChanged: signal<[clean: boolean]>(),
  canUndoChanged: signal<[canUndo: boolean]>(),
  canRedoChanged: signal<[canRedo: boolean]>(),
  undoTextChanged: signal<[text: string]>(),
  redoTextChanged: signal<[text: string]>(),
};

/** The group that each stack is in. Only the group writes it. */
export const groupOf = new WeakMap<QUndoStack, QUndoGroup>();

type History = QObject & Members<typeof undoSignals> & { undo(): void; redo(): void };

/** An action whose text and state follow the stack that `current` gives. */
export function createHistoryAction(
  history: History,
  current: () => QUndoStack | null,
  parent: QObject | null,
  prefix: string,
  verb: 'Undo' | 'Redo',
): QAction {
  const action = new QAction(parent);
  const method = verb === 'Undo' ? 'undo' : 'redo';
  const follow = (): void => {
    const text = current()?.[`${method}Text`];
    const pattern = prefix ? `${prefix} %1` : translate('QUndoStack', `${verb} %1`);
    action.text = text ? pattern.replace('%1', () => text) : prefix || translate('QUndoStack', verb);
    action.enabled = !!current()?.[`can${verb}`];
  };
  history[`can${verb}Changed`].connect(action, follow);
  action.triggered.connect(history, () => history[method]());
  follow();
  return action;
}
