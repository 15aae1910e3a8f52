// Converts between the viewport's coordinates, which the pointer has, and an element's own: its CSS pixels, counted
// from the outer corner of its border. The two differ by more than an offset under `zoom` and transforms.
import { QPoint } from '../../core/geometry.js';
import { matchesSelector } from '../../util/dom.js';

/** The size of an element's pixel in the viewport, transforms aside. */
export function zoomOf(element: Element): number {
  return element.currentCSSZoom || 1;
}

/** The element and those that it is drawn in, through slots and shadow roots. Nothing is around the top layer. */
export function* enclosingElements(element: Element): Generator<Element> {
  for (let each: Element | undefined = element; each;) {
    yield each;
    if (matchesSelector(each, ':modal,:popover-open')) return;
    each = each.assignedSlot ?? each.parentElement ?? (each.parentNode as ShadowRoot | null)?.host;
  }
}

/** An element's `rotate`, `scale` and `transform`, as one list of functions. */
function transformsOf(element: Element): string {
  const { rotate, scale, transform } = getComputedStyle(element);
  const turn = /^\S+deg$/.test(rotate) ? `rotate(${rotate})` : '';
  const stretch = /\d/.test(scale) ? `scale(${scale.split(' ', 2).join()})` : '';
  return turn + stretch + (transform.startsWith('matrix') ? transform : '');
}

/** An element's size, and the matrix that takes its coordinates to the viewport's. Perspective is left out. */
export function spaceOf(element: Element): { width: number; height: number; matrix: DOMMatrix } {
  let transforms = `scale(${zoomOf(element)})`;
  for (const each of enclosingElements(element)) transforms = transformsOf(each) + transforms;
  let { a, b, c, d } = new DOMMatrix(transforms);
  // What is scaled to nothing could not be converted back.
  if (a * d === b * c) [a, b, c, d] = [1, 0, 0, 1];
  const box = element.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  const [width, height] = b || c ? [offsetWidth, offsetHeight] : [box.width / Math.abs(a), box.height / Math.abs(d)];
  // However an element is turned, its centre is that of its bounding box.
  const x = box.x + (box.width - a * width - c * height) / 2;
  const y = box.y + (box.height - b * width - d * height) / 2;
  return { width, height, matrix: new DOMMatrix([a, b, c, d, x || 0, y || 0]) };
}

/** Whole numbers stay whole. */
export function mapPoint(element: Element, point: QPoint, toViewport: boolean): QPoint {
  const { matrix } = spaceOf(element);
  [matrix.e, matrix.f] = [Math.round(matrix.e), Math.round(matrix.f)];
  const { x, y } = (toViewport ? matrix : matrix.inverse()).transformPoint({ x: point.x(), y: point.y() });
  const round = (value: number): number => (matrix.a === 1 && matrix.d === 1 ? value : Math.round(value)) || 0;
  return new QPoint(round(x), round(y));
}

/** The smallest box around the image of another. */
export function mapBox(matrix: DOMMatrix, box: DOMRectInit): DOMRect {
  const { p1, p2, p3, p4 } = DOMQuad.fromRect(box);
  return new DOMQuad(...[p1, p2, p3, p4].map((corner) => matrix.transformPoint(corner))).getBounds();
}

/** Takes a box from an element's coordinates to the viewport's. */
export function boxToViewport(element: Element, box: DOMRectInit): DOMRect {
  return mapBox(spaceOf(element).matrix, box);
}

/** Takes a box from the viewport's coordinates to an element's. */
export function boxFromViewport(element: Element, box: DOMRectInit): DOMRect {
  return mapBox(spaceOf(element).matrix.inverse(), box);
}

/** The size of the viewport that shows an element, without its scroll bars. */
export function viewportOf({ ownerDocument }: Element): [width: number, height: number] {
  const root = ownerDocument.compatMode === 'BackCompat' ? ownerDocument.body : ownerDocument.documentElement;
  return [root.clientWidth, root.clientHeight];
}
