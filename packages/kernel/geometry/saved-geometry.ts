import { isFloating } from '../../dispatch/state/widget-tree.js';
import { isWhole, readSaved, writeSaved } from '../../util/saved-state.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';
import { viewportOf } from './coordinates.js';

/** The room that a title bar needs above a window. */
const TITLE = 33;
/** Maximised and full screen. A window never comes back minimised. */
const KEPT_STATES = 6;

type Pair = [number, number] | null;

interface SavedGeometry {
  /** Null where the page or a layout decides. */
  pos: Pair;
  size: Pair;
  state: number;
}

export function saveGeometry(widget: QWidget): string {
  const { anchorNode, wantedPosition, wantedSize } = stateOf(widget);
  // Measuring a widget in the page would tie it to today's size of the browser's window.
  const [pos, size] = anchorNode && !widget.windowState() ? [widget.pos, widget.size] : [wantedPosition, wantedSize];
  return writeSaved('QWidget', {
    pos: pos ? [pos.x(), pos.y()].map(Math.round) : null,
    size: size ? [size.width(), size.height()].map(Math.round) : null,
    state: widget.windowState() & KEPT_STATES,
  });
}

export function restoreGeometry(widget: QWidget, text: unknown): boolean {
  const saved = readSaved<SavedGeometry>('QWidget', text, 1000);
  const isPair = (pair: Pair, least: number): boolean =>
    pair === null || (Array.isArray(pair) && pair.length === 2 && pair.every((each) => isWhole(each, least)));
  if (!saved || !isPair(saved.pos, -(2 ** 24)) || !isPair(saved.size, -1) || ![0, 2, 4, 6].includes(saved.state)) {
    return false;
  }
  const { pos, size } = saved;
  const [right, bottom] = viewportOf(widget);
  // A frame that is not displayed has no viewport to fit into.
  const mustFit = isFloating(widget) && right > 0;
  if (size && mustFit) [size[0], size[1]] = [Math.min(size[0], right), Math.min(size[1], Math.max(bottom - TITLE, 0))];
  if (size) widget.resize(...size);
  if (pos && mustFit) {
    pos[0] = Math.max(0, Math.min(pos[0], right - widget.width));
    pos[1] = Math.max(TITLE, Math.min(pos[1], bottom - widget.height));
  }
  if (pos) widget.move(...pos);
  widget.setWindowState(saved.state);
  return true;
}
