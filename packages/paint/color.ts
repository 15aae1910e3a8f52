import { optionalClasses } from '../util/optional-classes.js';
import { mix, Value } from '../core/value.js';
import { warnOnce, wrong } from '../util/errors.js';
import type { ValueOf } from '../util/types.js';
import {
  cmykToRgb,
  type Components,
  fromShare,
  FULL,
  hslToRgb,
  hsvToRgb,
  rgbToCmyk,
  rgbToHsl,
  rgbToHsv,
  toShare,
} from './color-models.js';
import { colorNames, parseColor } from './color-text.js';
import { qAlpha, qBlue, qGreen, qRed, qRgba } from './rgb.js';

/** A colour, or its text: a name, `#rrggbb`, `#aarrggbb`, or a CSS function such as `rgb()`. */
export type ColorLike = QColor | string;

const Spec = { Invalid: 0, Rgb: 1, Hsv: 2, Cmyk: 3, Hsl: 4 } as const;
type Spec = ValueOf<typeof Spec>;
const NameFormat = { HexRgb: 0, HexArgb: 1 } as const;

/** What stands for all of a component: 255, or 1 in the members that end in F. */
type Scale = 255 | 1;

const BLACK: Components = [0, 0, 0];
const TO_RGB = { [Spec.Hsv]: hsvToRgb, [Spec.Cmyk]: cmykToRgb, [Spec.Hsl]: hslToRgb };
const FROM_RGB = { [Spec.Hsv]: rgbToHsv, [Spec.Cmyk]: rgbToCmyk, [Spec.Hsl]: rgbToHsl };

function isHue(spec: Spec, index: number): boolean {
  return !index && (spec === Spec.Hsv || spec === Spec.Hsl);
}

function narrow(component: number, scale: Scale): number {
  return scale === 1 ? toShare(component) : Math.round(component / 257);
}

function widen(value: number, scale: Scale): number {
  if (typeof value !== 'number' || !Number.isFinite(value)) wrong('a number', value, 'QColor');
  return scale === 1 ? fromShare(value) : (value | 0) * 257;
}

function clamped(value: number, scale: Scale): number {
  return Math.min(Math.max(widen(value, scale), 0), FULL);
}

function widenHue(hue: number, scale: Scale): number {
  if (!Number.isFinite(hue)) wrong('a number', hue, 'QColor');
  if (hue === -1) return -1;
  if (hue < 0 || (scale === 1 && hue > 1)) return NaN;
  return scale === 1 ? fromShare(hue, 36000) : Math.trunc(hue % 360) * 100;
}

/** A colour in RGB, HSV, HSL or CMYK, with an alpha. Components run from 0 to 255, or to 1 in the F forms. */
export class QColor extends Value {
  /** The colour model in which a colour is held. */
  static readonly Spec = Spec;
  static readonly NameFormat = NameFormat;

  static colorNames(): string[] {
    return colorNames();
  }

  static isValidColorName(name: string): boolean {
    return new QColor(name).isValid();
  }

  static fromString(name: string): QColor {
    return new QColor(name);
  }

  static fromRgb(rgb: number): QColor;
  static fromRgb(red: number, green: number, blue: number, alpha?: number): QColor;
  static fromRgb(red: number, green?: number, blue?: number, alpha?: number): QColor {
    return new QColor(red, green!, blue!, alpha);
  }

  static fromRgba(rgba: number): QColor {
    return new QColor(qRed(rgba), qGreen(rgba), qBlue(rgba), qAlpha(rgba));
  }

  static fromRgbF(red: number, green: number, blue: number, alpha = 1): QColor {
    return new QColor().#set(Spec.Rgb, [red, green, blue], alpha, 1);
  }

  static fromHsv(hue: number, saturation: number, value: number, alpha = 255): QColor {
    return new QColor().#set(Spec.Hsv, [hue, saturation, value], alpha, 255);
  }

  static fromHsvF(hue: number, saturation: number, value: number, alpha = 1): QColor {
    return new QColor().#set(Spec.Hsv, [hue, saturation, value], alpha, 1);
  }

  static fromHsl(hue: number, saturation: number, lightness: number, alpha = 255): QColor {
    return new QColor().#set(Spec.Hsl, [hue, saturation, lightness], alpha, 255);
  }

  static fromHslF(hue: number, saturation: number, lightness: number, alpha = 1): QColor {
    return new QColor().#set(Spec.Hsl, [hue, saturation, lightness], alpha, 1);
  }

  static fromCmyk(cyan: number, magenta: number, yellow: number, black: number, alpha = 255): QColor {
    return new QColor().#set(Spec.Cmyk, [cyan, magenta, yellow, black], alpha, 255);
  }

