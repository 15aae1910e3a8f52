import { QBrush } from '../../../paint/brush.js';
import { QColor } from '../../../paint/color.js';

/** A brush that remembers the CSS it was made from, so that `red` reads back as `red` and `var(--x)` follows the page. */
export class CssBrush extends QBrush {
  readonly #css: string;
  readonly #color: QColor;

  constructor(source: string | CssBrush) {
    const parsed = typeof source === 'string' ? new QColor(source) : undefined;
    super(parsed ? (parsed.isValid() ? parsed : 'black') : source);
    this.#css = typeof source === 'string' ? source : source.#css;
    this.#color = typeof source === 'string' ? this.color() : source.#color;
  }

  override equals(other: Parameters<QBrush['equals']>[0]): boolean {
    return super.equals(other) && (!(other instanceof CssBrush) || other.#css === this.#css);
  }

  override toString(): string {
    return this.style() && this.color().equals(this.#color) ? this.#css : super.toString();
  }
}
