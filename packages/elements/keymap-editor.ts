import { QKeymapEditor } from '../keyboard-tools/keymap-editor.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QKeymapEditor);

declare global {
  interface HTMLElementTagNameMap {
    'qt-keymap-editor': QKeymapEditor;
  }
}