  static fromCmykF(cyan: number, magenta: number, yellow: number, black: number, alpha = 1): QColor {
    return new QColor().#set(Spec.Cmyk, [cyan, magenta, yellow, black], alpha, 1);
  }

  #spec: Spec = Spec.Invalid;
  #components = BLACK;
  #alpha = FULL;
  #css = '';

  /** A number is 0xRRGGBB. A text that is no colour, or a component out of range, gives an invalid colour. */
  constructor(color?: ColorLike | number);
  constructor(red: number, green: number, blue: number, alpha?: number);
  constructor(first?: ColorLike | number, green?: number, blue?: number, alpha?: number) {
    super();
    if (first instanceof QColor) {
      this.#store(first.#spec, first.#components, first.#alpha);
      this.#css = String(first);
    } else if (typeof first === 'string') this.setNamedColor(first);
    else if (typeof first === 'number') this.setRgb(first, green!, blue!, alpha);
    else if (first !== undefined) wrong('a colour, its text or numbers', first, 'QColor');
  }

  isValid(): boolean {
    return this.#spec !== Spec.Invalid;
  }

  /** The model in which the colour was given. */
  spec(): Spec {
    return this.#spec;
  }

  convertTo(spec: Spec): QColor {
    return spec && this.#spec ? new QColor().#store(spec, this.#in(spec), this.#alpha) : new QColor();
  }

  /** As in Qt, colours of different specs are not equal. */
  equals(other: ColorLike): boolean {
    const color = new QColor(other);
    return (
      this.#spec === color.#spec && this.#alpha === color.#alpha && `${this.#components}` === `${color.#components}`
    );
  }

  /** As `#rrggbb`, or as `#aarrggbb` with the opacity first. */
  name(format: ValueOf<typeof NameFormat> = NameFormat.HexRgb): string {
    return `#${this.rgba()
      .toString(16)
      .padStart(8, '0')
      .slice(format ? 0 : 2)}`;
  }

  setNamedColor(name: string): void {
    const rgba = parseColor(name);
    this.#store(rgba ? Spec.Rgb : Spec.Invalid, rgba?.slice(0, 3) ?? BLACK, rgba?.[3] ?? FULL);
  }

  /** The colour in CSS. */
  override toString(): string {
    return (this.#css ||=
      this.#alpha === FULL
        ? this.name()
        : `rgba(${this.red()}, ${this.green()}, ${this.blue()}, ${Number(this.alphaF().toFixed(4))})`);
  }

  /** 150 is half as bright again. */
  lighter(factor = 150): QColor {
    factor = Math.trunc(factor);
    if (factor <= 0) return new QColor(this);
    return factor < 100 ? this.darker(10000 / factor) : this.#brightened(factor, 100);
  }

  /** 200 is half as bright. */
  darker(factor = 200): QColor {
    factor = Math.trunc(factor);
    if (factor <= 0) return new QColor(this);
    return factor < 100 ? this.lighter(10000 / factor) : this.#brightened(100, factor);
  }

