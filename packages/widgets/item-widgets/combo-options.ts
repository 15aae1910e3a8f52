import * as Qt from '../../core/qt.js';
import { DEFAULT_FLAGS, FLAGS } from '../../models/standard-item.js';
import type { QComboBox } from './combo-box.js';
import { separator, type Values } from './combo-items.js';

/** Keeps a combo box's items equal to the `<option>` and `<hr>` elements inside it, if it has any. */
export class ComboOptions {
  /** A value that was set before its option was there. */
  wanted: string | undefined;
  readonly #box: QComboBox;
  readonly #observer = new MutationObserver(() => this.read());
  #last = '[]';
  #hasRead = false;

  constructor(box: QComboBox) {
    this.#box = box;
    this.#observer.observe(box, {
      childList: true,
      characterData: true,
      subtree: true,
      attributeFilter: ['value', 'label', 'disabled'],
    });
    box.addController({ hostConnected: () => this.read() });
  }

  /** Reads now what would be read later, since a framework sets the current item right after it adds the options. */
  catchUp(): void {
    if (this.#observer.takeRecords().length || !this.#hasRead) this.read();
  }

  read(): void {
    this.#hasRead = true;
    const box = this.#box;
    const items = this.#elements().map(valuesOf);
    const summary = JSON.stringify(items.map((values) => [...values]));
    if (summary === this.#last) return;
    const kept = this.wanted ?? (box.currentIndex >= 0 ? box.value : undefined);
    const before = [box.currentIndex, box.currentText] as const;
    this.#last = summary;
    const blocked = box.blockSignals(true);
    box.clear();
    box._items.insert(0, items);
    this.reset();
    if (kept !== undefined && (box.editable || box._rowOfValue(kept) >= 0)) box.value = kept;
    box.blockSignals(blocked);
    if (box.currentIndex !== before[0]) box.currentIndexChanged.emit(box.currentIndex);
    if (box.currentText !== before[1]) box.currentTextChanged.emit(box.currentText);
  }

  /** Goes to the item that the HTML names. */
  reset(): void {
    const box = this.#box;
    const selected = this.#elements().findIndex((element) => element.hasAttribute('selected'));
    const [index, text, value] = ['current-index', 'current-text', 'value'].map(
      (name) => box.getAttribute(name) ?? box.getAttribute(name.replace('-', '')),
    );
    box.currentIndex = selected >= 0 || box.placeholderText ? selected : box._items.enabledFrom(0, 1);
    if (index !== null && !Number.isNaN(+index)) box.currentIndex = +index;
    if (text !== null) box.currentText = text;
    if (value !== null) box.value = value;
  }

  #elements(): Element[] {
    return [...this.#box.querySelectorAll('option, hr')];
  }
}

function valuesOf(element: Element): Values {
  if (!(element instanceof HTMLOptionElement)) return separator();
  const values: Values = new Map([[Qt.ItemDataRole.DisplayRole, element.label]]);
  if (element.hasAttribute('value')) values.set(Qt.ItemDataRole.UserRole, element.value);
  if (element.closest('option[disabled], optgroup[disabled]'))
    values.set(FLAGS, DEFAULT_FLAGS & ~Qt.ItemFlag.ItemIsEnabled);
  return values;
}
