import { EventType } from '../../core/event-type.js';
import { QEvent } from '../../core/event.js';
import type { QPoint } from '../../core/point.js';
import { QRect } from '../../core/rect.js';
import { copyOf } from '../../core/value.js';
import type { QRegion } from '../../paint/region.js';
import { optionalClass } from '../../util/optional-classes.js';

/** Asks a widget to draw a part of itself. A painter draws nothing outside that part. */
export class QPaintEvent extends QEvent {
  readonly #area: QRect | QRegion;

  constructor(area: QRect | QRegion) {
    super(EventType.Paint);
    this.#area = copyOf(area);
  }

  rect(): QRect {
    return this.#area instanceof QRect ? copyOf(this.#area) : this.#area.boundingRect();
  }

  region(): QRegion {
    return this.#area instanceof QRect ? new (optionalClass('QRegion'))(this.#area) : copyOf(this.#area);
  }
}

/** A widget has another position in its parent. */
export class QMoveEvent extends QEvent {
  readonly #positions: QPoint[];

  constructor(position: QPoint, oldPosition: QPoint) {
    super(EventType.Move);
    this.#positions = [position, oldPosition].map(copyOf);
  }

  pos(): QPoint {
    return copyOf(this.#positions[0]);
  }

  oldPosF(): QPoint {
    return this.oldPos();
  }

  oldPos(): QPoint {
    return copyOf(this.#positions[1]);
  }
}

/** The pointer has entered, left or moved over a widget that has `WA_Hover`. Outside, a position is (-1, -1). */
export class QHoverEvent extends QEvent {
  readonly #positions: QPoint[];
  readonly #modifiers: number;

  constructor(type: number, position: QPoint, globalPosition: QPoint, oldPosition: QPoint, modifiers = 0) {
    super(type);
    this.#positions = [position, globalPosition, oldPosition].map(copyOf);
    this.#modifiers = modifiers;
  }

  position(): QPoint {
    return copyOf(this.#positions[0]);
  }

  pos(): QPoint {
    return this.position();
  }

  globalPosition(): QPoint {
    return copyOf(this.#positions[1]);
  }

  oldPos(): QPoint {
    return copyOf(this.#positions[2]);
  }

  modifiers(): number {
    return this.#modifiers;
  }
}
