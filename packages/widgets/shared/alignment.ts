import type { Axis } from '../../authoring/api.js';
import { Qt } from '../../core/index.js';

/** The CSS alignment that flags ask for along an axis, if any. */
export function alignmentCss(alignment: number, axis: Axis): string | undefined {
  const { AlignLeft, AlignRight, AlignHCenter, AlignTop, AlignBottom, AlignVCenter } = Qt.AlignmentFlag;
  const [start, end, center] = axis ? [AlignTop, AlignBottom, AlignVCenter] : [AlignLeft, AlignRight, AlignHCenter];
  return alignment & start ? 'start' : alignment & end ? 'end' : alignment & center ? 'center' : undefined;
}
