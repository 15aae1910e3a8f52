import { defineElements } from '../kernel/element/define.js';
import { QGraphicsView } from '../graphics/view/view.js';

defineElements(QGraphicsView);

declare global {
  interface HTMLElementTagNameMap {
    'qt-graphics-view': QGraphicsView;
  }
}
