import { defineElements } from '../kernel/element/define.js';
import { QEventInspector } from '../keyboard-tools/event-inspector.js';

defineElements(QEventInspector);

declare global {
  interface HTMLElementTagNameMap {
    'qt-event-inspector': QEventInspector;
  }
}
