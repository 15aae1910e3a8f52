import { Qt } from '../../core/index.js';

/** The CSS `text-align` for alignment flags. */
export function textAlign(alignment: number): string {
  return alignment & Qt.AlignmentFlag.AlignRight
    ? 'end'
    : alignment & Qt.AlignmentFlag.AlignHCenter
      ? 'center'
      : 'start';
}
