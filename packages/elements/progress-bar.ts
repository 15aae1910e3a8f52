import { defineElements } from '../kernel/element/define.js';
import { QProgressBar } from '../widgets/inputs/progress-bar.js';

defineElements(QProgressBar);

declare global {
  interface HTMLElementTagNameMap {
    'qt-progress-bar': QProgressBar;
  }
}
