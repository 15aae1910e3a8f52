// Turns the rows or columns of a grid into a CSS track list that shares room out as Qt does.
import { type Axis, itemPolicy } from '../../authoring/api.js';
import { alignmentCss } from '../shared/alignment.js';
import { isWidget } from '../shared/widget-tree.js';
import type { Cell } from './cell-layout.js';
import { EXPAND, GROW, SHRINK, stretchOf } from './growth.js';
import { isHinted } from './placing.js';

export interface Track {
  stretch: number;
  expands: boolean;
  /** Whether all its items can grow. */
  grows: boolean;
  shrinks: boolean;
  /** The largest maximum size among the items that expand, else the smallest of all. */
  limit: number;
  minimum: number;
  holdsHinted?: boolean;
}

/** Maximum sizes past this are never reached on a screen. */
const UNLIMITED = 4000;

export function newTrack(stretch = 0, minimum = 0): Track {
  return { stretch, minimum, expands: false, grows: true, shrinks: false, limit: UNLIMITED };
}

/** Lets an item have its say in the tracks that it stands in. One that spans several only keeps them open. */
export function addToTracks(tracks: (Track | undefined)[], cell: Cell, axis: Axis, alignment: number): void {
  const { item, start, span } = cell;
  for (let index = start[axis]; index < start[axis] + span[axis]; index++) {
    const track = (tracks[index] ??= newTrack());
    track.stretch ||= stretchOf(item, axis);
    track.holdsHinted ||= isHinted(item);
  }
  if (span[axis] > 1 || alignmentCss(alignment, axis)) return;
  const track = tracks[start[axis]]!;
  const policy = itemPolicy(item, axis);
  const limit = isWidget(item) ? (axis ? item.maximumHeight : item.maximumWidth) : UNLIMITED;
  if (policy & EXPAND) track.limit = track.expands ? Math.max(track.limit, limit) : limit;
  else if (!track.expands) track.limit = Math.min(track.limit, limit);
  track.expands ||= !!(policy & EXPAND);
  track.grows &&= !!(policy & GROW);
  track.shrinks ||= !!(policy & SHRINK);
}

/** Spare room goes to the tracks of the highest rank. */
export function rankOf({ stretch, expands, grows }: Track): number {
  return !(expands || grows) ? 0 : stretch ? 3 : expands ? 2 : 1;
}

/** The track list, and how the tracks spread where none takes the spare room. */
export function templateOf(tracks: Track[], axis: Axis): [template: string, spread: string] {
  const free = tracks.filter((track) => track.limit >= UNLIMITED);
  const best = Math.max(0, ...free.map(rankOf));
  // Equal shares make the hint that of the largest track times their number, so most tracks only share what is spare.
  const areRigid = free.every((track) => !rankOf(track) || !track.shrinks);
  const areEqual = best === 3 || (!axis && (best === 2 || areRigid));
  const least = (track: Track): string => (axis || track.holdsHinted ? 'auto' : 'min-content');
  const most = (track: Track): string => {
    if (rankOf(track) < Math.max(best, 1)) return 'max-content';
    if (track.limit < UNLIMITED) return `${track.limit}px`;
    return areEqual ? `${track.stretch || 1}fr` : 'auto';
  };
  return [tracks.map((track) => `minmax(${least(track)}, ${most(track)})`).join(' '), best ? '' : 'space-evenly'];
}
