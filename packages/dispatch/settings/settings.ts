import { loop } from '../../core/event-loop.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QObject } from '../../core/object.js';
import { shown, warnOnce, wrong } from '../../util/errors.js';
import type { ValueOf } from '../../util/types.js';
import type { QApplication } from '../application.js';
import { acceptsWrites, listItems, readItem, retryUnsaved, writeItem } from './storage.js';
import { readValue, writeValue } from './stored-values.js';

const Status = { NoError: 0, AccessError: 1, FormatError: 2 } as const;
const Format = { NativeFormat: 0, IniFormat: 1 } as const;
const Scope = { UserScope: 0, SystemScope: 1 } as const;
type Status = ValueOf<typeof Status>;
type Format = ValueOf<typeof Format>;
type Scope = ValueOf<typeof Scope>;

/** What the names of the items start with, by format and scope. */
const paths = [0, 1].map(() => ['cutelit.settings', 'cutelit.system-settings']);
let defaultFormat: Format = Format.NativeFormat;

/** A group, or an array with its current index. */
interface Level {
  name: string;
  isArray: boolean;
  index?: number;
  /** The size that is written when the array ends, where none was given. */
  countedSize?: number;
}

function checked<T>(value: T, table: Record<string, T>, what: string): T {
  return Object.values(table).includes(value) ? value : wrong(`a QSettings.${what}`, value, 'QSettings');
}

/** Slashes at the ends of a key and repeated ones do not count. */
function normalize(key: string): string {
  if (typeof key !== 'string') wrong('a key as text', key, 'QSettings');
  return key.split('/').filter(Boolean).join('/');
}

const distinct = (names: string[]): string[] => [...new Set(names)].sort();

/** Settings that outlast the page. Each key is an item of its own in localStorage, and is written at once. */
export class QSettings extends QObject {
  static readonly Status = Status;
  static readonly Format = Format;
  static readonly Scope = Scope;

  static {
    declareBuiltIn(this, 'QSettings', {});
  }

  static defaultFormat(): Format {
    return defaultFormat;
  }

  /** The format of the settings that are made without names. */
  static setDefaultFormat(format: Format): void {
    defaultFormat = checked(format, Format, 'Format');
  }

  /** Sets what the items' names start with, for the settings that are made from now on. */
  static setPath(format: Format, scope: Scope, path: string): void {
    if (typeof path !== 'string') wrong('a path as text', path, 'QSettings.setPath()');
    paths[checked(format, Format, 'Format')][checked(scope, Scope, 'Scope')] = path;
  }

  readonly #format: Format;
  readonly #scope: Scope = Scope.UserScope;
  readonly #organization: string = '';
  readonly #application: string = '';
  /** The start of the items' names: first where it writes, then the fallbacks. */
  readonly #places: string[];
  readonly #levels: Level[] = [];
  #status: Status = Status.NoError;
  #fallbacks = true;

