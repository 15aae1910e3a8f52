// Hidden blocks change the height of the text, so CodeMirror has to know them all, not only those in sight.
import { type ChangeSet, type EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { TextBuffer } from '../document/text-buffer.js';

const HIDDEN = Decoration.replace({ block: true });
const setHidden = StateEffect.define<DecorationSet>();

export const hiddenBlocks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (ranges, { effects, changes }) =>
    effects.find((effect) => effect.is(setHidden))?.value ?? ranges.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export function touchesHidden(state: EditorState, changes: ChangeSet): boolean {
  let touches = false;
  changes.iterChangedRanges((from, to) => state.field(hiddenBlocks).between(from, to, () => void (touches = true)));
  return touches;
}

/** The effect that hides what the document hides. */
export function hideBlocks({ store, hidden }: TextBuffer): StateEffect<DecorationSet> {
  for (const data of hidden) if (!data.leaf) hidden.delete(data);
  const numbers = Int32Array.from(hidden, (data) => store.numberOf(data)).sort();
  const ranges = [];
  for (let first = 0, last = 0; first < numbers.length; first = ++last) {
    while (numbers[last + 1] === numbers[last] + 1) last++;
    ranges.push(HIDDEN.range(store.line(numbers[first]).from, store.line(numbers[last]).to));
  }
  return setHidden.of(Decoration.set(ranges));
}
