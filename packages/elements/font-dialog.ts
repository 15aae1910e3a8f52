import { defineElements } from '../kernel/element/define.js';
import { QFontDialog } from '../widgets/dialogs/font-dialog.js';

defineElements(QFontDialog);

declare global {
  interface HTMLElementTagNameMap {
    'qt-font-dialog': QFontDialog;
  }
}
