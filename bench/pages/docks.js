import { check, now, painted } from './common.js';

/** Six columns of panels fill the page. Each panel has a title, a close button and a line of text. */
export async function build(peer, count) {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = 'width: 1280px; height: 800px';
  const contents = Array.from({ length: count }, (_, index) => {
    const content = document.createElement('div');
    content.textContent = `Content ${index}`;
    return content;
  });
  const columns = Array.from({ length: 6 }, (_, column) => contents.filter((_, index) => index % 6 === column));
  await painted();
  const start = now();
  peer.build(host, columns);
  // Lumino lays out in an animation frame of its own, which it has asked for by now.
  await painted();
  const buildMs = now() - start;
  const boxes = contents.map((content) => content.getBoundingClientRect());
  check(new Set(boxes.map(({ x, y }) => `${x} ${y}`)).size === count, 'The panels do not lie side by side');
  check(
    boxes.every(({ width, bottom }) => width > 100 && bottom <= 800),
    'A panel is not on the screen',
  );
  globalThis.third = columns[2][0];
  return { buildMs, x: peer.separatorLeftOf(boxes[2]) };
}

export const left = () => globalThis.third.getBoundingClientRect().x;
export { painted };
