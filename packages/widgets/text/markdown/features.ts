import { type OptionalClasses, optionalClasses } from '../../../util/optional-classes.js';
import type { markdown } from './markdown.js';

export { Feature, MarkdownFeature } from '../../../util/markdown-features.js';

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
