import { defineElements } from '../kernel/element/define.js';
import { QKeymapEditor } from '../keyboard-tools/keymap-editor.js';

defineElements(QKeymapEditor);

declare global {
  interface HTMLElementTagNameMap {
    'qt-keymap-editor': QKeymapEditor;
  }
}
