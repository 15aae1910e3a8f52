import { send } from '../core/event-loop.js';
import { EventType } from '../core/event-type.js';
import { QEvent } from '../core/event.js';
import { declareBuiltIn, markChanged } from '../core/meta.js';
import { QObject } from '../core/object.js';
import { removeTranslator, translators } from '../core/translate.js';
import { wrong } from '../util/errors.js';

/** From context, to source text, to translation. The context `*` serves where another has nothing. */
export type TranslationTable = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** Holds the texts of one language. `QApplication.installTranslator()` puts it to use. */
export class QTranslator extends QObject {
  static {
    declareBuiltIn(this, 'QTranslator');
  }

  #contexts = new Map<string, Map<string, string>>();
  #language = '';

  constructor(parent: QObject | null = null) {
    super(parent);
    this.destroyed.connect(() => removeTranslator(this));
  }

  /** Replaces its texts. A table of the wrong shape throws, and changes nothing. */
  load(table: TranslationTable, language = ''): boolean {
    const contexts = entriesOf(table, 'a table of contexts').map(([context, texts]) => {
      const pairs = entriesOf(texts, `a table of texts for "${context}"`);
      for (const [source, text] of pairs) {
        if (typeof text !== 'string') wrong(`a text for "${source}" in "${context}"`, text, 'QTranslator.load()');
      }
      return [context, new Map(pairs)] as const;
    });
    this.#contexts = new Map(contexts);
    this.#language = language;
    if (translators.includes(this)) this._announce();
    return true;
  }

  /** Empty where it has no translation. */
  translate(context: string, source: string): string {
    return this.#contexts.get(context)?.get(source) ?? this.#contexts.get('*')?.get(source) ?? '';
  }

  language(): string {
    return this.#language;
  }

  isEmpty(): boolean {
    return ![...this.#contexts.values()].some((texts) => texts.size);
  }

  /** @internal */
  _announce(): void {
    if (globalThis.document) announceIn(document, new Set());
  }
}

function entriesOf<T>(table: Readonly<Record<string, T>>, expected: string): [string, T][] {
  if (!table || typeof table !== 'object' || Array.isArray(table)) wrong(expected, table, 'QTranslator.load()');
  return Object.entries(table);
}

/** Tells the widgets below `root`, and the hidden windows that they own. */
function announceIn(root: ParentNode, told: Set<QObject>): void {
  for (const element of root.querySelectorAll('*')) {
    if (element instanceof QObject) announceTo(element, told);
    else if (element.shadowRoot) announceIn(element.shadowRoot, told);
  }
}

function announceTo(object: QObject, told: Set<QObject>): void {
  if (told.has(object) || !object.isWidgetType()) return;
  told.add(object);
  send(object, new QEvent(EventType.LanguageChange));
  markChanged(object);
  for (const child of object.childObjects()) announceTo(child, told);
}
