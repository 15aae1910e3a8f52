import { type CSSResultGroup, html, svg, unsafeCSS } from 'lit';
import {
  bool,
  int,
  markChanged,
  type Members,
  oneOf,
  type Parent,
  property,
  real,
  setCustomState,
  setHostAttribute,
  setHostStyle,
  signal,
} from '../../authoring/api.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QSizePolicy } from '../../kernel/index.js';
import { splitParent } from '../../util/arguments.js';
import { wrong } from '../../util/errors.js';
import type { ValueOf } from '../../util/types.js';
import { QFrame } from './frame.js';
import styles from './lcd-number.scss?inline';
import { numberText, pathOf, PLACE_HEIGHT, PLACE_WIDTH, placesOf } from './lcd-text.js';

const Mode = { Hex: 0, Dec: 1, Oct: 2, Bin: 3 } as const;
const SegmentStyle = { Outline: 0, Filled: 1, Flat: 2 } as const;
const BASES = [16, 10, 8, 2];

const members = {
  /** Whether the point stands between two digits, and takes no place of its own. */
  smallDecimalPoint: bool(),
  /** From 0 to 99. */
  digitCount: property(5, (count: number) => Math.max(0, Math.min(99, int().convert(count)))),
  mode: oneOf(Mode, Mode.Dec),
  segmentStyle: oneOf(SegmentStyle, SegmentStyle.Filled),
  value: real(),
  intValue: int(),
  /** A number did not fit, so the display has stayed as it was. */
  overflow: signal(),
};

export interface QLCDNumber extends Members<typeof members> {}

/** Shows a number, or a short text such as a time, in seven-segment digits that fill the widget. */
export class QLCDNumber extends QFrame {
  /** The base in which numbers are shown. */
  static readonly Mode = Mode;
  static readonly SegmentStyle = SegmentStyle;

  static override styles: CSSResultGroup = [QFrame.styles, unsafeCSS(styles)];

  static {
    declareBuiltIn(this, 'QLCDNumber', members, {
      digitCount() {
        this.updateGeometry();
      },
    });
  }

  static override defaultSizePolicy(): QSizePolicy {
    return new QSizePolicy(QSizePolicy.Policy.Minimum, QSizePolicy.Policy.Minimum);
  }

  #value = 0;
  #text = '0';
  #mode: ValueOf<typeof Mode> = Mode.Dec;

  constructor(parent?: Parent);
  constructor(digitCount: number, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, [digitCount = 5]] = splitParent(args);
    super(parent);
    this.setFrameStyle(QFrame.Shape.Box | QFrame.Shadow.Raised);
    this.digitCount = digitCount as number;
  }

  get value(): number {
    return this.#value;
  }
  set value(value: number) {
    this.display(value);
  }

  get intValue(): number {
    return Math.sign(this.#value) * Math.round(Math.abs(this.#value)) || 0;
  }
  set intValue(value: number) {
    this.display(value);
  }

  get mode(): ValueOf<typeof Mode> {
    return this.#mode;
  }
  set mode(mode: ValueOf<typeof Mode>) {
    this.#mode = mode;
    this.display(this.#value);
  }

  /** A text may hold digits, `A` to `F`, a few more letters, `-`, `.`, `:` and `'` for degrees. Its end is kept. */
  display(value: number | string): void {
    if (typeof value !== 'number' && typeof value !== 'string') wrong('a number or a text', value, 'display()');
    const text = typeof value === 'string' ? value : this.#textOf(value);
    this.#value = typeof value === 'number' ? value : /^\s*0[box]/i.test(value) ? 0 : Number(value) || 0;
    markChanged(this);
    if (text === undefined) this.overflow.emit();
    else this.#text = text;
  }

  /** Whether the number needs more digits than there are. */
  checkOverflow(value: number): boolean {
    return this.#textOf(value) === undefined;
  }

  setHexMode(): void {
    this.mode = Mode.Hex;
  }
  setDecMode(): void {
    this.mode = Mode.Dec;
  }
  setOctMode(): void {
    this.mode = Mode.Oct;
  }
  setBinMode(): void {
    this.mode = Mode.Bin;
  }

  protected override render(): unknown {
    const places = this.#places();
    setHostAttribute(this, 'role', 'group');
    setHostStyle(this, '--places', `${places.length}`);
    setCustomState(this, 'outline', this.segmentStyle === SegmentStyle.Outline);
    setCustomState(this, 'filled', this.segmentStyle === SegmentStyle.Filled);
    const place = (text: string, index: number): unknown =>
      svg`<path transform="translate(${index * PLACE_WIDTH})" d=${pathOf(text, this.smallDecimalPoint)} />`;
    return html`<div>
      <svg part="digits" aria-hidden="true" viewBox="0 0 ${places.length * PLACE_WIDTH + 1} ${PLACE_HEIGHT}">
        ${places.map(place)}
      </svg>
      <span>${places.join('').trim()}</span>
    </div>`;
  }

  #textOf(value: number): string | undefined {
    return numberText(value, BASES[this.#mode], this.digitCount);
  }

  #places(): string[] {
    return placesOf(this.#text, this.digitCount, this.smallDecimalPoint);
  }
}
