// Keeps a form's texts in the application's language.
import { followLanguage } from '../translations/announce.js';
import { report } from '../util/errors.js';
import type { XmlElement } from '../util/xml.js';
import type { Build } from './build.js';
import { isTranslatable, readValue } from './values.js';

/** A place that holds one of the form's texts. `get` gives undefined once the place is gone. */
export interface FormText {
  property: XmlElement;
  get(): unknown;
  set(value: unknown): unknown;
}

export function noteText(property: XmlElement | undefined, build: Build, place: Omit<FormText, 'property'>): void {
  if (property?.children[0] && isTranslatable(property.children[0])) build.texts.push({ property, ...place });
}

/** A text that the user or the program has changed since the form set it stays as it is. */
export function retranslateOnLanguageChange(build: Build): void {
  const shownBy = (text: FormText): string => String(text.get());
  const states = build.texts.map((text) => ({
    text,
    translation: String(readValue(text.property, build)),
    shown: shownBy(text),
  }));
  if (!states.length) return;
  followLanguage(build.root, () => {
    if (!build.loader.isLanguageChangeEnabled()) return;
    // One text can change another, as an action's does its tool tip, so all are judged before any is set.
    const untouched = states.filter(({ text, shown }) => text.get() !== undefined && shownBy(text) === shown);
    for (const state of untouched) {
      try {
        const value = readValue(state.text.property, build);
        if (String(value) !== state.translation) state.text.set(value);
        state.translation = String(value);
      } catch (error) {
        report(error);
      }
    }
    for (const state of untouched) state.shown = shownBy(state.text);
  });
}
