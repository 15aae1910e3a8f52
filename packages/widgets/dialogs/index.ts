export { QDialogButtonBox } from './dialog-button-box.js';
export { QDialog } from './dialog.js';
export { QMessageBox } from './message-box.js';
export { QInputDialog } from './input-dialog.js';
export { QKeySequenceEdit } from './key-sequence-edit.js';
export { QProgressDialog } from './progress-dialog.js';