  alpha(): number {
    return narrow(this.#alpha, 255);
  }

  setAlpha(alpha: number): void {
    this.#store(this.#spec, this.#components, clamped(alpha, 255));
  }

  alphaF(): number {
    return narrow(this.#alpha, 1);
  }

  setAlphaF(alpha: number): void {
    this.#store(this.#spec, this.#components, clamped(alpha, 1));
  }

  /** As the number 0xFFRRGGBB, without its opacity. */
  rgb(): number {
    return (this.rgba() | 0xff000000) >>> 0;
  }

  /** As the number 0xAARRGGBB. */
  rgba(): number {
    const [red, green, blue] = this.#in(Spec.Rgb);
    return qRgba(narrow(red, 255), narrow(green, 255), narrow(blue, 255), this.alpha());
  }

  setRgba(rgba: number): void {
    this.setRgb(qRed(rgba), qGreen(rgba), qBlue(rgba), qAlpha(rgba));
  }

  setRgb(rgb: number): void;
  setRgb(red: number, green: number, blue: number, alpha?: number): void;
  setRgb(red: number, green?: number, blue?: number, alpha = 255): void {
    this.#set(Spec.Rgb, green === undefined ? [qRed(red), qGreen(red), qBlue(red)] : [red, green, blue!], alpha, 255);
  }

  getRgb(): [red: number, green: number, blue: number, alpha: number] {
    return this.#all(Spec.Rgb, 255) as never;
  }

  setRgbF(red: number, green: number, blue: number, alpha = 1): void {
    this.#set(Spec.Rgb, [red, green, blue], alpha, 1);
  }

  getRgbF(): [red: number, green: number, blue: number, alpha: number] {
    return this.#all(Spec.Rgb, 1) as never;
  }

  toRgb(): QColor {
    return this.convertTo(Spec.Rgb);
  }

  red(): number {
    return this.#get(Spec.Rgb, 0, 255);
  }

  setRed(red: number): void {
    this.#setChannel(0, red, 255);
  }

  /** From 0 to 1, as with all the methods that end in F. */
  redF(): number {
    return this.#get(Spec.Rgb, 0, 1);
  }

  setRedF(red: number): void {
    this.#setChannel(0, red, 1);
  }

  green(): number {
    return this.#get(Spec.Rgb, 1, 255);
  }

  setGreen(green: number): void {
    this.#setChannel(1, green, 255);
  }

  greenF(): number {
    return this.#get(Spec.Rgb, 1, 1);
  }

  setGreenF(green: number): void {
    this.#setChannel(1, green, 1);
  }

  blue(): number {
    return this.#get(Spec.Rgb, 2, 255);
  }

  setBlue(blue: number): void {
    this.#setChannel(2, blue, 255);
  }

  blueF(): number {
    return this.#get(Spec.Rgb, 2, 1);
  }

  setBlueF(blue: number): void {
    this.#setChannel(2, blue, 1);
  }

  setHsv(hue: number, saturation: number, value: number, alpha = 255): void {
    this.#set(Spec.Hsv, [hue, saturation, value], alpha, 255);
  }

  getHsv(): [hue: number, saturation: number, value: number, alpha: number] {
    return this.#all(Spec.Hsv, 255) as never;
  }

  setHsvF(hue: number, saturation: number, value: number, alpha = 1): void {
    this.#set(Spec.Hsv, [hue, saturation, value], alpha, 1);
  }

  getHsvF(): [hue: number, saturation: number, value: number, alpha: number] {
    return this.#all(Spec.Hsv, 1) as never;
  }

  toHsv(): QColor {
    return this.convertTo(Spec.Hsv);
  }

  hsvHue(): number {
    return this.#get(Spec.Hsv, 0, 255);
  }

  hsvHueF(): number {
    return this.#get(Spec.Hsv, 0, 1);
  }

  hsvSaturation(): number {
    return this.#get(Spec.Hsv, 1, 255);
  }

  hsvSaturationF(): number {
    return this.#get(Spec.Hsv, 1, 1);
  }

  /** The brightness in the HSV model, from 0 to 255. */
  value(): number {
    return this.#get(Spec.Hsv, 2, 255);
  }

  valueF(): number {
    return this.#get(Spec.Hsv, 2, 1);
  }

  setHsl(hue: number, saturation: number, lightness: number, alpha = 255): void {
    this.#set(Spec.Hsl, [hue, saturation, lightness], alpha, 255);
  }

  getHsl(): [hue: number, saturation: number, lightness: number, alpha: number] {
    return this.#all(Spec.Hsl, 255) as never;
  }

  setHslF(hue: number, saturation: number, lightness: number, alpha = 1): void {
    this.#set(Spec.Hsl, [hue, saturation, lightness], alpha, 1);
  }

  getHslF(): [hue: number, saturation: number, lightness: number, alpha: number] {
    return this.#all(Spec.Hsl, 1) as never;
  }

  toHsl(): QColor {
    return this.convertTo(Spec.Hsl);
  }

  hslHue(): number {
    return this.#get(Spec.Hsl, 0, 255);
  }

  hslHueF(): number {
    return this.#get(Spec.Hsl, 0, 1);
  }

  hslSaturation(): number {
    return this.#get(Spec.Hsl, 1, 255);
  }

  hslSaturationF(): number {
    return this.#get(Spec.Hsl, 1, 1);
  }

  lightness(): number {
    return this.#get(Spec.Hsl, 2, 255);
  }

  lightnessF(): number {
    return this.#get(Spec.Hsl, 2, 1);
  }

  setCmyk(cyan: number, magenta: number, yellow: number, black: number, alpha = 255): void {
    this.#set(Spec.Cmyk, [cyan, magenta, yellow, black], alpha, 255);
  }

  getCmyk(): [cyan: number, magenta: number, yellow: number, black: number, alpha: number] {
    return this.#all(Spec.Cmyk, 255) as never;
  }

  setCmykF(cyan: number, magenta: number, yellow: number, black: number, alpha = 1): void {
    this.#set(Spec.Cmyk, [cyan, magenta, yellow, black], alpha, 1);
  }

  getCmykF(): [cyan: number, magenta: number, yellow: number, black: number, alpha: number] {
    return this.#all(Spec.Cmyk, 1) as never;
  }

  toCmyk(): QColor {
    return this.convertTo(Spec.Cmyk);
  }

  cyan(): number {
    return this.#get(Spec.Cmyk, 0, 255);
  }

  cyanF(): number {
    return this.#get(Spec.Cmyk, 0, 1);
  }

  magenta(): number {
    return this.#get(Spec.Cmyk, 1, 255);
  }

  magentaF(): number {
    return this.#get(Spec.Cmyk, 1, 1);
  }

  yellow(): number {
    return this.#get(Spec.Cmyk, 2, 255);
  }

  yellowF(): number {
    return this.#get(Spec.Cmyk, 2, 1);
  }

  /** The K of the CMYK model, from 0 to 255. */
  black(): number {
    return this.#get(Spec.Cmyk, 3, 255);
  }

  blackF(): number {
    return this.#get(Spec.Cmyk, 3, 1);
  }

  /** The same as `hsvHue()`. */
  hue(): number {
    return this.hsvHue();
  }

  hueF(): number {
    return this.hsvHueF();
  }

  saturation(): number {
    return this.hsvSaturation();
  }

  saturationF(): number {
    return this.hsvSaturationF();
  }

  /** @internal */
  override _mix(to: this, share: number): QColor {
    const end = to.getRgb();
    const [red, green, blue, alpha] = this.getRgb().map((from, index) =>
      Math.min(Math.max(mix(from, end[index], share), 0), 255),
    );
    return new QColor(red, green, blue, alpha);
  }

  #store(spec: Spec, components: Components, alpha: number): this {
    this.#spec = spec;
    this.#components = components;
    this.#alpha = alpha;
    this.#css = '';
    return this;
  }

  #set(spec: Spec, values: number[], alpha: number, scale: Scale): this {
    const components = values.map((value, index) => (isHue(spec, index) ? widenHue : widen)(value, scale));
    const opacity = widen(alpha, scale);
    if (
      opacity >= 0 &&
      opacity <= FULL &&
      components.every((each, index) => each >= (isHue(spec, index) ? -1 : 0) && each <= FULL)
    ) {
      return this.#store(spec, components, opacity);
    }
    warnOnce(`QColor: a component is out of range (0 to ${scale}), which makes the colour invalid.`);
    return this.#store(Spec.Invalid, BLACK, FULL);
  }

