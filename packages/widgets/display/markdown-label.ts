// The Markdown of a QLabel. It loads with the first such text.
import { MarkdownFeature } from '../../util/markdown-features.js';
import { markdownToHtml } from '../../util/markdown-to-html.js';
import * as rich from './rich-label.js';

function htmlOf(text: string): string {
  return markdownToHtml(text, MarkdownFeature.MarkdownDialectGitHub)
    .replace(/<li class="(un)?checked">\s*(<p>)?/g, (tags, isOpen) => `${tags}${isOpen ? '☐' : '☒'} `)
    .replace(/^<p>((?:(?!<p>)[^])*)<\/p>\n$/, '$1');
}

export function buddyName(text: string): string {
  return rich.buddyName(htmlOf(text));
}

export function richContent(text: string, hasMnemonic: boolean): HTMLElement {
  return rich.richContent(htmlOf(text), hasMnemonic);
}
