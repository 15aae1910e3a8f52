export { QActionEvent, QStatusTipEvent } from './action-events.js';
export { QActionGroup } from './action-group.js';
export { type ActionArguments, QAction } from './action.js';
export { QUndoCommand } from './undo-command.js';
export { QUndoStack } from './undo-stack.js';
export { QUndoGroup } from './undo-group.js';
