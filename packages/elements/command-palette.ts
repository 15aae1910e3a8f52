import { defineElements } from '../kernel/element/define.js';
import { QCommandPalette } from '../keyboard-tools/command-palette.js';

defineElements(QCommandPalette);

declare global {
  interface HTMLElementTagNameMap {
    'qt-command-palette': QCommandPalette;
  }
}
