import {
  Annotation,
  ChangeSet,
  Compartment,
  EditorState,
  type Extension,
  type StateEffect,
  Text,
  Transaction,
} from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { drawnCursor } from './cursors.js';
import { formats, redraw } from './decorations.js';
import { Geometry, scrollsOnlyItself } from './geometry.js';
import { hiddenBlocks, hideBlocks, touchesHidden } from './hidden-blocks.js';
import { extensionsFor, type PlainHost, type Settings, settingsOf } from './settings.js';
import { StaleRanges } from './stale-ranges.js';

const fromDocument = Annotation.define<true>();
const configured = new Compartment();
const dropping = new Compartment();

/** A CodeMirror view, kept equal to the document. It listens to its window, so it lives only while it is in a page. */
export class Mirror {
  readonly view: EditorView;
  readonly geometry: Geometry;
  /** While an input method composes, its text is only in the view. */
  isComposing = false;
  readonly #host: PlainHost;
  readonly #stale = new StaleRanges();
  #settings: Settings;
  /** The document's length after the last edit that was noted. */
  #length: number;
  /** The whole text, if the last edit has brought it. That saves collecting it from the document. */
  #allLines: readonly string[] | undefined;
  #needsRedraw = true;
  #hidings = -1;
  /** What the user has changed in the view, and the document does not have yet. */
  #unsent: ChangeSet | undefined;
  /** How many of the document's next edits are the view's own. */
  #echoes = 0;

