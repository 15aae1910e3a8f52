import { QTest } from 'cutelit/testing';
import { afterTest } from './page.js';

export const demoPages = Object.keys(import.meta.glob('../../demo/*.html', { query: '?url' })).flatMap(
  // A name with a hyphen is an example that another page shows in a frame.
  (path) => /\/(\w+)\.html/.exec(path)?.[1] ?? [],
);

/** Opens a page of the demo in a frame that fills the viewport, and returns its window once `selector` is in it. */
export async function openDemo(name, selector = 'main h1') {
  const src = `/demo/${name.replace(/#|$/, '.html$&')}`;
  const frame = Object.assign(document.createElement('iframe'), { src, title: name });
  frame.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
  document.body.append(frame);
  afterTest(() => frame.remove());
  await new Promise((resolve) => (frame.onload = resolve));
  if (!(await QTest.qWaitFor(() => frame.contentDocument.querySelector(selector), 50_000)))
    throw new Error(`${name} has no ${selector}`);
  frame.contentWindow.focus();
  return frame.contentWindow;
}
