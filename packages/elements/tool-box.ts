import { defineElements } from '../kernel/element/define.js';
import { QToolBox } from '../widgets/containers/tool-box.js';

defineElements(QToolBox);

declare global {
  interface HTMLElementTagNameMap {
    'qt-tool-box': QToolBox;
  }
}
