// What the dispatcher knows of widgets, which belong to a higher layer.
import { dataOf } from '../core/object-data.js';
import type { QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';

/** The widgets layer adds `widget: QWidget` to this. */
export interface WidgetTypes {}
export type Widget = WidgetTypes extends { widget: infer W } ? W : HTMLElement & QObject;

export interface WidgetState {
  /** Whether it is visible and enabled, as of the last change that it was told of. */
  shown: boolean;
  live: boolean;
  windowFlags: number;
  /** A main window: with no widget above it, it is a window even inside the page. */
  embeds: boolean;
  /** A window that the toolkit has put into the document. Where it stands there says nothing of its parent. */
  lifted: boolean;
  modality: Qt.WindowModality;
  /** The parent that it was last told it has. That is current while it is shown, and quicker to ask than the DOM. */
  knownParent: Widget | null;
  /** The native field in its shadow root that holds the DOM focus for it. */
  field?: HTMLElement;
}

export const STATE = Symbol();

export function stateOf(widget: Widget): WidgetState {
  return (widget as unknown as { [STATE]: WidgetState })[STATE];
}

export function isWidget(node: unknown): node is Widget {
  return (node as { [STATE]?: WidgetState } | null)?.[STATE] !== undefined;
}

/** One step up: through shadow roots, and out of a same-origin frame. */
export function above(node: Node): Node | null {
  return node.parentNode ?? (node as ShadowRoot).host ?? (node as Document).defaultView?.frameElement ?? null;
}

/** `node` itself if it is a widget, else its nearest widget ancestor. */
export function widgetAt(node: Node | null): Widget | null {
  while (node && !isWidget(node)) node = above(node);
  return node;
}

export function parentOf(widget: Widget): Widget | null {
  return (dataOf(widget).parent as Widget | null) ?? (stateOf(widget).lifted ? null : widgetAt(above(widget)));
}

export function windowType(widget: Widget): number {
  return stateOf(widget).windowFlags & Qt.WindowType.WindowType_Mask;
}

/** Whether the widget, once shown, stands above the page. */
export function floats(widget: Widget): boolean {
  const state = stateOf(widget);
  return state.lifted || !!(state.windowFlags & Qt.WindowType.Window) || !widget.parentNode;
}

export function isWindow(widget: Widget): boolean {
  return floats(widget) || (stateOf(widget).embeds && !parentOf(widget));
}

/** The parent that events climb to: none at a window. */
export function parentInWindow(widget: Widget): Widget | null {
  const state = stateOf(widget);
  return state.lifted || state.windowFlags & Qt.WindowType.Window ? null : widgetAt(above(widget));
}

/** `parentInWindow()` for the way of a key, where no widget is in the middle of a move. */
export function nextUp(widget: Widget): Widget | null {
  const state = stateOf(widget);
  return state.shown && !state.lifted && !state.windowFlags ? state.knownParent : parentInWindow(widget);
}

/** The outermost widget of the same window. */
export function topOf(widget: Widget): Widget {
  for (let parent; (parent = parentInWindow(widget));) widget = parent;
  return widget;
}

/** The window around a node, or null for the page's own. */
export function windowOf(node: Node | null): Widget | null {
  const widget = widgetAt(node);
  const top = widget && topOf(widget);
  return top && isWindow(top) ? top : null;
}

/** Whether `node` is `ancestor` or inside it, in the same window. */
export function isWithin(node: Node | null, ancestor: Node): boolean {
  while (node && node !== ancestor) node = isWidget(node) && floats(node) ? null : above(node);
  return !!node;
}

/** The focused element of a document or shadow root, however deep in open shadow roots. */
export function deepActiveElement(root: DocumentOrShadowRoot = document): Element | null {
  const active = root.activeElement;
  const inner = active?.shadowRoot ?? (active as HTMLIFrameElement | null)?.contentDocument;
  return (inner && deepActiveElement(inner)) || active;
}
