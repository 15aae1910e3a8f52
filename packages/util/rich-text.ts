// Rich text that is only shown, as in labels and tool tips. It loads with the first such text.
import { insertNode } from './dom.js';
import { resolveResource } from './resources.js';
import { sanitize } from './sanitize.js';
import { mightBeRichText } from './text-format.js';

const BREAKS = 'address, blockquote, br, caption, center, dd, div, dt, h1, h2, h3, h4, h5, h6, hr, li, p, pre, td, th';
const MOST_REMEMBERED = 1000;

/** Names and descriptions are asked for at each render. */
const plainTexts = new Map<string, string>();

/** Sanitised HTML, whose images may be registered resources. */
export function richFragment(html: string): DocumentFragment {
  const fragment = sanitize(html);
  for (const image of fragment.querySelectorAll('img[src]'))
    image.setAttribute('src', resolveResource(image.getAttribute('src')!));
  return fragment;
}

/** What HTML says, on one line, for assistive technology. */
export function withoutMarkup(html: string): string {
  if (plainTexts.size > MOST_REMEMBERED) plainTexts.clear();
  if (!plainTexts.has(html)) plainTexts.set(html, readText(html));
  return plainTexts.get(html)!;
}

/** The same for a text that may be plain already. */
export function asPlainText(text: string): string {
  return mightBeRichText(text) ? withoutMarkup(text) : text;
}

function readText(html: string): string {
  let fragment;
  try {
    fragment = sanitize(html);
  } catch {
    // HTML that is refused is reported where it is shown.
    return '';
  }
  for (const image of fragment.querySelectorAll('img')) {
    // An image loads even outside the page.
    image.removeAttribute('src');
    image.replaceWith(image.alt);
  }
  for (const block of fragment.querySelectorAll(BREAKS)) {
    for (const before of [block, block.nextSibling]) insertNode(block.parentNode!, new Text(' '), before);
  }
  return fragment.textContent.replace(/\s+/g, ' ').trim();
}
