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

interface Traits {
  family?: string;
  pointSize?: number;
  pixelSize?: number;
  weight?: number;
  italic?: boolean;
  underline?: boolean;
  strikeOut?: boolean;
}

/** What is not set in a font is inherited by the widget that gets it. */
export class QFont {
  static readonly Weight = Weight;

  #traits: Traits;

  constructor(family: string | QFont = '', pointSize = -1, weight = -1, italic?: boolean) {
    this.#traits = family instanceof QFont ? { ...family.#traits } : { family, pointSize, weight, italic };
  }

  family(): string {
    return this.#traits.family ?? '';
  }

  setFamily(family: string): void {
    this.#traits.family = family;
  }

  pointSize(): number {
    return this.#traits.pointSize ?? -1;
  }

  setPointSize(pointSize: number): void {
    Object.assign(this.#traits, { pointSize, pixelSize: -1 });
  }

  pixelSize(): number {
    return this.#traits.pixelSize ?? -1;
  }

  setPixelSize(pixelSize: number): void {
    Object.assign(this.#traits, { pixelSize, pointSize: -1 });
  }

  weight(): number {
    return this.#traits.weight! > 0 ? this.#traits.weight! : Weight.Normal;
  }

  setWeight(weight: number): void {
    this.#traits.weight = weight;
  }

  bold(): boolean {
    return this.weight() > Weight.Medium;
  }

  setBold(bold: boolean): void {
    this.setWeight(bold ? Weight.Bold : Weight.Normal);
  }

  italic(): boolean {
    return !!this.#traits.italic;
  }

  setItalic(italic: boolean): void {
    this.#traits.italic = italic;
  }

  underline(): boolean {
    return !!this.#traits.underline;
  }

  setUnderline(underline: boolean): void {
    this.#traits.underline = underline;
  }

  strikeOut(): boolean {
    return !!this.#traits.strikeOut;
  }

  setStrikeOut(strikeOut: boolean): void {
    this.#traits.strikeOut = strikeOut;
  }

  /** @internal */
  _copy(): QFont {
    return new QFont(this);
  }

  /** @internal The declarations of CSS that say the same. */
  _css(): string {
    const { family, pointSize = -1, pixelSize = -1, weight = -1, italic, underline, strikeOut } = this.#traits;
    const fallback = /mono|courier|consol/i.test(family!) ? 'monospace' : 'system-ui';
    return [
      family && `font-family:${CSS.escape(family)},${fallback}`,
      pointSize > 0 && `font-size:${+pointSize}pt`,
      pixelSize > 0 && `font-size:${+pixelSize}px`,
      weight > 0 && `font-weight:${+weight}`,
      italic !== undefined && `font-style:${italic ? 'italic' : 'normal'}`,
      (underline || strikeOut) && `text-decoration:${underline ? 'underline' : ''} ${strikeOut ? 'line-through' : ''}`,
    ]
      .filter(Boolean)
      .join(';');
  }
}
