import { QProgressBar } from '../widgets/inputs/progress-bar.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QProgressBar);

declare global {
  interface HTMLElementTagNameMap {
    'qt-progress-bar': QProgressBar;
  }
}
