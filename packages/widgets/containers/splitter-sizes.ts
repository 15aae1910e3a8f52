// How the panes of a splitter share their room when a handle moves.

export interface Pane {
  size: number;
  least: number;
  most: number;
  collapsible: boolean;
}

/** How far past its minimum a large pane must be pushed to collapse. */
const COLLAPSE_DISTANCE = 40;

const sum = (numbers: number[]): number => numbers.reduce((all, each) => all + each, 0);

/** Collapsed panes stay so, but for the one at the handle. */
const openOf = (side: Pane[]): Pane[] => side.filter((pane, index) => !index || pane.size);

/** The room that a side gets when it is offered `room`: its minimum, or that with its nearest pane collapsed. */
function atLeast(side: Pane[], room: number): number {
  const least = sum(openOf(side).map((pane) => pane.least));
  const short = least - room;
  const own = side[0].least;
  const collapses = side[0].collapsible && short > own / 2 && short >= Math.min(COLLAPSE_DISTANCE, own);
  return collapses ? least - own : Math.max(room, least);
}

/** The pane at the handle takes the change, and passes on what it cannot take. */
function fill(side: Pane[], room: number): number[] {
  const open = openOf(side);
  const collapses = side[0].collapsible && room < sum(open.map((pane) => pane.least));
  let change = room - sum(side.map((pane) => pane.size));
  return side.map((pane, index) => {
    const isShut = index ? !pane.size : collapses;
    const size = isShut ? 0 : Math.max(pane.least, Math.min(pane.size + change, pane.most));
    change -= size - pane.size;
    return size;
  });
}

/** The sizes once the panes before `index` have come as near to `room` together as their limits allow. */
export function share(panes: Pane[], index: number, room: number): number[] {
  const before = panes.slice(0, index).reverse();
  const after = panes.slice(index);
  const sizes = panes.map((pane) => pane.size);
  const total = sum(sizes);
  const most = (side: Pane[]): number => sum(openOf(side).map((pane) => pane.most));
  room = Math.max(Math.min(room, most(before)), total - most(after));
  room = total - atLeast(after, total - atLeast(before, room));
  const shared = [...fill(before, room).reverse(), ...fill(after, total - room)];
  // The limits may leave no place for the handle.
  return sum(shared) === total ? shared : sizes;
}
