import { QEventInspector } from '../keyboard-tools/event-inspector.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QEventInspector);

declare global {
  interface HTMLElementTagNameMap {
    'qt-event-inspector': QEventInspector;
  }
}
