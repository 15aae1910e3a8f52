// What the rules that apply to a widget or sub-control, in one state, add up to.
import { type Longhand, SIDES } from './declarations.js';
import { pictureSize } from './pictures.js';
import { sum } from './values.js';

/** Top, right, bottom and left, as lengths of CSS. */
export type Sides = string[];
/** 0 is across, and 1 is down. */
export type Axis = 0 | 1;

export const EXTENTS = ['width', 'height'];
export const addSides = (...all: Sides[]): Sides => SIDES.map((_, side) => sum(...all.map((each) => each[side])));
export const along = (sides: Sides, axis: Axis): string => (axis ? sum(sides[0], sides[2]) : sum(sides[1], sides[3]));

export class Look {
  /** In the order in which they apply. */
  readonly values = new Map<string, string>();
  readonly #frame: number;

  /** `frame` is the width of our own frame, which stays until the sheet gives a border. */
  constructor(longhands: Longhand[], frame = 0) {
    this.#frame = frame;
    for (const [name, value] of longhands) {
      // A shorthand that only CSS reads replaces the longhands before it.
      if (/^(margin|padding|border|background)(-radius)?$/.test(name)) {
        const covered = name.endsWith('radius') ? /radius$/ : new RegExp(`^${name}-(?!.*radius)`);
        for (const each of this.values.keys()) if (covered.test(each)) this.values.delete(each);
      }
      this.values.delete(name);
      this.values.set(name, value);
    }
  }

  get(name: string): string | undefined {
    return this.values.get(name) || undefined;
  }

  /** Whether a property is set whose name matches. */
  has(names: RegExp): boolean {
    return [...this.values].some(([name, value]) => value && names.test(name));
  }

  get isEmpty(): boolean {
    return !this.values.size;
  }

  /** Whether the sheet draws the border, be it none. A width or colour alone only changes ours, as does a radius with no background. */
  get hasBorder(): boolean {
    const styles = SIDES.map((side) => this.get(`border-${side}-style`));
    if (this.hasBackground && this.has(/^border.*radius$/) && !styles.includes('native')) return true;
    return this.has(/^border(-picture|-image)?$/) || styles.some((style) => style && style !== 'native');
  }

  get hasBackground(): boolean {
    return this.has(/^background(-color|-image)?$/);
  }

  get hasBox(): boolean {
    return this.has(/^(margin|padding)/);
  }

  /** Whether the sheet draws anything. */
  get isDrawn(): boolean {
    return this.hasBackground || this.has(/^(border|image$)/);
  }

  get margin(): Sides {
    return SIDES.map((side) => this.#length(`margin-${side}`));
  }

  get border(): Sides {
    const { hasBorder } = this;
    return SIDES.map((side) => {
      const width = this.get(`border-${side}-width`);
      if (!hasBorder) return this.#frame ? (width ?? `${this.#frame}px`) : '0px';
      if (this.get('border-picture')) return width ?? '0px';
      return /^(none|hidden|native)$/.test(this.get(`border-${side}-style`) ?? 'none') ? '0px' : (width ?? '0px');
    });
  }

  get padding(): Sides {
    return SIDES.map((side) => this.#length(`padding-${side}`));
  }

  /** From the outside in to one of Qt's rectangles: `margin`, `border`, `padding` or `content`. */
  insets(rectangle = 'content'): Sides {
    const depth = ['margin', 'border', 'padding', 'content'].indexOf(rectangle);
    return addSides(...[this.margin, this.border, this.padding].slice(0, depth));
  }

  /** The width or height of the contents: as given, else the image's, and at least the minimum. */
  size(axis: Axis): string | undefined {
    const natural = this.has(/^(width|height)$/) ? undefined : pictureSize(this.get('image'))?.[axis];
    const given = this.get(EXTENTS[axis]) ?? (natural ? `${natural}px` : undefined);
    const least = this.get(`min-${EXTENTS[axis]}`);
    return given && least ? `max(${given},${least})` : given;
  }

  /** The same with padding, border and margin. */
  outerSize(axis: Axis): string | undefined {
    const size = this.size(axis);
    return size && sum(size, along(this.insets(), axis));
  }

  #length(name: string): string {
    const value = this.get(name) ?? '';
    return /^-?\d|\(/.test(value) ? value : '0px';
  }
}
