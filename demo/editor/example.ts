export const EXAMPLE = `/*
 * A highlighter is one method. Qt calls it for each line that needs it,
 * and so does Cutelit. Remove the end of this comment to see it spread.
 */
import { QPlainTextEdit, QRegularExpression, QSyntaxHighlighter } from 'cutelit';

const NUMBER = new QRegularExpression('[0-9]+');

class NumberHighlighter extends QSyntaxHighlighter {
  highlightBlock(text) {
    for (const match of NUMBER.globalMatch(text)) {
      this.setFormat(match.capturedStart(), match.capturedLength(), 'teal');
    }
  }
}

const edit = new QPlainTextEdit('3 apples and 12 pears');
edit.lineNumbers = true;
edit.tabStopDistance = 32; // pixels
new NumberHighlighter(edit.document());
document.body.append(edit);
`;
