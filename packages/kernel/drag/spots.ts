// Follows a place through the frames that take part in the application.
import { QPoint } from '../../core/geometry.js';
import { attachedDocuments } from '../../dispatch/documents.js';
import { mapPoint } from '../geometry/coordinates.js';

/** A point in the viewport of a document. */
export interface Spot {
  document: Document;
  point: QPoint;
}

/** The frame that shows a document, if the document around it takes part too. */
function frameOf(document: Document): Element | undefined {
  const frame = document.defaultView?.frameElement;
  return frame && attachedDocuments().includes(frame.ownerDocument) ? frame : undefined;
}

function insetOf(frame: Element): QPoint {
  const { paddingLeft, paddingTop } = getComputedStyle(frame);
  return new QPoint(frame.clientLeft + parseFloat(paddingLeft), frame.clientTop + parseFloat(paddingTop));
}

export function outermost(spot: Spot): Spot {
  const frame = frameOf(spot.document);
  if (!frame) return spot;
  return outermost({ document: frame.ownerDocument, point: mapPoint(frame, spot.point.plus(insetOf(frame)), true) });
}

export function pointIn(document: Document, spot: Spot): QPoint {
  if (document === spot.document) return spot.point;
  const frame = frameOf(document);
  if (!frame) return outermost(spot).point;
  return mapPoint(frame, pointIn(frame.ownerDocument, spot), false).minus(insetOf(frame));
}

/** The innermost element at a spot, through shadow roots and frames. */
export function elementAt(spot: Spot, document = outermost(spot).document): Element | null {
  const point = pointIn(document, spot);
  let element = document.elementFromPoint(point.x(), point.y());
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(point.x(), point.y())) && inner !== element;)
    element = inner;
  const content = (element as HTMLIFrameElement | null)?.contentDocument;
  return (content && attachedDocuments().includes(content) && elementAt(spot, content)) || element;
}
