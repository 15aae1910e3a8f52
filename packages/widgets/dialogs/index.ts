export { QDialog } from './dialog.js';
