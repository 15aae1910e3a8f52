import { defineElements } from '../kernel/element/define.js';
import { QSlider } from '../widgets/inputs/slider.js';

defineElements(QSlider);

declare global {
  interface HTMLElementTagNameMap {
    'qt-slider': QSlider;
  }
}
