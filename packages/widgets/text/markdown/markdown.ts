// Markdown to and from the pieces of a document.
import { PLAIN } from '../document/format.js';
import type { Fragment } from '../document/fragment.js';
import { importHtml } from '../html/import.js';
import { markdownToHtml, splitFrontMatter } from '../../../util/markdown-to-html.js';
import { writeMarkdown } from './write.js';

const STYLE_SHEET = 'p, pre, blockquote { margin-top: 6px; margin-bottom: 6px } ul, ol { margin: 0 }';

export const markdown = {
  read(text: string, features: number): [content: Fragment, frontMatter: string] {
    const [frontMatter, body] = splitFrontMatter(text, features);
    // A column that has no alignment must be written back without one.
    return [importHtml(markdownToHtml(body, features), STYLE_SHEET, PLAIN), frontMatter];
  },
  write: writeMarkdown,
};
