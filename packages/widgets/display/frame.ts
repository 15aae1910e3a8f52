import { type CSSResultGroup, type PropertyValues, unsafeCSS } from 'lit';
import { int, type Members, oneOf, readOnly, setCustomState, setHostStyle } from '../../authoring/api.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QMargins, QSizePolicy, QWidget } from '../../kernel/index.js';
import type { ValueOf } from '../../util/types.js';
import styles from './frame.scss?inline';

const Shape = { NoFrame: 0, Box: 1, Panel: 2, WinPanel: 3, HLine: 4, VLine: 5, StyledPanel: 6 } as const;
const Shadow = { Plain: 16, Raised: 32, Sunken: 48 } as const;
const StyleMask = { Shadow_Mask: 0xf0, Shape_Mask: 0x0f } as const;

const members = {
  frameShape: oneOf(Shape, Shape.NoFrame),
  frameShadow: oneOf(Shadow, Shadow.Plain),
  lineWidth: int(1),
  /** Widens a raised or sunken box or line. */
  midLineWidth: int(),
  /** The width of the border that is drawn. */
  frameWidth: readOnly<number>(),
};

export interface QFrame extends Members<typeof members> {}

/** A widget with a border, or a dividing line. */
export class QFrame extends QWidget {
  static readonly Shape = Shape;
  /** Whether the frame looks flat, raised or sunken. */
  static readonly Shadow = Shadow;
  /** Picks the shape or the shadow out of `frameStyle()`. */
  static readonly StyleMask = StyleMask;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    function restyle(this: QFrame): void {
      setHostStyle(this, '--line-width', this.frameWidth > 1 ? `${this.frameWidth}px` : '');
      this.updateGeometry();
    }
    declareBuiltIn(this, 'QFrame', members, {
      frameShape: restyle,
      lineWidth: restyle,
      midLineWidth: restyle,
      frameShadow: restyle,
    });
  }

  static override defaultSizePolicy(widget: QFrame): QSizePolicy {
    const { Fixed, Minimum } = QSizePolicy.Policy;
    if (widget.frameShape === Shape.HLine) return new QSizePolicy(Minimum, Fixed);
    return widget.frameShape === Shape.VLine ? new QSizePolicy(Fixed, Minimum) : super.defaultSizePolicy(widget);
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
          : this.lineWidth + (shape !== Shape.Panel && this.frameShadow !== Shadow.Plain ? this.midLineWidth : 0);
  }

  /** The frame's width, and inside it the margins that have been set. */
  override contentsMargins(): QMargins {
    const [own, width] = [super.contentsMargins(), this.frameWidth];
    return new QMargins(own.left() + width, own.top() + width, own.right() + width, own.bottom() + width);
  }

  frameStyle(): number {
    return this.frameShape | this.frameShadow;
  }

  /** Takes a shape and a shadow, combined with `|`. */
  setFrameStyle(style: number): void {
    this.frameShape = (style & StyleMask.Shape_Mask) as ValueOf<typeof Shape>;
    this.frameShadow = (style & StyleMask.Shadow_Mask || Shadow.Plain) as ValueOf<typeof Shadow>;
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    const shape = this.frameShape;
    this.#hasHadFrame ||= shape !== Shape.NoFrame;
    if (!changes || !this.#hasHadFrame) return;
    const isLine = shape === Shape.HLine || shape === Shape.VLine;
    setCustomState(this, 'boxed', !isLine && this.frameWidth);
    setCustomState(this, 'styled', shape === Shape.StyledPanel);
    setCustomState(this, 'h-line', shape === Shape.HLine);
    setCustomState(this, 'v-line', shape === Shape.VLine);
    setCustomState(this, 'raised', this.frameShadow === Shadow.Raised);
    setCustomState(this, 'sunken', this.frameShadow === Shadow.Sunken);
  }
}
