import { defineElements } from '../kernel/element/define.js';
import { QRubberBand } from '../widgets/display/rubber-band.js';

defineElements(QRubberBand);

declare global {
  interface HTMLElementTagNameMap {
    'qt-rubber-band': QRubberBand;
  }
}
