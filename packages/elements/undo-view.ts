import { defineElements } from '../kernel/element/define.js';
import { QUndoView } from '../widgets/item-widgets/undo-view.js';

defineElements(QUndoView);

declare global {
  interface HTMLElementTagNameMap {
    'qt-undo-view': QUndoView;
  }
}
