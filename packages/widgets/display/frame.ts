import { type CSSResultGroup, type PropertyValues, unsafeCSS } from 'lit';
import { int, type Members, oneOf, readOnly } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import type { ValueOf } from '../../core/types.js';
import { QSizePolicy } from '../kernel/size-policy.js';
import { setState } from '../kernel/state.js';
import { QWidget } from '../kernel/widget.js';
import styles from './frame.scss?inline';

const Shape = { NoFrame: 0, Box: 1, Panel: 2, WinPanel: 3, HLine: 4, VLine: 5, StyledPanel: 6 } as const;
const Shadow = { Plain: 16, Raised: 32, Sunken: 48 } as const;
const StyleMask = { Shadow_Mask: 0xf0, Shape_Mask: 0x0f } as const;

const members = {
  frameShape: oneOf(Shape, Shape.NoFrame),
  frameShadow: oneOf(Shadow, Shadow.Plain),
  lineWidth: int(1),
  /** The width of the border that is drawn. */
  frameWidth: readOnly<number>(),
};

export interface QFrame extends Members<typeof members> {}

/** A widget with a border, or a dividing line. */
export class QFrame extends QWidget {
  static readonly Shape = Shape;
  static readonly Shadow = Shadow;
  static readonly StyleMask = StyleMask;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    function restyle(this: QFrame): void {
      this._css('--line-width', this.frameWidth > 1 ? `${this.frameWidth}px` : '');
      this.updateGeometry();
    }
    declareClass(this, 'QFrame', members, { frameShape: restyle, lineWidth: restyle });
  }

  /** Most frames, such as labels, never have one, and need no states. */
  #hasHadFrame = false;

  get frameWidth(): number {
    const shape = this.frameShape;
    return shape === Shape.NoFrame
      ? 0
      : shape === Shape.WinPanel
        ? 2
        : shape === Shape.StyledPanel
          ? 1
          : this.lineWidth;
  }

  frameStyle(): number {
    return this.frameShape | this.frameShadow;
  }

  /** Takes a shape and a shadow, combined with `|`. */
  setFrameStyle(style: number): void {
    this.frameShape = (style & StyleMask.Shape_Mask) as ValueOf<typeof Shape>;
    this.frameShadow = (style & StyleMask.Shadow_Mask || Shadow.Plain) as ValueOf<typeof Shadow>;
  }

  override update(changes?: PropertyValues): void {
    super.update(changes);
    const shape = this.frameShape;
    this.#hasHadFrame ||= shape !== Shape.NoFrame;
    if (!changes || !this.#hasHadFrame) return;
    const isLine = shape === Shape.HLine || shape === Shape.VLine;
    setState(this, 'boxed', !isLine && this.frameWidth);
    setState(this, 'styled', shape === Shape.StyledPanel);
    setState(this, 'h-line', shape === Shape.HLine);
    setState(this, 'v-line', shape === Shape.VLine);
    setState(this, 'raised', this.frameShadow === Shadow.Raised);
    setState(this, 'sunken', this.frameShadow === Shadow.Sunken);
  }

  /** @internal */
  override _defaultSizePolicy(): QSizePolicy {
    const { Fixed, Minimum } = QSizePolicy.Policy;
    if (this.frameShape === Shape.HLine) return new QSizePolicy(Minimum, Fixed);
    return this.frameShape === Shape.VLine ? new QSizePolicy(Fixed, Minimum) : super._defaultSizePolicy();
  }
}
