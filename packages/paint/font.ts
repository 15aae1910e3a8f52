import { Value } from '../core/value.js';
import { optionalClass } from '../util/optional-classes.js';

const Weight = {
  Thin: 100,
  ExtraLight: 200,
  Light: 300,
  Normal: 400,
  Medium: 500,
  DemiBold: 600,
  Bold: 700,
  ExtraBold: 800,
  Black: 900,
} as const;
const Style = { StyleNormal: 0, StyleItalic: 1, StyleOblique: 2 } as const;
const StyleHint = {
  SansSerif: 0,
  Helvetica: 0,
  Serif: 1,
  Times: 1,
  TypeWriter: 2,
  Courier: 2,
  Decorative: 3,
  OldEnglish: 3,
  System: 4,
  AnyStyle: 5,
  Cursive: 6,
  Monospace: 7,
  Fantasy: 8,
} as const;
const StyleStrategy = {
  PreferDefault: 1,
  PreferBitmap: 2,
  PreferDevice: 4,
  PreferOutline: 8,
  ForceOutline: 16,
  PreferMatch: 32,
  PreferQuality: 64,
  PreferAntialias: 128,
  NoAntialias: 256,
  NoSubpixelAntialias: 2048,
  NoFontMerging: 32768,
} as const;
const Stretch = {
  AnyStretch: 0,
  UltraCondensed: 50,
  ExtraCondensed: 62,
  Condensed: 75,
  SemiCondensed: 87,
  Unstretched: 100,
  SemiExpanded: 112,
  Expanded: 125,
  ExtraExpanded: 150,
  UltraExpanded: 200,
} as const;
const Capitalization = { MixedCase: 0, AllUppercase: 1, AllLowercase: 2, SmallCaps: 3, Capitalize: 4 } as const;
const SpacingType = { PercentageSpacing: 0, AbsoluteSpacing: 1 } as const;
const HintingPreference = {
  PreferDefaultHinting: 0,
  PreferNoHinting: 1,
  PreferVerticalHinting: 2,
  PreferFullHinting: 3,
} as const;

const STYLES = ['normal', 'italic', 'oblique'];
const GENERICS = ['sans-serif', 'serif', 'monospace', 'fantasy', 'system-ui', '', 'cursive', 'monospace', 'fantasy'];

const DEFAULTS = {
  families: ['system-ui'] as readonly string[],
  /** Points, or if negative, pixels. */
  size: 9.75,
  weight: 400,
  style: 0,
  underline: false,
  overline: false,
  strikeOut: false,
  fixedPitch: false,
  kerning: true,
  stretch: 0,
  capitalization: 0,
  spacingType: 0,
  letterSpacing: 0,
  wordSpacing: 0,
  styleHint: 5,
  styleStrategy: 1,
  hinting: 0,
};
export type FontTraits = typeof DEFAULTS;

