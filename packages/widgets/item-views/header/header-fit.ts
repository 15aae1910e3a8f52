// Sizes the sections of a header that stretch or follow their contents.
import { ResizeMode } from '../enums.js';
import type { HeaderState } from './header-state.js';

/** Of more sections than this, only so many from the first in view are sized automatically. */
const AUTOMATIC_LIMIT = 200;

export function fitSections(state: HeaderState): void {
  const { header } = state;
  const { track, states } = state.sections;
  const last = header.stretchLastSection ? track.nearest(Infinity) : -1;
  const isAutomatic =
    state.mode % 2 || (states.values.length < AUTOMATIC_LIMIT && states.values.some(({ mode }) => mode! % 2));
  const first = track.count > AUTOMATIC_LIMIT ? Math.max(track.at(header.offset()), 0) : 0;
  const length = isAutomatic ? Math.min(AUTOMATIC_LIMIT, track.count - first) : 0;
  const sizes = new Map<number, number>();
  const stretching: number[] = [];
  for (const visual of new Set([...Array.from({ length }, (_, at) => first + at), ...state.stretched, last])) {
    const logical = header.logicalIndex(visual);
    if (logical < 0 || header.isSectionHidden(logical)) continue;
    const mode = header.sectionResizeMode(logical);
    const isByContents = mode === ResizeMode.ResizeToContents;
    sizes.set(visual, isByContents ? state.contentsSize(logical) : (states.get(logical)?.size ?? track.unit));
    if (state.room && (visual === last || mode === ResizeMode.Stretch)) stretching.push(visual);
  }
  let room = state.room - track.length;
  for (const [visual, size] of sizes) room += track.size(visual) - (stretching.includes(visual) ? 0 : size);
  stretching.forEach((visual, at) => {
    const share = state.bounded(room / (stretching.length - at));
    const keepsOwn = header.sectionResizeMode(header.logicalIndex(visual)) !== ResizeMode.Stretch;
    sizes.set(visual, keepsOwn ? Math.max(share, sizes.get(visual)!) : share);
    room -= share;
  });
  state.stretched = stretching;
  for (const [visual, size] of sizes) {
    const before = track.size(visual);
    if (size === before) continue;
    track.set(visual, size);
    state.owner?.sectionsResized();
    header.requestUpdate();
    header.sectionResized.emit(header.logicalIndex(visual), before, size);
  }
}