  // In another model, the other channels are rounded as the getters of the same scale round them.
  #setChannel(index: number, value: number, scale: Scale): void {
    if (this.#spec !== Spec.Rgb)
      this.#set(Spec.Rgb, this.#all(Spec.Rgb, scale).slice(0, 3), narrow(this.#alpha, scale), scale);
    this.#store(
      Spec.Rgb,
      this.#components.map((old, at) => (at === index ? clamped(value, scale) : old)),
      this.#alpha,
    );
  }

  #in(spec: Spec): Components {
    const own = this.#spec;
    if (own === spec) return this.#components;
    if (!own || !spec) return spec === Spec.Cmyk ? [...BLACK, 0] : BLACK;
    const rgb = own === Spec.Rgb ? this.#components : TO_RGB[own](this.#components);
    return spec === Spec.Rgb ? rgb : FROM_RGB[spec](rgb);
  }

  #get(spec: Spec, index: number, scale: Scale): number {
    const component = this.#in(spec)[index];
    if (!isHue(spec, index)) return narrow(component, scale);
    if (component < 0) return -1;
    return scale === 1 ? Math.fround(component / 36000) : Math.trunc(component / 100);
  }

  #all(spec: Spec, scale: Scale): number[] {
    return [...this.#in(spec).map((_, index) => this.#get(spec, index, scale)), narrow(this.#alpha, scale)];
  }

  // What would be brighter than the brightest becomes paler.
  #brightened(times: number, over: number): QColor {
    const [hue, saturation, old] = this.#in(Spec.Hsv);
    const value = Math.trunc((old * times) / over);
    const hsv = value > FULL ? [hue, Math.max(saturation - (value - FULL), 0), FULL] : [hue, saturation, value];
    return new QColor().#store(Spec.Hsv, hsv, this.#alpha).convertTo(this.#spec);
  }
}

/** A new QColor. A text that is no colour throws. */
export function toColor(value: ColorLike | number, where?: string): QColor {
  const color =
    value instanceof QColor || typeof value === 'string' || typeof value === 'number' ? new QColor(value) : null;
  return color && (color.isValid() || value instanceof QColor) ? color : wrong('a colour', value, where);
}

declare module '../util/optional-classes.js' {
  interface OptionalClasses {
    QColor: typeof QColor;
  }
}

optionalClasses.QColor = QColor;
