// Gives Markdown to a QTextDocument on a page that has no QTextEdit.
import { optionalClasses } from '../../../util/optional-classes.js';
import { markdown } from './markdown.js';

optionalClasses.markdown = markdown;