/** The traits that a CSS `font` shorthand gives. */
function parse(css: string): Partial<FontTraits> {
  const match = /^(.*?)([\d.]+)(px|pt|r?em)(?:\s*\/\s*\S+)?\s+(.+)/s.exec(css);
  if (!match) throw new TypeError(`Expected a QFont or a CSS font such as 'bold 12px serif', got '${css}'`);
  const [, before = '', size, unit, families = ''] = match;
  return {
    families: families.split(',').map((name) => name.trim().replace(/^["']|["']$|\\(?=.)/g, '')),
    size: +size! * (unit === 'pt' ? 1 : unit === 'px' ? 0.75 : 12),
    weight: /bold/.test(before) ? 700 : +(/\d+\b(?!deg)/.exec(before) ?? 400),
    style: /italic/.test(before) ? 1 : /oblique/.test(before) ? 2 : 0,
    ...(/small-caps/.test(before) && { capitalization: 3 }),
  };
}

let applicationFont: FontTraits | undefined;
let pageFont: FontTraits | undefined;

function defaults(): FontTraits {
  if (applicationFont) return applicationFont;
  if (!pageFont) {
    const css = globalThis.document && getComputedStyle(document.documentElement).getPropertyValue('--qt-font');
    pageFont = { ...DEFAULTS, ...(/\d(px|pt|em)\S*\s+\S/.test(css) && parse(css)) };
    queueMicrotask(() => (pageFont = undefined));
  }
  return pageFont;
}

function familyCss({ families, styleHint, fixedPitch }: FontTraits): string {
  const generic =
    GENERICS[styleHint] || (fixedPitch || /mono|courier|consol/i.test(`${families}`) ? 'monospace' : 'system-ui');
  // A font that has only a hint takes the hint's family.
  const names = families.filter((name) => name !== 'system-ui' || generic === name);
  return [...new Set([...names, generic])]
    .map((name) =>
      /^(sans[ -]?serif|sans)$/i.test(name) ? 'sans-serif' : /^[a-z][a-z-]*$/i.test(name) ? name : JSON.stringify(name),
    )
    .join(', ');
}

/** Every trait of a font, whether set or inherited. */
export let traitsOf: (font: QFont) => FontTraits;
/** The names of the traits that are set in a font. */
export let setTraitsOf: (font: QFont) => string[];
/** A copy of a font, whose unset traits read as those of a CSS `font` shorthand. They stay unset. */
export let inheritFont: (font: QFont | null, css: string | QFont) => QFont;
/** The font that a CSS `font` shorthand describes, with its traits set. A QFont is copied. */
export let toFont: (font: QFont | string) => QFont;

/** What unset traits read as, where nothing is inherited. Without it, that is the page's `--qt-font`. */
export function setDefaultFont(font: QFont | null): void {
  applicationFont = font ? traitsOf(font) : undefined;
}

export function pixelsOf({ size }: FontTraits): number {
  return size < 0 ? -size : size / 0.75;
}

/** A font. What is not set in it is inherited by the widget or painter that gets it. */
export class QFont extends Value {
  static readonly Weight = Weight;
  static readonly Style = Style;
  /** The kind of font to fall back on where the family is missing. */
  static readonly StyleHint = StyleHint;
  static readonly StyleStrategy = StyleStrategy;
  static readonly Stretch = Stretch;
  static readonly Capitalization = Capitalization;
  /** Whether letter spacing is in percent or in pixels. */
  static readonly SpacingType = SpacingType;
  static readonly HintingPreference = HintingPreference;

  static {
    traitsOf = (font) => ({ ...(font.#inherited ?? defaults()), ...font.#own });
    setTraitsOf = (font) => Object.keys(font.#own).sort();
    inheritFont = (font, css) => {
      const copy = new QFont(font ?? '');
      copy.#inherited = css instanceof QFont ? traitsOf(css) : { ...DEFAULTS, ...parse(css) };
      return copy;
    };
    toFont = (font) => {
      if (font instanceof QFont) return new QFont(font);
      const made = new QFont();
      made.#own = parse(font);
      return made;
    };
  }

  #own: Partial<FontTraits> = {};
  #inherited: FontTraits | undefined;

  constructor(family: string | readonly string[] | QFont = '', pointSize = -1, weight = -1, italic?: boolean) {
    super();
    if (family instanceof QFont) {
      this.#own = { ...family.#own };
      this.#inherited = family.#inherited;
      return;
    }
    this.setFamilies([family].flat());
    this.setPointSize(pointSize);
    this.setWeight(weight);
    if (italic !== undefined) this.setItalic(italic);
  }

  #get<Name extends keyof FontTraits>(name: Name): FontTraits[Name] {
    return (this.#own[name] ?? (this.#inherited ?? defaults())[name]) as FontTraits[Name];
  }

  family(): string {
    return this.#get('families')[0]!;
  }

  setFamily(family: string): void {
    this.setFamilies([family]);
  }

  families(): string[] {
    return [...this.#get('families')];
  }

  setFamilies(families: readonly string[]): void {
    if (families.some(Boolean)) this.#own.families = families.filter(Boolean);
    else delete this.#own.families;
  }

  /** -1 if the size was given in pixels. */
  pointSize(): number {
    return Math.round(this.pointSizeF());
  }

  pointSizeF(): number {
    return Math.max(this.#get('size'), -1);
  }

  /** A size that is not positive is ignored, as in Qt. */
  setPointSize(size: number): void {
    if (size > 0) this.#own.size = +size;
  }

  setPointSizeF(size: number): void {
    this.setPointSize(size);
  }

  /** -1 if the size was given in points. */
  pixelSize(): number {
    return this.#get('size') < 0 ? -this.#get('size') : -1;
  }

  setPixelSize(size: number): void {
    if (size > 0) this.#own.size = -size;
  }

  /** As in CSS: 400 is normal, and 700 is bold. */
  weight(): number {
    return this.#get('weight');
  }

  setWeight(weight: number): void {
    if (weight > 0) this.#own.weight = Math.min(weight, 1000);
  }

  bold(): boolean {
    return this.weight() > Weight.Medium;
  }

  setBold(bold: boolean): void {
    this.setWeight(bold ? Weight.Bold : Weight.Normal);
  }

  italic(): boolean {
    return this.style() > 0;
  }

  setItalic(italic: boolean): void {
    this.setStyle(italic ? 1 : 0);
  }

  style(): number {
    return this.#get('style');
  }

  setStyle(style: number): void {
    this.#own.style = +style;
  }

  underline(): boolean {
    return this.#get('underline');
  }

  setUnderline(underline: boolean): void {
    this.#own.underline = underline;
  }

  overline(): boolean {
    return this.#get('overline');
  }

  setOverline(overline: boolean): void {
    this.#own.overline = overline;
  }

  strikeOut(): boolean {
    return this.#get('strikeOut');
  }

  setStrikeOut(strikeOut: boolean): void {
    this.#own.strikeOut = strikeOut;
  }

  /** Whether it asks for letters of equal width. */
  fixedPitch(): boolean {
    return this.#get('fixedPitch');
  }

  setFixedPitch(fixedPitch: boolean): void {
    this.#own.fixedPitch = fixedPitch;
  }

  kerning(): boolean {
    return this.#get('kerning');
  }

  setKerning(kerning: boolean): void {
    this.#own.kerning = kerning;
  }

  /** The width of the letters, in percent. */
  stretch(): number {
    return this.#get('stretch');
  }

  setStretch(stretch: number): void {
    this.#own.stretch = +stretch;
  }

  capitalization(): number {
    return this.#get('capitalization');
  }

  setCapitalization(capitalization: number): void {
    this.#own.capitalization = +capitalization;
  }

  wordSpacing(): number {
    return this.#get('wordSpacing');
  }

  setWordSpacing(wordSpacing: number): void {
    this.#own.wordSpacing = +wordSpacing;
  }

  styleStrategy(): number {
    return this.#get('styleStrategy');
  }

  setStyleStrategy(styleStrategy: number): void {
    this.#own.styleStrategy = +styleStrategy;
  }

  hintingPreference(): number {
    return this.#get('hinting');
  }

  setHintingPreference(hinting: number): void {
    this.#own.hinting = +hinting;
  }

  styleHint(): number {
    return this.#get('styleHint');
  }

  /** Chooses the generic family that stands in for a missing one. */
  setStyleHint(hint: number, strategy: number = StyleStrategy.PreferDefault): void {
    Object.assign(this.#own, { styleHint: hint, styleStrategy: strategy });
  }

  letterSpacing(): number {
    return this.#get('letterSpacing');
  }

  letterSpacingType(): number {
    return this.#get('spacingType');
  }

  setLetterSpacing(type: number, spacing: number): void {
    Object.assign(this.#own, { spacingType: type, letterSpacing: +spacing });
  }

  /** This font, with what it leaves unset taken from another. */
  resolve(other: QFont): QFont {
    const font = new QFont(other);
    Object.assign(font.#own, this.#own);
    return font;
  }

  /** Whether the browser has its family. */
  exactMatch(): boolean {
    return new (optionalClass('QFontInfo'))(this).exactMatch();
  }

  equals(other: QFont): boolean {
    return JSON.stringify(traitsOf(this)) === JSON.stringify(traitsOf(other));
  }

  /** A text that is equal for equal fonts, for use in a map. */
  key(): string {
    return this.toString();
  }

  /** Qt's format, for settings. */
  override toString(): string {
    const t = traitsOf(this);
    const numbers = [
      this.pointSizeF(),
      this.pixelSize(),
      t.styleHint,
      t.weight,
      t.style,
      t.underline,
      t.strikeOut,
      t.fixedPitch,
      0,
      t.capitalization,
      t.spacingType,
      t.letterSpacing,
      t.wordSpacing,
      t.stretch,
      t.styleStrategy,
    ];
    return [this.family(), ...numbers.map(Number)].join();
  }

  fromString(text: string): boolean {
    const [family, ...rest] = text.split(',');
    const [points = 0, pixels = 0, styleHint, weight = 0, style, underline, strikeOut, fixedPitch, , ...more] = rest
      .slice(0, 15)
      .map(Number);
    if (!family || (rest.length > 1 && rest.length < 9) || rest.slice(0, 15).some((part) => isNaN(+part))) return false;
    this.setFamily(family);
    this.setPointSize(points);
    this.setPixelSize(pixels);
    if (rest.length < 9) return true;
    const [capitalization = 0, spacingType = 0, letterSpacing = 0, wordSpacing = 0, stretch = 0, styleStrategy = 1] =
      more;
    Object.assign(this.#own, {
      styleHint,
      style,
      underline: !!underline,
      strikeOut: !!strikeOut,
      fixedPitch: !!fixedPitch,
      capitalization,
      spacingType,
      letterSpacing,
      wordSpacing,
      stretch,
      styleStrategy,
    });
    // Qt 5 wrote fewer fields, and weights up to 99.
    this.setWeight(
      more.length > 1 ? weight : 100 + 100 * [6, 18, 37, 53, 60, 69, 78, 84].filter((from) => weight > from).length,
    );
    return true;
  }

  /** The CSS `font` shorthand. It has no room for lines, spacing, stretch or a change of case. */
  toCss(): string {
    const t = traitsOf(this);
    return `${t.style ? `${STYLES[t.style]} ` : ''}${t.capitalization === 3 ? 'small-caps ' : ''}${t.weight} ${pixelsOf(t)}px ${familyCss(t)}`;
  }

  /** @internal */
  _copy(): QFont {
    return new QFont(this);
  }

  /** @internal The declarations of CSS for the traits that are set. */
  _css(): string {
    const own = this.#own;
    const t = { ...DEFAULTS, ...own };
    const lines =
      `${t.underline ? 'underline' : ''} ${t.overline ? 'overline' : ''} ${t.strikeOut ? 'line-through' : ''}`.trim();
    return [
      (own.families || own.fixedPitch || GENERICS[t.styleHint]) && `font-family:${familyCss(t)}`,
      own.size && `font-size:${pixelsOf(t)}px`,
      own.weight && `font-weight:${t.weight}`,
      'style' in own && `font-style:${STYLES[t.style]}`,
      lines && `text-decoration:${lines}`,
      t.stretch && `font-stretch:${t.stretch}%`,
      !t.kerning && 'font-kerning:none',
      t.capitalization === 3
        ? 'font-variant:small-caps'
        : t.capitalization && `text-transform:${['uppercase', 'lowercase'][t.capitalization - 1] ?? 'capitalize'}`,
      t.letterSpacing && `letter-spacing:${t.spacingType ? `${t.letterSpacing}px` : `${t.letterSpacing / 100 - 1}ch`}`,
      t.wordSpacing && `word-spacing:${t.wordSpacing}px`,
    ]
      .filter(Boolean)
      .join(';');
  }
}
