import { type CSSResultGroup, html, nothing, unsafeCSS } from 'lit';
import { dispatchFormEvent, formControl, isOnPart, type Parent, setHostAttribute } from '../../authoring/api.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { bool, int, type Members, signal } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import { translate } from '../../core/translate.js';
import { isDeadKey, type QKeyEvent } from '../../dispatch/events/key-event.js';
import type { QMouseEvent } from '../../dispatch/events/pointer-events.js';
import type { QFocusEvent } from '../../dispatch/events/widget-events.js';
import { isModifierKey, KEY_BITS, KEYPAD, SHIFT } from '../../dispatch/keys/chord.js';
import { keySequence, type KeySequenceLike, QKeySequence } from '../../dispatch/keys/key-sequence.js';
import { strokeOf } from '../../dispatch/keys/key-translation.js';
import { QSizePolicy, QWidget } from '../../kernel/index.js';
import { splitParent } from '../../util/arguments.js';
import styles from './key-sequence-edit.scss?inline';

const PAUSE_MILLISECONDS = 1000;
const POLICY = new QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed);

const members = {
  keySequence: keySequence(),
  clearButtonEnabled: bool(false, 'isClearButtonEnabled'),
  /** How many chords it records, from 1 to 4. */
  maximumSequenceLength: int(4),
  keySequenceChanged: signal<[sequence: QKeySequence]>(),
  editingFinished: signal(),
};

export interface QKeySequenceEdit extends Members<typeof members> {}

/** Records up to four chords, in place of letting them fire. A second's pause ends the recording, and so does Tab. */
export class QKeySequenceEdit extends formControl(QWidget) {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QKeySequenceEdit', members);
  }

  static override defaultSizePolicy(): QSizePolicy {
    return POLICY;
  }

  #most = 4;
  #sequence = new QKeySequence();
  /** The key that was pressed last, while it is recording. */
  #lastKey: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(parent?: Parent);
  constructor(sequence: KeySequenceLike, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, others] = splitParent(args);
    super(parent);
    this.focusPolicy = Qt.FocusPolicy.StrongFocus;
    if (others.length) this.keySequence = others[0] as QKeySequence;
  }

  get keySequence(): QKeySequence {
    return this.#sequence;
  }

  set keySequence(keys: KeySequenceLike) {
    this.#stop();
    if (this.#sequence.equals(keys)) return;
    this.#sequence = new QKeySequence(...([...new QKeySequence(keys)].slice(0, this.#most) as [number]));
    this.keySequenceChanged.emit(this.#sequence);
  }

  get maximumSequenceLength(): number {
    return this.#most;
  }

  set maximumSequenceLength(length: number) {
    if (length >= 1 && length <= 4) this.#most = length;
  }

  /** The web's spelling: the sequence as portable text. */
  get value(): string {
    return this.#sequence.toString();
  }

  set value(text: string) {
    this.keySequence = text;
  }

  clear(): void {
    this.keySequence = '';
  }

  override event(event: QEvent): boolean {
    if (event.type() !== EventType.ShortcutOverride) return super.event(event);
    event.accept();
    return true;
  }

  override keyPressEvent(event: QKeyEvent): void {
    const key = event.key();
    if (this.#lastKey === undefined) {
      this.clear();
      this.#lastKey = key;
    }
    if (isModifierKey(key) || isDeadKey(event) || !key || key === Qt.Key.Key_unknown) return;
    this.#lastKey = key;
    // macOS reports no release while Command is down, so the pause counts from the press too.
    this.#wait();
    if (event.isAutoRepeat() || this.#sequence.count() >= this.#most) return;
    this.#sequence = new QKeySequence(...([...this.#sequence, chordOf(event)] as [number, number]));
    markChanged(this);
  }

  override keyReleaseEvent(event: QKeyEvent): void {
    if (event.key() !== this.#lastKey) return;
    // As in Qt, only a single chord does not wait for the pause.
    if (this.#most === 1 && this.#sequence.count()) this.#finish();
    else this.#wait();
  }

  override mousePressEvent(event: QMouseEvent): void {
    if (!isOnPart(event, 'clear-button')) return;
    this.clear();
    this.#announce();
  }

  override focusOutEvent(event: QFocusEvent): void {
    if (event.reason() !== Qt.FocusReason.PopupFocusReason) this.#finish();
  }

  override formResetCallback(): void {
    this.keySequence = this.getAttribute('key-sequence') ?? '';
  }

  protected override render(): unknown {
    const isEmpty = this.#sequence.isEmpty();
    const keys = this.#sequence.toString(QKeySequence.SequenceFormat.NativeText);
    const prompt = translate('QKeySequenceEdit', 'Press shortcut');
    const goesOn = this.#lastKey !== undefined && this.#sequence.count() < this.#most;
    setHostAttribute(this, 'role', 'textbox');
    setHostAttribute(this, 'aria-placeholder', prompt);
    setHostAttribute(this, 'aria-disabled', !this.enabled || null);
    const clear =
      this.clearButtonEnabled && !isEmpty ? html`<span part="clear-button" aria-hidden="true">×</span>` : nothing;
    return html`<span part="text" class=${isEmpty ? 'empty' : nothing}
        >${isEmpty ? prompt : goesOn ? `${keys}, ...` : keys}</span
      >${clear}`;
  }

  override formValueCallback(): string | null {
    return this.value;
  }

  #wait(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#finish(), PAUSE_MILLISECONDS);
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#lastKey = undefined;
  }

  #announce(): void {
    dispatchFormEvent(this, 'input');
    dispatchFormEvent(this, 'change');
  }

  #finish(): void {
    const wasRecording = this.#lastKey !== undefined;
    this.#stop();
    markChanged(this);
    this.keySequenceChanged.emit(this.#sequence);
    this.editingFinished.emit();
    if (wasRecording) this.#announce();
  }
}

/** Shift alone is part of a symbol such as "!". With other modifiers it counts, and the key is named without it. */
function chordOf(event: QKeyEvent): number {
  const key = event.key();
  const modifiers = event.modifiers() & ~KEYPAD;
  const isSymbol = key > Qt.Key.Key_Space && key < Qt.Key.Key_Escape && !/\p{L}/u.test(String.fromCodePoint(key));
  if (!isSymbol || !(modifiers & SHIFT)) return key | modifiers;
  if (modifiers === SHIFT) return key;
  const native = event.nativeEvent();
  const readings = (native && strokeOf(native)?.candidates.flat()) || [];
  return readings.find((chord) => (chord & ~KEY_BITS) === modifiers && (chord & KEY_BITS) !== key) ?? key | modifiers;
}
