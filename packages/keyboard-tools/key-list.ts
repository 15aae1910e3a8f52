// What the tools' lists share: keys as key caps, searching, and a current row that the search field moves.
import { html } from 'lit';
import { translate } from '../core/translate.js';
import { type KeySequenceLike, QKeySequence } from '../dispatch/keys/key-sequence.js';
import type { KeyBinding } from '../dispatch/keys/key-table.js';
import { addPart } from '../kernel/element/parts.js';
import { focusElement } from '../kernel/focus/dom-focus.js';
import type { QWidget } from '../kernel/widget.js';
import { childElements, closestElement, isElement } from '../util/dom.js';
import { QLineEdit } from '../widgets/line-edit/line-edit.js';

export const tr = (text: string): string => translate('QKeyboardTools', text);

export function nativeText(keys: KeySequenceLike): string {
  return new QKeySequence(keys).toString(QKeySequence.SequenceFormat.NativeText);
}

export function renderKeys(list: readonly KeySequenceLike[]): unknown {
  const caps = (keys: KeySequenceLike): unknown[] =>
    [...new QKeySequence(keys)].map((chord) => html`<kbd>${nativeText(chord)}</kbd> `);
  return html`<span class="keys">${list.map((keys) => html`<kbd>${caps(keys)}</kbd>`)}</span>`;
}

/** Whether each word of the query is somewhere in the texts. */
export function matchesQuery(query: string, ...texts: string[]): boolean {
  const haystack = texts.join(' ').toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => haystack.includes(word));
}

export function addSearchField(host: QWidget, placeholder: string): QLineEdit {
  const field = addPart(host, new QLineEdit());
  field.placeholderText = field.accessibleName = tr(placeholder);
  field.textChanged.connect(() => host.requestUpdate());
  return field;
}

/** A list of options whose current one is moved from a search field, as in a combo box. */
export class SearchList<T> {
  readonly field: QLineEdit;
  readonly #host: QWidget;
  readonly #find: (query: string) => T[];
  #index = 0;

  constructor(host: QWidget, placeholder: string, find: (query: string) => T[]) {
    this.#host = host;
    this.#find = find;
    this.field = addSearchField(host, placeholder);
    this.field.textChanged.connect(() => (this.#index = 0));
    host.addController({ hostUpdated: () => this.#describe() });
  }

  current(): T | undefined {
    const items = this.#find(this.field.text);
    return items[Math.min(this.#index, items.length - 1)];
  }

  step(rows: number): void {
    this.select(Math.max(0, Math.min(this.#index + rows, this.#find(this.field.text).length - 1)));
  }

  select(index: number): void {
    this.#index = index;
    this.#host.repaint();
    this.#selected()?.scrollIntoView({ block: 'nearest' });
  }

  /** Makes the row of a mouse event the current one, and returns whether there was one. */
  selectAt(native: Event | null): boolean {
    const target = native?.composedPath()[0];
    const row = isElement(target) && closestElement(target, '[role=option]');
    if (row) this.select(childElements(row.parentNode!).indexOf(row));
    return !!row;
  }

  render(label: string, row: (item: T) => unknown): unknown {
    const items = this.#find(this.field.text);
    const current = Math.min(this.#index, items.length - 1);
    const option = (item: T, index: number): unknown =>
      html`<div part="row" role="option" aria-selected=${index === current}>${row(item)}</div>`;
    return html`${this.field}
      <div part="list" role="listbox" id="list" tabindex="-1" aria-label=${tr(label)} ?hidden=${!items.length}>
        ${items.map(option)}
      </div>
      <p class="muted empty" role="status" ?hidden=${items.length > 0}>${tr('Nothing matches.')}</p>`;
  }

  #selected(): Element | null {
    return this.#host.renderRoot.querySelector('[aria-selected=true]');
  }

  #describe(): void {
    Object.assign(focusElement(this.field)!, {
      role: 'combobox',
      ariaExpanded: String(!!this.#selected()),
      ariaControlsElements: [this.#host.renderRoot.querySelector('#list')],
      ariaActiveDescendantElement: this.#selected(),
    });
  }
}

/** The keys that move through a SearchList. */
export function listKeys<W>(listOf: (widget: W) => SearchList<unknown>): KeyBinding<W>[] {
  const steps: [keys: string, rows: number, description: string][] = [
    ['Down', 1, 'Go to the next command'],
    ['Up', -1, 'Go to the previous command'],
    ['PgDown', 10, 'Go ten commands on'],
    ['PgUp', -10, 'Go ten commands back'],
  ];
  return steps.map(([keys, rows, description]) => ({
    keys,
    description,
    command: (widget) => listOf(widget).step(rows),
  }));
}
