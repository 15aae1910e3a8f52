import type { QLocale } from '../../core/locale/locale.js';
import { type Members, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QObject } from '../../core/object.js';
import { State, type Validation } from '../shared/validation.js';

const members = {
  /** Emitted when a property has changed that bears on what is valid. */
  changed: signal(),
};

export interface QValidator extends Members<typeof members> {}

/** Judges text as it is typed. Subclass it and override `validate()`. */
export abstract class QValidator extends QObject {
  /** `Intermediate` is a text that is not valid yet, but that more typing could make so. */
  static readonly State = State;

  static {
    declareBuiltIn(this, 'QValidator', members);
  }

  #locale: string | undefined;

  /** Returns a state, or the state together with a changed text and cursor position. */
  abstract validate(input: string, position: number): Validation;

  /** Returns the text, mended if it can be. It is asked when editing ends on text that is not acceptable. */
  fixup(input: string): string {
    return input;
  }

  /** A language tag such as `de-CH`. Until it is set, the page's language serves. */
  locale(): string | undefined {
    return this.#locale;
  }

  setLocale(locale: QLocale | string | undefined): void {
    this.#locale = Intl.getCanonicalLocales(locale?.toString())[0];
    this.changed.emit();
  }
}
