import { AlignmentFlag } from '../core/qt.js';
import { Value } from '../core/value.js';
import { TAB_STOP } from './text-layout.js';

const WrapMode = { NoWrap: 0, WordWrap: 1, ManualWrap: 2, WrapAnywhere: 3, WrapAtWordBoundaryOrAnywhere: 4 } as const;

/** How text is laid out in a rectangle. */
export class QTextOption extends Value {
  static readonly WrapMode = WrapMode;

  #alignment: AlignmentFlag;
  #wrapMode: number = WrapMode.WordWrap;
  #tabStopDistance = TAB_STOP;

  constructor(alignment: AlignmentFlag | QTextOption = AlignmentFlag.AlignLeft) {
    super();
    this.#alignment = alignment instanceof QTextOption ? alignment.#alignment : alignment;
    if (alignment instanceof QTextOption) {
      this.#wrapMode = alignment.#wrapMode;
      this.#tabStopDistance = alignment.#tabStopDistance;
    }
  }

  alignment(): AlignmentFlag {
    return this.#alignment;
  }

  setAlignment(alignment: AlignmentFlag): void {
    this.#alignment = alignment;
  }

  wrapMode(): number {
    return this.#wrapMode;
  }

  setWrapMode(mode: number): void {
    this.#wrapMode = mode;
  }

  tabStopDistance(): number {
    return this.#tabStopDistance;
  }

  setTabStopDistance(distance: number): void {
    if (distance > 0) this.#tabStopDistance = distance;
  }
}
