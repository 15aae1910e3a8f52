import { QCommandPalette } from '../keyboard-tools/command-palette.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QCommandPalette);

declare global {
  interface HTMLElementTagNameMap {
    'qt-command-palette': QCommandPalette;
  }
}
