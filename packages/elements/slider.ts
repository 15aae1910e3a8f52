import { QSlider } from '../widgets/inputs/slider.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QSlider);

declare global {
  interface HTMLElementTagNameMap {
    'qt-slider': QSlider;
  }
}
