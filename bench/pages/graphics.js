import { check, painted } from './common.js';

export { painted };

// 40 × 25 items are in view.
const [WIDTH, HEIGHT, PITCH, SIZE] = [1200, 750, 30, 22];
const COLORS = Array.from({ length: 16 }, (_, i) => `#${(0x406080 + i * 0xb07f1).toString(16)}`);
const DRAGGED = [10 * PITCH + SIZE / 2, 10 * PITCH + SIZE / 2];

let corner = [0, 0];
let draggedFrom;

export async function show(peer, count) {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = `width: ${WIDTH}px; height: ${HEIGHT}px`;
  const columns = Math.ceil(Math.sqrt(count));
  peer.show(host, {
    width: columns * PITCH,
    height: columns * PITCH,
    size: SIZE,
    colors: COLORS,
    forEach(add) {
      for (let i = 0; i < count; i++) add((i % columns) * PITCH, Math.floor(i / columns) * PITCH, i % COLORS.length);
    },
  });
  // A peer may take one frame to lay out and another to paint.
  await painted();
  await painted();
}

function canvasesIn(root) {
  return [...root.querySelectorAll('*')].flatMap((each) =>
    each.localName === 'canvas' ? [each] : each.shadowRoot ? canvasesIn(each.shadowRoot) : [],
  );
}

/** Checks that the first frame has drawn items, and collects its garbage. */
export async function settle(peer) {
  const probe = new OffscreenCanvas(PITCH, PITCH).getContext('2d');
  for (const canvas of canvasesIn(document)) if (canvas.width) probe.drawImage(canvas, 0, 0);
  const pixels = new Uint32Array(probe.getImageData(0, 0, PITCH, PITCH).data.buffer);
  check(new Set(pixels).size > 2, 'The first frame is blank');
  globalThis.gc();
  await pan(peer, 2);
}

export async function pan(peer, steps) {
  for (let step = 0; step < steps; step++) {
    corner = [corner[0] + 4 * PITCH, corner[1] + 3 * PITCH];
    peer.panTo(...corner);
    await painted();
  }
  check(peer.placeOfItemAt(SIZE / 2, SIZE / 2)?.join() === corner.join(), 'The pan has not arrived');
}

export function hitTest(peer, hits) {
  for (let i = 0; i < hits; i++) {
    const [column, row] = [i % 40, Math.floor(i / 40) % 25];
    check(peer.placeOfItemAt(column * PITCH + SIZE / 2, row * PITCH + SIZE / 2), 'A hit test missed');
  }
}

export function dragStart(peer) {
  draggedFrom = peer.placeOfItemAt(...DRAGGED);
  return DRAGGED;
}

/** Looks in a gap of the grid, where no other item can hide the dragged one. */
export function checkDrag(peer, dx, dy) {
  const place = peer.placeOfItemAt(DRAGGED[0] + dx + 4, DRAGGED[1] + dy);
  check(place?.join() === [draggedFrom[0] + dx, draggedFrom[1] + dy].join(), 'The item has not been dragged');
}
