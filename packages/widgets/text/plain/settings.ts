// The edit's properties as CodeMirror's extensions.
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightWhitespace, lineNumbers, placeholder } from '@codemirror/view';
import * as Qt from '../../../core/qt.js';
import { TextOptionFlag, WrapMode } from '../../../paint/text-option.js';
import type { ViewHost } from '../view.js';
import { drawnCursor } from './cursors.js';

/** The properties that only QPlainTextEdit has. */
export interface PlainProperties {
  lineWrapMode: number;
  lineNumbers: boolean;
  centerOnScroll: boolean;
  extensions: Extension;
}

export type PlainHost = ViewHost & { readonly widget: PlainProperties };

/** A base theme, so that a theme among the user's extensions comes first. */
const look = EditorView.baseTheme({
  '&.cm-editor .cm-gutters': {
    color: 'var(--gutter-text)',
    backgroundColor: 'var(--gutter)',
    borderColor: 'var(--gutter-border)',
  },
});

/** Plain values, so that two of them can be compared. */
export interface Settings {
  enabled: boolean;
  readOnly: boolean;
  required: boolean;
  placeholderText: string;
  wraps: boolean;
  numbers: boolean;
  flags: number;
  alignment: string;
  direction: string;
  /** The CSS width of the cursor, or '' where it is left to the browser. */
  cursor: string;
  extensions: Extension;
}

export function settingsOf({ widget, buffer: { option } }: PlainHost): Settings {
  const { enabled, readOnly, wordWrapMode } = widget;
  const { AlignRight, AlignHCenter } = Qt.AlignmentFlag;
  const movesByKeys = widget.textInteractionFlags & Qt.TextInteractionFlag.TextSelectableByKeyboard;
  return {
    enabled,
    readOnly,
    required: widget.required,
    placeholderText: widget.placeholderText,
    wraps: !!widget.lineWrapMode && wordWrapMode !== WrapMode.NoWrap && wordWrapMode !== WrapMode.ManualWrap,
    numbers: widget.lineNumbers,
    flags: option.flags(),
    alignment: option.alignment() & AlignRight ? 'end' : option.alignment() & AlignHCenter ? 'center' : 'start',
    direction: ['ltr', 'rtl', ''][option.textDirection()],
    cursor: !movesByKeys
      ? ''
      : widget.overwriteMode && !readOnly
        ? '1ch'
        : widget.cursorWidth > (readOnly ? 0 : 1)
          ? `${widget.cursorWidth}px`
          : '',
    extensions: widget.extensions,
  };
}

export function extensionsFor(settings: Settings, caret: () => number): Extension {
  const { enabled, readOnly, required, placeholderText, flags, direction, cursor } = settings;
  return [
    look,
    EditorView.editable.of(enabled && !readOnly),
    EditorState.readOnly.of(readOnly),
    EditorView.contentAttributes.of({
      part: 'field',
      style: `text-align: ${settings.alignment}`,
      ...(enabled ? { tabindex: '0' } : { 'aria-disabled': 'true' }),
      ...(required && { 'aria-required': 'true' }),
      ...(direction && { dir: direction }),
      ...(flags & TextOptionFlag.SuppressColors && { class: 'colorless' }),
    }),
    settings.wraps ? EditorView.lineWrapping : EditorView.editorAttributes.of({ class: 'unwrapped' }),
    placeholderText ? placeholder(placeholderText) : [],
    settings.numbers ? lineNumbers() : [],
    flags & TextOptionFlag.ShowTabsAndSpaces ? highlightWhitespace() : [],
    cursor
      ? [
          drawnCursor(caret, 'cursor'),
          EditorView.editorAttributes.of({ class: 'own-cursor', style: `--cursor: ${cursor}` }),
        ]
      : [],
    settings.extensions,
  ];
}
