import { type CSSResultGroup, nothing, unsafeCSS } from 'lit';
import { oneOf, type Parent, setCustomState } from '../../authoring/api.js';
import { Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QWidget } from '../../kernel/index.js';
import type { ValueOf } from '../../util/types.js';
import styles from './rubber-band.scss?inline';

const Shape = { Line: 0, Rectangle: 1 } as const;
type Shape = ValueOf<typeof Shape>;

/** A rectangle or line that shows what a drag selects. Place it with `setGeometry()`. The mouse passes through it. */
export class QRubberBand extends QWidget {
  static readonly Shape = Shape;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QRubberBand');
  }

  readonly #shape: Shape;

  /** Given a shape, it is hidden until `show()`. Without one, as a tag, it is a rectangle, and shows. */
  constructor(parent?: Parent);
  constructor(shape: Shape, parent?: Parent);
  constructor(first?: Shape | Parent, parent: Parent = null) {
    super(typeof first === 'object' ? first : parent);
    const shape = typeof first === 'object' ? undefined : first;
    this.#shape = oneOf(Shape, Shape.Rectangle).convert(shape ?? Shape.Rectangle);
    this.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents);
    setCustomState(this, 'line', this.#shape === Shape.Line);
    if (shape !== undefined) this.hide();
  }

  shape(): Shape {
    return this.#shape;
  }

  protected override render(): unknown {
    return nothing;
  }
}
