import type { QLocale } from '../core/locale/locale.js';
import { declareBuiltIn } from '../core/meta.js';
import { QObject } from '../core/object.js';
import { removeTranslator, translators } from '../core/translate.js';
import { warnOnce, wrong } from '../util/errors.js';
import { announceLanguage } from './announce.js';
import { type Catalog, keyOf, type Message, readCatalog } from './catalog.js';
import { fetchFirst, MissingFileError, pathsForLanguages, pathsForName, type TranslationFile } from './find-file.js';
import { pluralRuleOf } from './plurals.js';

/**
 * From context, to source text, to a translation or its plural forms. The context `*` serves where another has nothing.
 */
export type TranslationTable = Readonly<Record<string, Readonly<Record<string, string | readonly string[]>>>>;

const EMPTY: Catalog = { language: '', messages: [] };

/** Holds the texts of one language. `QApplication.installTranslator()` puts it to use. */
export class QTranslator extends QObject {
  static {
    declareBuiltIn(this, 'QTranslator');
  }

  #messages = new Map<string, Message>();
  #language = '';
  #formOf = pluralRuleOf('');
  #filePath = '';
  #errorString = '';
  /** Counts the loads, so that a slow one does not replace a later one. */
  #loads = 0;

  constructor(parent: QObject | null = null) {
    super(parent);
    this.destroyed.connect(() => removeTranslator(this));
  }

  /**
   * Reads a `.ts` or `.qm` file from a URL, a `:/` resource or a File. For `app_de_CH` it also tries `app_de` and
   * `app`. If it fails, the translator is empty and `errorString()` says why.
   */
  load(file: string | URL | Blob, directory?: string, delimiters?: string, suffix?: string): Promise<boolean>;
  /** Looks for `directory/name` + `prefix` + a language, for each of the locale's `uiLanguages()`. */
  load(locale: QLocale, name: string, prefix?: string, directory?: string, suffix?: string): Promise<boolean>;
  /** Replaces its texts. A table of the wrong shape throws, and changes nothing. */
  load(table: TranslationTable, language?: string): boolean;
  load(
    source: TranslationTable | QLocale | string | URL | Blob,
    ...[first = '', second = '', third = '', fourth = '']: (string | undefined)[]
  ): boolean | Promise<boolean> {
    if (typeof source === 'string' && /^\s*</.test(source)) return Promise.resolve(this.loadFromData(source));
    if (source instanceof Blob) {
      const path = (source as File).name ?? '';
      return this.#loadFile(source.arrayBuffer().then((buffer) => ({ path, bytes: new Uint8Array(buffer) })));
    }
    if (typeof source === 'string' || source instanceof URL)
      return this.#loadFile(fetchFirst(pathsForName(`${source}`, first, second || '_.', third)));
    if (typeof source?.uiLanguages === 'function')
      return this.#loadFile(fetchFirst(pathsForLanguages(source.uiLanguages(), first, second, third, fourth)));
    return this.#take({ language: first, messages: messagesOf(source as TranslationTable) });
  }

  /** Reads the text or the bytes of a `.ts` file, or the bytes of a `.qm` file. */
  loadFromData(data: string | ArrayBuffer | ArrayBufferView): boolean {
    if (typeof data !== 'string' && !(data instanceof ArrayBuffer) && !ArrayBuffer.isView(data))
      wrong('the text or the bytes of a translation file', data, 'QTranslator.loadFromData()');
    return this.#read(data, '');
  }

  /** Empty where it has no translation. `n` picks the plural form. */
  translate(context: string, source: string, disambiguation?: string | null, n = -1): string {
    const messages = this.#messages;
    const message =
      messages.get(keyOf(context, source, disambiguation ?? '')) ??
      messages.get(keyOf(context, source)) ??
      messages.get(keyOf('*', source));
    return message?.forms[message.isPlural ? this.#formOf(n) : 0] ?? '';
  }

  language(): string {
    return this.#language;
  }

  /** The file that `load()` found. */
  filePath(): string {
    return this.#filePath;
  }

  /** Why the last load failed. Qt has no such member. */
  errorString(): string {
    return this.#errorString;
  }

  isEmpty(): boolean {
    return !this.#messages.size;
  }

  /** @internal */
  _announce(): void {
    announceLanguage();
  }

  async #loadFile(request: Promise<TranslationFile>): Promise<boolean> {
    const load = ++this.#loads;
    const file = await request.catch((error: Error) => error);
    if (load !== this.#loads) return false;
    return file instanceof Error ? this.#fail(file, '') : this.#read(file.bytes, file.path);
  }

  #read(data: string | ArrayBuffer | ArrayBufferView, path: string): boolean {
    let catalog: Catalog;
    try {
      catalog = readCatalog(data);
    } catch (error) {
      return this.#fail(error as Error, path);
    }
    catalog.language ||= /_([a-z]{2,3}(?:_[A-Z]\w+)?)\.\w+$/.exec(path)?.[1] ?? '';
    return this.#take(catalog, path);
  }

  #fail(error: Error, path: string): false {
    this.#take(EMPTY);
    this.#errorString = (path && `${path.slice(0, 200)}: `) + error.message;
    // Having no file for a language is ordinary. A broken one would else go unnoticed.
    if (!(error instanceof MissingFileError)) warnOnce(`a translation was not loaded. ${this.#errorString}`);
    return false;
  }

  #take({ language, messages }: Catalog, path = ''): true {
    this.#loads++;
    this.#messages = new Map(messages.map((each) => [keyOf(each.context, each.source, each.disambiguation), each]));
    this.#language = language;
    this.#formOf = pluralRuleOf(language);
    this.#filePath = path;
    this.#errorString = '';
    if (translators.includes(this)) announceLanguage();
    return true;
  }
}

function messagesOf(table: TranslationTable): Message[] {
  return entriesOf(table, 'a table of contexts').flatMap(([context, texts]) =>
    entriesOf(texts, `a table of texts for "${context}"`).map(([source, text]) => {
      const forms = [text].flat();
      if (forms.some((form) => typeof form !== 'string'))
        wrong(`a text for "${source}" in "${context}"`, text, 'QTranslator.load()');
      return { context, source, disambiguation: '', forms, isPlural: Array.isArray(text) };
    }),
  );
}

function entriesOf<T>(table: Readonly<Record<string, T>>, expected: string): [string, T][] {
  const isTable = table && typeof table === 'object' && !Array.isArray(table);
  if (!isTable) wrong(expected, table, 'QTranslator.load()');
  if (table instanceof ArrayBuffer || ArrayBuffer.isView(table))
    wrong(`${expected} (bytes go to loadFromData())`, table, 'QTranslator.load()');
  return Object.entries(table);
}
