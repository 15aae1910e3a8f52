import { oneOf } from '../core/members.js';
import * as Qt from '../core/qt.js';
import { Value } from '../core/value.js';
import { wrong } from '../util/errors.js';
import type { ValueOf } from '../util/types.js';

export const WrapMode = {
  NoWrap: 0,
  WordWrap: 1,
  ManualWrap: 2,
  WrapAnywhere: 3,
  WrapAtWordBoundaryOrAnywhere: 4,
} as const;
export type WrapMode = ValueOf<typeof WrapMode>;

export const TextOptionFlag = {
  ShowTabsAndSpaces: 0x1,
  ShowLineAndParagraphSeparators: 0x2,
  AddSpaceForLineAndParagraphSeparators: 0x4,
  SuppressColors: 0x8,
  ShowDocumentTerminator: 0x10,
  IncludeTrailingSpaces: 0x80000000,
} as const;

/** How text is laid out: its wrapping, alignment, direction and tab stops. */
export class QTextOption extends Value {
  static readonly WrapMode = WrapMode;
  static readonly Flag = TextOptionFlag;

  #alignment: number = Qt.AlignmentFlag.AlignLeft;
  #wrapMode: WrapMode = WrapMode.WordWrap;
  #flags = 0;
  #tabStopDistance = 80;
  #direction: Qt.LayoutDirection = Qt.LayoutDirection.LayoutDirectionAuto;

  constructor(source?: QTextOption | number) {
    super();
    if (source instanceof QTextOption) {
      this.#alignment = source.#alignment;
      this.#wrapMode = source.#wrapMode;
      this.#flags = source.#flags;
      this.#tabStopDistance = source.#tabStopDistance;
      this.#direction = source.#direction;
    } else if (source !== undefined) this.setAlignment(source);
  }

  alignment(): number {
    return this.#alignment;
  }

  setAlignment(alignment: number): void {
    if (!Number.isInteger(alignment)) wrong('flags of Qt.AlignmentFlag', alignment, 'QTextOption.setAlignment()');
    this.#alignment = alignment;
  }

  wrapMode(): WrapMode {
    return this.#wrapMode;
  }

  setWrapMode(mode: number): void {
    this.#wrapMode = oneOf(WrapMode, WrapMode.WordWrap).convert(mode as WrapMode);
  }

  flags(): number {
    return this.#flags;
  }

  setFlags(flags: number): void {
    if (!Number.isInteger(flags)) wrong('flags of QTextOption.Flag', flags, 'QTextOption.setFlags()');
    this.#flags = flags >>> 0;
  }

  /** In pixels. */
  tabStopDistance(): number {
    return this.#tabStopDistance;
  }

  setTabStopDistance(distance: number): void {
    if (!Number.isFinite(distance)) wrong('a number of pixels', distance, 'QTextOption.setTabStopDistance()');
    if (distance > 0) this.#tabStopDistance = distance;
  }

  textDirection(): Qt.LayoutDirection {
    return this.#direction;
  }

  setTextDirection(direction: Qt.LayoutDirection): void {
    this.#direction = oneOf(Qt.LayoutDirection, Qt.LayoutDirection.LayoutDirectionAuto).convert(direction);
  }

  equals(other: QTextOption): boolean {
    return (
      this.#alignment === other.#alignment &&
      this.#wrapMode === other.#wrapMode &&
      this.#flags === other.#flags &&
      this.#tabStopDistance === other.#tabStopDistance &&
      this.#direction === other.#direction
    );
  }
}
