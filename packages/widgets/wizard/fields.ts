// A wizard's fields: names for properties of the widgets on its pages.
import { describeObject, isDestroyed } from '../../authoring/api.js';
import { Signal } from '../../core/index.js';
import type { QWidget } from '../../kernel/index.js';

/** A class's name, the property that holds its value, and the signal of a change. */
export type DefaultProperty = readonly [className: string, property: string, signal: string];

export const DEFAULT_PROPERTIES: readonly DefaultProperty[] = [
  ['QAbstractButton', 'checked', 'toggled'],
  ['QAbstractSlider', 'value', 'valueChanged'],
  ['QComboBox', 'currentIndex', 'currentIndexChanged'],
  ['QDateTimeEdit', 'dateTime', 'dateTimeChanged'],
  ['QLineEdit', 'text', 'textChanged'],
  ['QListWidget', 'currentRow', 'currentRowChanged'],
  ['QSpinBox', 'value', 'valueChanged'],
];

export class Field {
  readonly name: string;
  readonly isMandatory: boolean;
  readonly widget: QWidget;
  #property: string;
  #signal: string | Signal<never>;
  #initial: unknown;
  #connection: { disconnect(): unknown } | undefined;

  constructor(name: string, widget: QWidget, property: string, signal: string | Signal<never>) {
    this.isMandatory = name.endsWith('*');
    this.name = this.isMandatory ? name.slice(0, -1) : name;
    this.widget = widget;
    this.#property = property;
    this.#signal = signal;
  }

  get isAlive(): boolean {
    return !isDestroyed(this.widget);
  }

  get value(): unknown {
    return this.widget.property(this.#property);
  }

  set value(value: unknown) {
    this.widget.setProperty(this.#property, value);
  }

  /** Whether it differs from what it was at first, and any validator or mask accepts it. */
  get isFilled(): boolean {
    const value = this.value as { equals?(other: unknown): boolean } | null;
    const isInitial = value === this.#initial || !!value?.equals?.(this.#initial);
    return !isInitial && this.widget.property('acceptableInput') !== false;
  }

  /** Runs when its page is in a wizard, which knows the default properties. */
  attach(defaults: readonly DefaultProperty[], changed: () => void): void {
    const row = defaults.findLast(([className]) => this.widget.inherits(className));
    if (!this.#property && row) [, this.#property, this.#signal] = row;
    if (!this.#property) {
      throw new TypeError(
        `The field "${this.name}" needs a property: ${describeObject(this.widget)} has no default one. Name it in registerField().`,
      );
    }
    this.#initial = this.value;
    const signal: unknown =
      typeof this.#signal === 'string'
        ? Reflect.get(this.widget, this.#signal.replace(/^2|\(.*/g, '') || `${this.#property}Changed`)
        : this.#signal;
    if (this.#signal && !(signal instanceof Signal))
      throw new TypeError(`${describeObject(this.widget)} has no signal "${this.#signal as string}".`);
    if (this.isMandatory && signal instanceof Signal) this.#connection = signal.connect(changed);
  }

  detach(): void {
    this.#connection?.disconnect();
  }

  reset(): void {
    this.value = this.#initial;
  }
}
