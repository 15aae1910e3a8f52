// Which keys the browser's own controls need.
import * as Qt from '../../core/qt.js';
import { closestElement, matchesSelector } from '../../util/dom.js';
import { parentNodeOf } from '../state/widget-tree.js';
import { ALT, CTRL, META } from './chord.js';
import { isStandardChord } from './key-sequence.js';
import { type Stroke, types } from './key-translation.js';
import { isMac } from './platform.js';
import { StandardKey } from './standard-keys.js';

const BUTTON_INPUT = /^(button|submit|reset|image|file|color|checkbox|radio|range)$/;
const ONE_LINE_INPUT = /^(text|search|url|tel|email|password)$/;

function isEditor(element: Element): boolean {
  const name = element.localName;
  return name === 'input' || name === 'textarea' || name === 'select' || (element as HTMLElement).isContentEditable;
}

/** Whether the element is an input, textarea, select or editable one that edits with this key. */
export function editsWith(editor: Element, { key, modifiers, text, native }: Stroke): boolean {
  if (!isEditor(editor)) return false;
  const { type, readOnly, list, isContentEditable } = editor as HTMLInputElement;
  const isInput = editor.localName === 'input';
  const matches = (...keys: StandardKey[]): boolean => keys.some((each) => isStandardChord(key | modifiers, each));
  // Outside macOS, Alt with an arrow is for the browser's history.
  const moves = key >= Qt.Key.Key_Home && key <= Qt.Key.Key_PageDown && (isMac() || !(modifiers & (ALT | META)));
  const vertical = key === Qt.Key.Key_Up || key >= Qt.Key.Key_Down;

  if (isInput && BUTTON_INPUT.test(type)) return moves && (type === 'radio' || type === 'range');
  if (moves) return !(vertical && isInput && ONE_LINE_INPUT.test(type) && !list);
  if (matches(StandardKey.Copy, StandardKey.SelectAll)) return true;
  if (readOnly) return false;
  if (key === Qt.Key.Key_Return || key === Qt.Key.Key_Enter) return !isInput && !(modifiers & (CTRL | ALT | META));
  return (
    types(modifiers, text, native) ||
    key === Qt.Key.Key_Backspace ||
    key === Qt.Key.Key_Delete ||
    matches(StandardKey.Cut, StandardKey.Paste, StandardKey.Undo, StandardKey.Redo) ||
    (isContentEditable && matches(StandardKey.Bold, StandardKey.Italic, StandardKey.Underline))
  );
}

/** Whether the key presses a native button or follows a link. A shortcut comes before that, but no widget does. */
export function activatesWith(element: Element, key: number): boolean {
  const isReturn = key === Qt.Key.Key_Return || key === Qt.Key.Key_Enter;
  if (!isReturn && key !== Qt.Key.Key_Space) return false;
  const type = element.localName === 'input' ? (element as HTMLInputElement).type : '';
  return (
    matchesSelector(element, 'button,summary,a[href]') ||
    (BUTTON_INPUT.test(type) && !(isReturn && /^(ch|ra)/.test(type)))
  );
}

/** Whether the element is inside an editor with a keymap of its own, marked `data-qt-keys-first`. */
export function getsKeysFirst(element: Element): boolean {
  for (let node: Node | null = element; node; node = parentNodeOf((node as Element).getRootNode())) {
    if (closestElement(node as Element, '[data-qt-keys-first]')) return true;
  }
  return false;
}
