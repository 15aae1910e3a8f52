// What is known of one locale. All QLocales that mean it share this.
import { LocaleDates } from './dates.js';
import { C, C_TAG, type Identity, lookUp, tagsOf } from './identity.js';
import { LocaleNumbers } from './numbers.js';
import { CURRENCIES, QUOTES, SIZE_UNITS } from './tables.js';

const RIGHT_TO_LEFT = /^(Adlm|Arab|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syrc|Thaa)$/;

export class LocaleData {
  static readonly #known = new Map<Identity, LocaleData>();

  static of(identity: Identity): LocaleData {
    if (!LocaleData.#known.has(identity)) LocaleData.#known.set(identity, new LocaleData(identity));
    return LocaleData.#known.get(identity)!;
  }

  readonly identity: Identity;
  readonly isC: boolean;
  readonly tags: string[];
  readonly shortestTag: string;
  /** The one for Intl and for widgets. It always has the territory. */
  readonly tag: string;
  #numbers: LocaleNumbers | undefined;
  #dates: LocaleDates | undefined;

  private constructor(identity: Identity) {
    this.identity = identity;
    this.isC = identity === C;
    this.tags = tagsOf(identity);
    this.shortestTag = this.tags.toSorted((a, b) => a.length - b.length)[0];
    this.tag = this.isC ? C_TAG : this.tags.findLast((tag) => tag.endsWith(`-${identity[2]}`))!;
  }

  numbers(): LocaleNumbers {
    return (this.#numbers ??= new LocaleNumbers(this.tag));
  }

  dates(): LocaleDates {
    return (this.#dates ??= new LocaleDates(this.tag, this.numbers()));
  }

  isRightToLeft(): boolean {
    return RIGHT_TO_LEFT.test(this.identity[1]);
  }

  /** Languages with a name of their own in a territory or script get that one, such as "American English". */
  nativeLanguageName(): string {
    if (this.isC) return '';
    const [language, script, territory] = this.identity;
    const names = new Intl.DisplayNames([this.tag, 'en'], { type: 'language' });
    const special = [territory, script].map((part) => names.of(`${language}-${part}`)!);
    return special.find((name) => !/[(（]/.test(name)) ?? names.of(language)!;
  }

  nativeTerritoryName(): string {
    return this.isC ? '' : new Intl.DisplayNames([this.tag, 'en'], { type: 'region' }).of(this.identity[2])!;
  }

  /** Its ISO code, its symbol if it has one, and its name. */
  currency(format: number): string {
    const code = new RegExp(`\\b${this.identity[2] || '-'}:(\\w+)`).exec(CURRENCIES)?.[1] ?? '';
    if (!code || !format) return code;
    if (format === 2) return new Intl.DisplayNames([this.tag, 'en'], { type: 'currency' }).of(code)!;
    const parts = new Intl.NumberFormat([this.tag, 'en'], { style: 'currency', currency: code }).formatToParts(1);
    return parts.find(({ type }) => type === 'currency')!.value.replace(code, '');
  }

  currencyDecimals(): number {
    const options = { style: 'currency', currency: this.currency(0) || 'USD' } as const;
    return new Intl.NumberFormat('en', options).resolvedOptions().maximumFractionDigits!;
  }

  quotes(): string {
    return this.isC ? `""''` : lookUp(QUOTES, [this.shortestTag, this.identity[0]]);
  }

  /** The unit of a power of 1,000, or with `isBinary` of 1,024. */
  sizeUnit(power: number, isBinary: boolean): string {
    if (!power) {
      const format = new Intl.NumberFormat([this.tag, 'en'], { style: 'unit', unit: 'byte', unitDisplay: 'long' });
      return format.formatToParts(100).find(({ type }) => type === 'unit')!.value;
    }
    const units = lookUp(SIZE_UNITS, [this.shortestTag, this.identity[0]]).split('|');
    return isBinary ? 'KMGTPE'[power - 1] + units[6].slice(1) : units[power - 1];
  }
}