  readonly #onRefusal = (): void => {
    this.#status ||= Status.AccessError;
  };

  /** Without names, it takes those of QApplication. */
  constructor(parent?: QObject | null);
  constructor(scope: Scope, parent?: QObject | null);
  constructor(organization: string, application?: string, parent?: QObject | null);
  constructor(scope: Scope, organization: string, application?: string, parent?: QObject | null);
  constructor(format: Format, scope: Scope, organization: string, application?: string, parent?: QObject | null);
  constructor(fileName: string, format: Format, parent?: QObject | null);
  constructor(...args: unknown[]) {
    super(args.find((each) => each instanceof QObject) ?? null);
    const names = args.filter((each) => typeof each === 'string');
    const numbers = args.filter((each) => typeof each === 'number');
    for (const each of args) {
      const isKnown = typeof each === 'string' || typeof each === 'number' || each instanceof QObject;
      if (!isKnown && each !== null && each !== undefined) wrong('a name, scope, format or parent', each, 'QSettings');
    }
    if (typeof args[0] === 'string' && numbers.length) {
      this.#format = checked(numbers[0] as Format, Format, 'Format');
      this.#places = [`cutelit.settings-file/${encodeURIComponent(args[0])}/`];
      return;
    }
    const app = loop.application as QApplication | null;
    this.#scope = checked((numbers.pop() ?? Scope.UserScope) as Scope, Scope, 'Scope');
    this.#format = checked((numbers.pop() ?? (names.length ? 0 : defaultFormat)) as Format, Format, 'Format');
    this.#organization = names[0] ?? (app?.organizationName || app?.organizationDomain || '');
    this.#application = (names.length ? names[1] : app?.applicationName) ?? '';
    if (!this.#organization) {
      warnOnce('QSettings has no organization. Pass one, or call QApplication.setOrganizationName() first.');
      this.#onRefusal();
    }
    const organization = encodeURIComponent(this.#organization || 'Unknown Organization');
    const applications = [...new Set([encodeURIComponent(this.#application), ''])];
    this.#places = paths[this.#format]
      .slice(this.#scope)
      .flatMap((path) => applications.map((application) => `${path}/${organization}/${application}/`));
  }

  organizationName(): string {
    return this.#organization;
  }

  applicationName(): string {
    return this.#application;
  }

  format(): Format {
    return this.#format;
  }

  scope(): Scope {
    return this.#scope;
  }

  /** An item's name in localStorage is this, a slash and its key. */
  fileName(): string {
    return this.#places[0].slice(0, -1);
  }

  /** The first error that this object has met. */
  status(): Status {
    return this.#status;
  }

  isWritable(): boolean {
    return acceptsWrites(this.#onRefusal);
  }

  /** Offers storage again what it has refused. Everything else is stored already. */
  sync(): void {
    retryUnsaved(this.#onRefusal);
  }

  fallbacksEnabled(): boolean {
    return this.#fallbacks;
  }

  /** Whether a key that is missing is looked for in the organization's settings, and then in the system scope. */
  setFallbacksEnabled(enabled: boolean): void {
    this.#fallbacks = !!enabled;
  }

  setValue(key: string, value: unknown): void {
    if (!normalize(key)) wrong('a key that is not empty', key, 'QSettings.setValue()');
    writeItem(this.#places[0] + this.#fullKey(key), writeValue(value), this.#onRefusal);
  }

  /** The value, with the type that it was stored with. A key that is missing or damaged gives the default. */
  value<T = unknown>(key: string): T | undefined;
  value<T>(key: string, defaultValue: T): T;
  value(key: string, defaultValue?: unknown): unknown {
    const text = this.#find(key);
    const value = text === null ? undefined : readValue(text);
    if (text !== null && value === undefined) {
      warnOnce(`QSettings: the value of ${shown(this.#fullKey(key))} is damaged, or from a newer version.`);
      this.#status ||= Status.FormatError;
    }
    return value === undefined ? defaultValue : value;
  }

  contains(key: string): boolean {
    return this.#find(key) !== null;
  }

  /** Removes a key and the keys under it. An empty key stands for the current group. */
  remove(key: string): void {
    this.#removeTree(normalize(this.#fullKey(key)));
  }

  /** Removes every key, whatever the current group is. Those of the fallbacks stay. */
  clear(): void {
    this.#removeTree('');
  }

  /** The keys in and under the current group, sorted. */
  allKeys(): string[] {
    return distinct(this.#searched().flatMap((place) => listItems(place + this.#fullKey(''), this.#onRefusal)));
  }

  /** The keys directly in the current group. */
  childKeys(): string[] {
    return this.allKeys().filter((key) => !key.includes('/'));
  }

  /** The groups directly in the current group. */
  childGroups(): string[] {
    return distinct(this.allKeys().flatMap((key) => (key.includes('/') ? key.split('/', 1) : [])));
  }

  group(): string {
    return this.#levels
      .flatMap(({ name, index }) => [name, index === undefined ? '' : `${index + 1}`])
      .filter(Boolean)
      .join('/');
  }

  /** Puts `prefix` before every key, until `endGroup()`. */
  beginGroup(prefix: string): void {
    this.#levels.push({ name: normalize(prefix), isArray: false });
  }

  endGroup(): void {
    this.#end(false);
  }

  /** Returns the array's size. */
  beginReadArray(prefix: string): number {
    this.#levels.push({ name: normalize(prefix), isArray: true });
    return Math.trunc(Number(this.value('size', 0))) || 0;
  }

  /** Without a size, the highest index that is set decides it. */
  beginWriteArray(prefix: string, size = -1): void {
    if (!Number.isInteger(size)) wrong('a whole number', size, 'QSettings.beginWriteArray()');
    this.#levels.push({ name: normalize(prefix), isArray: true, countedSize: size < 0 ? 0 : undefined });
    if (size < 0) this.remove('size');
    else this.setValue('size', size);
  }

  /** Makes the keys refer to that entry of the array, counted from 0. */
  setArrayIndex(index: number): void {
    if (!Number.isInteger(index)) wrong('a whole number', index, 'QSettings.setArrayIndex()');
    const level = this.#levels.at(-1);
    if (!level?.isArray)
      return warnOnce('QSettings.setArrayIndex() needs beginReadArray() or beginWriteArray() first.');
    level.index = Math.max(index, 0);
    if (level.countedSize !== undefined) level.countedSize = Math.max(level.countedSize, level.index + 1);
  }

  endArray(): void {
    const level = this.#end(true);
    if (level?.countedSize !== undefined) this.setValue(`${level.name}/size`, level.countedSize);
  }

  #end(isArray: boolean): Level | undefined {
    const level = this.#levels.pop();
    const kind = isArray ? 'Array' : 'Group';
    if (level?.isArray !== isArray) warnOnce(`QSettings.end${kind}() has no ${kind.toLowerCase()} to end.`);
    return level;
  }

  #fullKey(key: string): string {
    const group = this.group();
    return (group && `${group}/`) + normalize(key);
  }

  #searched(): string[] {
    return this.#fallbacks ? this.#places : this.#places.slice(0, 1);
  }

  #find(key: string): string | null {
    const fullKey = this.#fullKey(key);
    for (const place of this.#searched()) {
      const text = readItem(place + fullKey, this.#onRefusal);
      if (text !== null) return text;
    }
    return null;
  }

  #removeTree(key: string): void {
    const name = this.#places[0] + key;
    const prefix = key ? `${name}/` : name;
    for (const rest of listItems(prefix, this.#onRefusal)) writeItem(prefix + rest, null, this.#onRefusal);
    if (key) writeItem(name, null, this.#onRefusal);
  }
}
