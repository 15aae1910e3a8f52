// The native <input> that shows a line model, and feeds it what never arrives as a key.
import { measure, measureIn } from '../../authoring/api.js';
import { QRect } from '../../core/geometry.js';
import { markChanged } from '../../core/meta.js';
import { pasteByEvent } from '../../dispatch/clipboard.js';
import type { QLineEdit } from './line-edit.js';
import type { LineModel } from './line-model.js';

/** These need the focus. Autofill sends `input` without it. */
const EVENTS = ['beforeinput', 'compositionstart', 'compositionend', 'paste', 'selectionchange', 'select'];

const HINT_CHARACTERS = 15;

let ruler: CanvasRenderingContext2D | undefined;

export class LineField {
  readonly input = document.createElement('input');
  readonly #edit: QLineEdit;
  readonly #model: LineModel;
  /** What the input was last given. */
  #shown = '';
  #composing = false;

  constructor(edit: QLineEdit, model: LineModel) {
    this.#edit = edit;
    this.#model = model;
    this.input.part = 'field';
    this.input.spellcheck = false;
    this.input.size = HINT_CHARACTERS;
    this.input.addEventListener('input', this);
  }

  /** Gives the input the model's text and selection. A text set by code ends a composition. */
  show(text: string): void {
    const { input } = this;
    if (this.#composing && text === this.#shown) return;
    this.#composing = false;
    const isNew = input.value !== text;
    if (isNew) input.value = text;
    this.#shown = text;
    if (!this.#edit.hasFocus()) return;
    for (const type of EVENTS) input.addEventListener(type, this);
    // Safari would take the focus for a selection.
    if (!input.matches(':focus')) return;
    const { cursor, start, end } = this.#model.now;
    const [from, to] = start < end ? [start, end] : [cursor, cursor];
    // Setting what is already so would end a drag.
    if (!isNew && input.selectionStart === from && input.selectionEnd === to) return;
    input.setSelectionRange(from, to, cursor < to ? 'backward' : 'forward');
    this.#reveal(text.slice(0, cursor));
  }

  /** Takes over a selection that the mouse, a finger or assistive technology has made. */
  readSelection(): void {
    const { input } = this;
    const model = this.#model;
    if (this.#composing || !input.value || input.value !== this.#shown || !input.matches(':focus')) return;
    const [start, end] = [input.selectionStart!, input.selectionEnd!];
    if (start === end) {
      if (model.selected || start !== model.now.cursor) model.move(start);
    } else if (start !== model.now.start || end !== model.now.end) {
      model.separate();
      if (input.selectionDirection === 'backward') model.select(end, start);
      else model.select(start, end);
    }
  }

  handleEvent(event: Event): void {
    const { type, inputType, isComposing } = event as InputEvent;
    const edit = this.#edit;
    if (type === 'input') event.stopPropagation();
    this.readSelection();
    if (type === 'paste') pasteByEvent(event as ClipboardEvent, () => edit.readOnly || edit.paste());
    else if (type === 'compositionstart') this.#composing = true;
    else if (type === 'compositionend' || (type === 'input' && !isComposing)) this.#readText(inputType);
    else if (type === 'beforeinput' && /^history/.test(inputType)) {
      event.preventDefault();
      edit[inputType === 'historyUndo' ? 'undo' : 'redo']();
    }
  }

  /** Replays on the model what the browser has done to the input, so that mask, validator and history apply. */
  #readText(inputType?: string): void {
    const { value, selectionEnd } = this.input;
    const model = this.#model;
    const old = this.#shown;
    const from = model.selected ? model.now.start : model.now.cursor;
    let [start, end, valueEnd] = [0, old.length, value.length];
    while (end > 0 && valueEnd > selectionEnd! && old[end - 1] === value[valueEnd - 1])
      [end, valueEnd] = [end - 1, valueEnd - 1];
    while (start < Math.min(from, end, valueEnd) && old[start] === value[start]) start++;
    this.#composing = false;
    if (inputType === 'deleteContentBackward' && end - start < 2) this.#edit.backspace();
    else if (value !== old) {
      // With nothing shown, the input's positions say nothing about the text.
      if (old && start < end) model.select(start, end);
      else if (old) model.move(start);
      this.#edit._type(value.slice(start, valueEnd));
    }
    markChanged(this.#edit);
  }

  /** The boundary between characters that is nearest to an x in the edit. The text is taken to run in one direction. */
  positionAt(x: number): number {
    const { value } = this.input;
    const style = getComputedStyle(this.input);
    const [start, sign] = this.#origin(style);
    const stops = [...new Intl.Segmenter().segment(value)].map(({ index }) => index).concat(value.length);
    const widthTo = (stop: number): number => this.#widthOf(value.slice(0, stops[stop]), style);
    let [low, high] = [0, stops.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (widthTo(middle) + widthTo(middle + 1) < 2 * sign * (x - start)) low = middle + 1;
      else high = middle;
    }
    return stops[low];
  }

  rectAt(position: number): QRect {
    const style = getComputedStyle(this.input);
    const [start, sign] = this.#origin(style);
    const x = start + sign * this.#widthOf(this.input.value.slice(0, position), style);
    const { y, height } = measureIn(this.#edit, this.input);
    const line = Math.round(parseFloat(style.fontSize) * 1.25);
    return new QRect(Math.round(x) - 5, Math.round(y + (height - line) / 2), 10, line);
  }

  /** The x in the edit at which the text starts, and 1 or -1 for the way that it runs. */
  #origin(style: CSSStyleDeclaration): [x: number, sign: number] {
    const { input } = this;
    measure(this.#edit);
    const isMirrored = style.direction === 'rtl';
    const padding = parseFloat(style.paddingLeft);
    const width = this.#widthOf(input.value, style);
    const spare = input.clientWidth - padding - parseFloat(style.paddingRight) - width;
    const share = { center: 0.5, left: 0, right: 1, end: +!isMirrored }[style.textAlign] ?? +isMirrored;
    const indent = spare * (spare < 0 ? +isMirrored : share);
    const left = measureIn(this.#edit, input).x + input.clientLeft + padding + indent - input.scrollLeft;
    return isMirrored ? [left + width, -1] : [left, 1];
  }

  #widthOf(text: string, style: CSSStyleDeclaration): number {
    ruler ??= document.createElement('canvas').getContext('2d')!;
    ruler.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    return ruler.measureText(this.input.type === 'text' ? text : '•'.repeat(text.length)).width;
  }

  /** Browsers do not scroll to a caret that a script has placed. */
  #reveal(beforeCaret: string): void {
    const { input } = this;
    if (input.scrollWidth <= input.clientWidth) return;
    const style = getComputedStyle(input);
    const sign = style.direction === 'rtl' ? -1 : 1;
    const caret = this.#widthOf(beforeCaret, style);
    const room = input.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight) - 2;
    input.scrollLeft = sign * Math.min(caret, Math.max(sign * input.scrollLeft, caret - room));
  }
}
