// The cursors that the browser does not draw: a wide one, one in read-only text, and the place of a drop.
import { EditorSelection, type Extension } from '@codemirror/state';
import { layer, RectangleMarker } from '@codemirror/view';

export function drawnCursor(positionOf: () => number | undefined, className: string): Extension {
  return layer({
    above: true,
    update: () => true,
    markers(view) {
      const position = positionOf();
      if (position === undefined || position > view.state.doc.length) return [];
      return RectangleMarker.forRange(view, className, EditorSelection.cursor(position));
    },
  });
}
