// Sizes the sections of a header that stretch or follow their contents.
import { ResizeMode } from './enums.js';
import type { QHeaderView } from './header-view.js';

/** Of more sections than this, only so many from the first in view are sized automatically. */
const AUTOMATIC_LIMIT = 200;

export function fitSections(header: QHeaderView): void {
  const { track, states } = header._sections;
  const last = header.stretchLastSection ? track.nearest(Infinity) : -1;
  const isAutomatic =
    header._mode % 2 || (states.size < AUTOMATIC_LIMIT && [...states.values()].some(({ mode }) => mode! % 2));
  const first = track.count > AUTOMATIC_LIMIT ? Math.max(track.at(header.offset()), 0) : 0;
  const length = isAutomatic ? Math.min(AUTOMATIC_LIMIT, track.count - first) : 0;
  const sizes = new Map<number, number>();
  const stretching: number[] = [];
  for (const visual of new Set([...Array.from({ length }, (_, at) => first + at), ...header._fitted, last])) {
    const logical = header.logicalIndex(visual);
    if (logical < 0 || header.isSectionHidden(logical)) continue;
    const mode = header.sectionResizeMode(logical);
    const isByContents = mode === ResizeMode.ResizeToContents;
    sizes.set(visual, isByContents ? header._contentsSize(logical) : (states.get(logical)?.size ?? track.unit));
    if (header._room && (visual === last || mode === ResizeMode.Stretch)) stretching.push(visual);
  }
  let room = header._room - track.length;
  for (const [visual, size] of sizes) room += track.size(visual) - (stretching.includes(visual) ? 0 : size);
  stretching.forEach((visual, at) => {
    const share = header._bounded(room / (stretching.length - at));
    const keepsOwn = header.sectionResizeMode(header.logicalIndex(visual)) !== ResizeMode.Stretch;
    sizes.set(visual, keepsOwn ? Math.max(share, sizes.get(visual)!) : share);
    room -= share;
  });
  header._fitted = stretching;
  for (const [visual, size] of sizes) {
    const before = track.size(visual);
    if (size === before) continue;
    track.set(visual, size);
    if (header._view) header._view._painter.isStale = true;
    header.requestUpdate();
    header.sectionResized.emit(header.logicalIndex(visual), before, size);
  }
}
