import { type OptionalClasses, optionalClasses } from '../../../util/optional-classes.js';
import type { markdown } from './markdown.js';

/** The single flags behind Qt's dialects. */
export const Feature = {
  BareLinks: 0x40c,
  NoHtml: 0x60,
  Tables: 0x100,
  StrikeOut: 0x200,
  TaskLists: 0x800,
  Underline: 0x4000,
  FrontMatter: 0x100000,
} as const;

export const MarkdownFeature = {
  MarkdownNoHTML: 0x60,
  MarkdownDialectCommonMark: 0,
  MarkdownDialectGitHub: 0x104f0c,
} as const;

declare module '../../../util/optional-classes.js' {
  interface OptionalClasses {
    markdown: typeof markdown;
  }
}

/** QTextEdit brings them. A page that has only plain text does not load them. */
export function markdownTools(): OptionalClasses['markdown'] {
  if (optionalClasses.markdown) return optionalClasses.markdown;
  throw new Error("This needs the Markdown parser, which is not in the bundle. Add: import 'cutelit/markdown'");
}
