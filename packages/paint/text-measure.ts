import { onFontsLoaded } from '../util/font-loading.js';
import { pixelsOf, traitsOf, type FontTraits, type QFont } from './font.js';

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

let shared: Context | undefined;
let sharedStyle: TextStyle | undefined;
const styles = new Map<string, TextStyle>();

/** A font as a canvas takes it, with its measures. */
export class TextStyle {
  readonly traits: FontTraits;
  readonly css: string;
  readonly pixels: number;
  /** The factor by which text is widened. */
  readonly stretch: number;
  #line: TextMetrics | undefined;
  #spacing = 0;

  constructor(font: QFont) {
    const traits = (this.traits = traitsOf(font));
    this.css = font.toCss();
    this.pixels = pixelsOf(traits);
    this.stretch = traits.stretch / 100 || 1;
    if (traits.letterSpacing) {
      this.#spacing = traits.spacingType
        ? traits.letterSpacing
        : (traits.letterSpacing / 100 - 1) * this.measure('n').width;
      sharedStyle = undefined;
    }
  }

  applyTo(context: Context): void {
    context.font = this.css;
    context.fontKerning = this.traits.kerning ? 'normal' : 'none';
    context.letterSpacing = `${this.#spacing}px`;
    context.wordSpacing = `${this.traits.wordSpacing}px`;
  }

  /** The text in the font's case. */
  cased(text: string): string {
    const kind = this.traits.capitalization;
    if (kind === 4) return text.replace(/(?<![\p{L}\p{N}'])\p{L}/gu, (letter) => letter.toUpperCase());
    return kind === 1 ? text.toUpperCase() : kind === 2 ? text.toLowerCase() : text;
  }

  measure(text: string): TextMetrics {
    if (!shared) {
      if (!globalThis.document) throw new Error('Measuring text needs a browser');
      shared = document.createElement('canvas').getContext('2d')!;
      onFontsLoaded(document, () => {
        for (const style of styles.values()) style.#line = undefined;
        sharedStyle = undefined;
      });
    }
    if (sharedStyle !== this) this.applyTo(shared);
    sharedStyle = this;
    return shared.measureText(this.cased(text));
  }

  width(text: string): number {
    return this.measure(text).width * this.stretch;
  }

  get ascent(): number {
    return (this.#line ??= this.measure('x')).fontBoundingBoxAscent;
  }

  get descent(): number {
    return (this.#line ??= this.measure('x')).fontBoundingBoxDescent;
  }

  get height(): number {
    return this.ascent + this.descent;
  }

  get lineWidth(): number {
    return Math.max(1, Math.round(this.pixels / 18));
  }
}

export function textStyleOf(font: QFont): TextStyle {
  const key = JSON.stringify(traitsOf(font));
  let style = styles.get(key);
  if (!style) {
    if (styles.size > 200) styles.clear();
    styles.set(key, (style = new TextStyle(font)));
  }
  return style;
}