  constructor(host: PlainHost, parent: HTMLElement, more: Extension) {
    this.#host = host;
    this.#settings = settingsOf(host);
    this.#length = host.buffer.store.length;
    const extensions = [
      more,
      EditorState.lineSeparator.of('\n'),
      scrollsOnlyItself,
      hiddenBlocks,
      formats(host, () => this.isCurrent),
      dropping.of([]),
      configured.of(this.#extensions()),
    ];
    const { anchor, position: head } = host.caret;
    this.view = new EditorView({
      state: EditorState.create({ doc: this.#textOf(0, this.#length), selection: { anchor, head }, extensions }),
      parent,
      root: host.widget.shadowRoot!,
      dispatchTransactions: (transactions) => this.#onTransactions(transactions),
    });
    this.geometry = new Geometry(this.view);
  }

  destroy(): void {
    this.view.destroy();
    // CodeMirror measures text with one DOM range for all its views, which would keep this widget alive. This moves it.
    const spare = new EditorView({ doc: ' ', root: document.createElement('div').attachShadow({ mode: 'open' }) });
    spare.coordsAtPos(0);
    spare.destroy();
  }

  /** Whether the view has the document's text. */
  get isCurrent(): boolean {
    return this.#stale.isEmpty && !this.#unsent && !this.#echoes;
  }

  get hasOldSettings(): boolean {
    return Object.entries(settingsOf(this.#host)).some(
      ([name, value]) => value !== this.#settings[name as keyof Settings],
    );
  }

  edited(head: number, tail: number, lines?: readonly string[]): void {
    this.#allLines = head || tail || this.#echoes ? undefined : lines;
    const { length } = this.#host.buffer.store;
    if (this.#echoes) this.#echoes--;
    else this.#stale.add(head, this.#length - tail, length - tail - head);
    this.#length = length;
    this.#needsRedraw = true;
  }

  restyled(head: number, tail: number): void {
    const { from, to } = this.view.viewport;
    this.#needsRedraw ||= head <= to && this.#length - tail >= from;
  }

  /** Has the hidden blocks looked up again. */
  forgetHidden(): void {
    this.#hidings = -1;
  }

  showDropPlace(position: number | undefined): void {
    this.view.dispatch({
      effects: dropping.reconfigure(position === undefined ? [] : drawnCursor(() => position, 'drop-place')),
    });
  }

  /** Brings the text, the selection and the settings up to date, in one transaction. Returns whether there was any need. */
  catchUp(byUser: boolean): boolean {
    if (this.isComposing || this.#echoes || this.#unsent) return false;
    const [{ state }, { buffer, caret }] = [this.view, this.#host];
    const effects: StateEffect<unknown>[] = this.#needsRedraw ? [redraw.of(null)] : [];
    this.#needsRedraw = false;
    if (this.hasOldSettings) {
      this.#settings = settingsOf(this.#host);
      effects.push(redraw.of(null), configured.reconfigure(this.#extensions()));
    }
    let changes = this.#takeChanges(state.doc.length);
    if (changes.newLength !== buffer.store.length) changes = this.#replaceAll();
    if (this.#hidings !== buffer.hidings || touchesHidden(state, changes)) effects.push(hideBlocks(buffer));
    this.#hidings = buffer.hidings;
    const { anchor, head } = state.selection.main;
    const hasMoved = !changes.empty || anchor !== caret.anchor || head !== caret.position;
    if (!hasMoved && !effects.length) return false;
    const userEvent = changes.newLength > changes.length ? 'input.type' : 'delete';
    this.view.dispatch({
      changes,
      selection: hasMoved ? { anchor: caret.anchor, head: caret.position } : undefined,
      effects,
      annotations: [fromDocument.of(true), ...(byUser && !changes.empty ? [Transaction.userEvent.of(userEvent)] : [])],
      filter: false,
    });
    return true;
  }

  /** Makes what the user has done in the view an edit of the document. */
  send(): void {
    let [changes, selection] = [this.#unsent, this.view.state.selection.main];
    if (!changes) return;
    const host = this.#host;
    const missed = this.#takeChanges(changes.length);
    if (!missed.empty) {
      // The program has edited meanwhile. Both edits count, and the view is filled anew.
      selection = selection.map(missed.map(changes, true));
      changes = changes.map(missed);
      this.#stale.add(0, this.view.state.doc.length, this.#length);
    }
    const edits: [from: number, to: number, lines: string[]][] = [];
    changes.iterChanges((from, to, _start, _end, inserted) => edits.unshift([from, to, inserted.toJSON()]));
    host.userEdit(() => {
      const { caret, buffer } = host;
      const revision = buffer.store.revision + edits.length;
      const apply = (): void => {
        for (const [from, to, lines] of edits) {
          if (from !== caret.start || to !== caret.end) caret.select(from, to);
          caret.insertLines(lines);
        }
      };
      this.#unsent = undefined;
      this.#echoes = missed.empty ? edits.length : 0;
      try {
        // Only an edit outside a block joins the typing before it as one step to undo.
        if (edits.length > 1) buffer.edit(apply);
        else apply();
      } finally {
        this.#echoes = 0;
      }
      // A slot may have changed the text again.
      if (buffer.store.revision === revision) caret.select(selection.anchor, selection.head);
    });
  }

  #onTransactions(transactions: readonly Transaction[]): void {
    const { view } = this;
    const foreign = transactions.filter((each) => !each.annotation(fromDocument));
    for (const { changes, startState } of foreign.filter((each) => each.docChanged)) {
      this.#unsent = this.#unsent?.compose(changes) ?? changes;
      if (touchesHidden(startState, changes)) this.forgetHidden();
    }
    view.update(transactions);
    if (this.isComposing || !foreign.length) return;
    if (this.#unsent) return this.send();
    if (this.isCurrent && foreign.some((each) => each.selection)) {
      const { anchor, head } = view.state.selection.main;
      this.#host.userSelect(anchor, head);
    }
  }

  #extensions(): Extension {
    return extensionsFor(this.#settings, () => this.view.state.selection.main.head);
  }

  #takeChanges(length: number): ChangeSet {
    const changes = this.#stale
      .take()
      .map(({ from, to, start, end }) => ({ from, to, insert: this.#textOf(start, end) }));
    return changes.every(({ to }) => to <= length) ? ChangeSet.of(changes, length) : this.#replaceAll(length);
  }

  #replaceAll(length = this.view.state.doc.length): ChangeSet {
    return ChangeSet.of({ from: 0, to: length, insert: this.#textOf(0, this.#host.buffer.store.length) }, length);
  }

  /** The lines are the document's own strings, so the text is not held twice. */
  #textOf(from: number, to: number): Text {
    const { store } = this.#host.buffer;
    const all = this.#allLines;
    this.#allLines = undefined;
    if (all && to - from === store.length) return Text.of(all);
    const [first, last] = [store.lineAt(from), store.lineAt(to)];
    const [lines] = store.read(first.number, last.number + 1);
    lines[lines.length - 1] = last.text.slice(0, to - last.from);
    lines[0] = lines[0].slice(from - first.from);
    return Text.of(lines);
  }
}
