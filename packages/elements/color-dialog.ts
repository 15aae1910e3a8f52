import { defineElements } from '../kernel/element/define.js';
import { QColorDialog } from '../widgets/dialogs/color-dialog.js';

defineElements(QColorDialog);

declare global {
  interface HTMLElementTagNameMap {
    'qt-color-dialog': QColorDialog;
  }
}
