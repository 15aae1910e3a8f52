// The widgets of the whole application, and which of them is at a point.
import type { QObject } from '../../core/object.js';
import type { QPoint } from '../../core/point.js';
import * as Qt from '../../core/qt.js';
import { walk } from '../../util/dom.js';
import { attachedDocuments } from '../documents.js';
import {
  isFloating,
  isWidget,
  isWindow,
  parentInWindow,
  parentOf,
  topOf,
  type Widget,
  widgetAt,
} from '../state/widget-tree.js';
import { blockerOf, openWindows, topLevelWidgets } from '../state/window-state.js';

/** The widgets of the documents that are in no other widget. */
function outermostWidgets(): Widget[] {
  const found: Widget[] = [];
  const visit = (element: Element): boolean => {
    if (isWidget(element)) found.push(element);
    return !isWidget(element);
  };
  for (const page of attachedDocuments()) walk(page, visit);
  return found;
}

export function allWidgets(): Widget[] {
  const found = new Set<Widget>();
  const visit = (object: QObject): void => {
    if (!isWidget(object) || found.has(object)) return;
    found.add(object);
    object.childObjects().forEach(visit);
  };
  [...outermostWidgets(), ...topLevelWidgets()].forEach(visit);
  return [...found];
}

/** The windows that are shown, topmost last: those that stand in the page, and then the floating ones. */
export function shownWindows(): Widget[] {
  const embedded = outermostWidgets().filter((each) => each.visible && isWindow(each) && !isFloating(each));
  return [...embedded, ...openWindows()];
}

/** Those that hear of a change to the application: the windows, and the outermost widgets of the page. */
export function outerWidgets(): Widget[] {
  return allWidgets().filter((each) => isWindow(each) || !parentOf(each));
}

export function topLevelAt(point: QPoint): Widget | null {
  const covers = (widget: Widget): boolean =>
    widget.visible && widget.ownerDocument === document && widget.rect.contains(widget.mapFromGlobal(point));
  const floating = topLevelWidgets().findLast(covers);
  if (floating) return floating;
  // The browser does not hit what a modal window has made inert.
  if (blockerOf(null)) return outermostWidgets().findLast(covers) ?? null;
  let hit = document.elementFromPoint(point.x(), point.y());
  while (hit?.shadowRoot && !widgetAt(hit)) {
    const inner = hit.shadowRoot.elementFromPoint(point.x(), point.y());
    if (inner === hit) break;
    hit = inner;
  }
  const widget = widgetAt(hit);
  return widget && covers(topOf(widget)) ? topOf(widget) : null;
}

export function widgetAtPoint(point: QPoint): Widget | null {
  const top = topLevelAt(point);
  let found = top && (top.childAt(top.mapFromGlobal(point)) ?? top);
  for (let each = found; each; each = parentInWindow(each))
    if (each.testAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)) found = parentInWindow(each);
  return found;
}
