// QHeaderView.saveState() and restoreState().
import { markChanged } from '../../../core/meta.js';
import * as Qt from '../../../core/qt.js';
import { isWhole, readSaved, writeSaved } from '../../../util/saved-state.js';
import type { ResizeMode } from '../enums.js';
import type { HeaderState } from './header-state.js';
import type { Section } from './sections.js';

const FORMAT = 'QHeaderView';
/** Enough for the order of two million sections. */
const MOST_CHARACTERS = 20_000_000;

/** In the order in which they can be assigned. */
const NUMBERS = ['defaultSectionSize', 'maximumSectionSize', 'minimumSectionSize', 'defaultAlignment'] as const;
const FLAGS = ['highlightSections', 'showSortIndicator', 'sortIndicatorClearable', 'stretchLastSection'] as const;

export interface SavedSections {
  count: number;
  order: number[] | null;
  /** Only those that differ, by rising logical index. */
  sections: [logical: number, section: Section][];
}

type Properties = Record<(typeof NUMBERS)[number], number> & Record<(typeof FLAGS)[number], boolean>;

interface SavedHeader extends SavedSections, Properties {
  orientation: number;
  movable: boolean;
  clickable: boolean;
  /** The size of a section that has none of its own. */
  unit: number;
  mode: ResizeMode;
  sort: HeaderState['sort'];
}

export function saveHeader({ header, sections, mode, sort, awaited }: HeaderState): string {
  const count = header.count();
  const layout = !count && awaited ? awaited : { count, order: sections.order, sections: sections.states.entries() };
  return writeSaved(FORMAT, {
    orientation: header.orientation(),
    ...Object.fromEntries([...NUMBERS, ...FLAGS].map((name) => [name, header[name]])),
    movable: header.sectionsMovable(),
    clickable: header.sectionsClickable(),
    unit: sections.track.unit,
    mode,
    sort,
    count: layout.count,
    order: layout.order ?? null,
    sections: layout.sections,
  });
}

function isValid(saved: SavedHeader): boolean {
  const { count, order, sections, sort } = saved;
  const isIndex = (value: number, least = 0): boolean => Number.isInteger(value) && value >= least && value < count;
  const isMode = (mode: unknown): boolean => isWhole(mode) && mode < 4;
  const sides = saved.orientation === Qt.Orientation.Horizontal ? [undefined, 'start', 'end'] : [undefined];
  const isSection = ({ size = 1, mode = 0, hidden = false, pinned }: Section): boolean =>
    isWhole(size, 1) && isMode(mode) && hidden === !!hidden && sides.includes(pinned);
  return (
    NUMBERS.every((name) => isWhole(saved[name], name === 'minimumSectionSize' ? -1 : 0)) &&
    saved.minimumSectionSize <= saved.maximumSectionSize &&
    [...FLAGS, 'movable' as const, 'clickable' as const].every((name) => saved[name] === !!saved[name]) &&
    isWhole(saved.unit, 1) &&
    isMode(saved.mode) &&
    Array.isArray(sort) &&
    Number.isInteger(sort[0]) &&
    [0, 1].includes(sort[1]) &&
    Number.isInteger(count) &&
    count >= 0 &&
    (order === null ||
      (Array.isArray(order) &&
        order.length === count &&
        new Set(order).size === count &&
        order.every((each) => isIndex(each)))) &&
    Array.isArray(sections) &&
    sections.every(
      (each, at) =>
        Array.isArray(each) &&
        isIndex(each[0], at ? sections[at - 1][0] + 1 : 0) &&
        Object(each[1]) === each[1] &&
        isSection(each[1]),
    )
  );
}

/** Gives the sections from `first` on their saved state. The rest of it waits for the model to grow. */
export function restoreSections(state: HeaderState, saved: SavedSections, first: number): void {
  const { sections } = state;
  const { count } = sections.track;
  for (const [logical, { size, hidden, mode, pinned }] of saved.sections) {
    if (logical >= first && logical < count) sections.states.set(logical, { size, hidden, mode, pinned });
  }
  sections.order = saved.order?.filter((logical) => logical < count);
  for (let logical = saved.count; sections.order && logical < count; logical++) sections.order.push(logical);
  sections.rebuild();
  state.awaited = count < saved.count ? saved : undefined;
  state.stretched = [];
  state.owner?.sectionsResized();
  markChanged(state.header);
}

export function restoreHeader(state: HeaderState, text: unknown): boolean {
  const { header, sections } = state;
  const saved = readSaved<SavedHeader>(FORMAT, text, MOST_CHARACTERS);
  if (!saved || saved.orientation !== header.orientation() || !isValid(saved)) return false;
  // Qt announces only the sort indicator.
  const wasBlocked = header.blockSignals(true);
  header.maximumSectionSize = saved.defaultSectionSize;
  for (const name of [...NUMBERS, ...FLAGS]) Object.assign(header, { [name]: saved[name] });
  header.blockSignals(wasBlocked);
  header.setSectionsMovable(saved.movable);
  header.setSectionsClickable(saved.clickable);
  state.mode = saved.mode;
  state.sort = [saved.sort[0], saved.sort[1]];
  sections.clear(saved.unit);
  restoreSections(state, saved, 0);
  header.sortIndicatorChanged.emit(...state.sort);
  return true;
}
