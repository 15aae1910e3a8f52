// What the dispatcher knows of widgets, which belong to a higher layer.
import { dataOf } from '../../core/object-data.js';
import type { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';

/** The kernel adds `widget: QWidget` to this. */
export interface WidgetTypes {}
export type Widget = WidgetTypes extends { widget: infer W } ? W : HTMLElement & QObject;

/** The part of the kernel's state that the dispatcher reads. */
export interface WidgetState {
  readonly shown: boolean;
  readonly effectivelyEnabled: boolean;
  readonly windowFlags: number;
  readonly embedsAsWindow: boolean;
  readonly appended: boolean;
  readonly keepsShortcuts: boolean;
  readonly knownParent: Widget | null;
  readonly field?: HTMLElement;
}

export const STATE = Symbol();

export function stateOf(widget: Widget): WidgetState {
  return (widget as unknown as { [STATE]: WidgetState })[STATE];
}

export function isWidget(node: unknown): node is Widget {
  return (node as { [STATE]?: WidgetState } | null)?.[STATE] !== undefined;
}

/** One step up: through shadow roots, and out of a same-origin frame. */
export function parentNodeOf(node: Node): Node | null {
  return node.parentNode ?? (node as ShadowRoot).host ?? (node as Document).defaultView?.frameElement ?? null;
}

/** `node` itself if it is a widget, else its nearest widget ancestor. */
export function widgetAt(node: Node | null): Widget | null {
  while (node && !isWidget(node)) node = parentNodeOf(node);
  return node;
}

export function parentOf(widget: Widget): Widget | null {
  return (dataOf(widget).parent as Widget | null) ?? (stateOf(widget).appended ? null : widgetAt(parentNodeOf(widget)));
}

export function windowType(widget: Widget): number {
  return stateOf(widget).windowFlags & Qt.WindowType.WindowType_Mask;
}

/** Whether the widget, once shown, floats above the page. */
export function isFloating(widget: Widget): boolean {
  const state = stateOf(widget);
  return state.appended || !!(state.windowFlags & Qt.WindowType.Window) || !widget.parentNode;
}

export function isWindow(widget: Widget): boolean {
  return isFloating(widget) || (stateOf(widget).embedsAsWindow && !parentOf(widget));
}

/** The parent that events propagate to: none at a window. */
export function parentInWindow(widget: Widget): Widget | null {
  const state = stateOf(widget);
  return state.appended || state.windowFlags & Qt.WindowType.Window ? null : widgetAt(parentNodeOf(widget));
}

/** `parentInWindow()` for the way of a key, where no widget is in the middle of a move. */
export function nextUp(widget: Widget): Widget | null {
  const state = stateOf(widget);
  return state.shown && !state.appended && !state.windowFlags ? state.knownParent : parentInWindow(widget);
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

/** `windowOf()` for the way of a key. */
export function windowOfShown(widget: Widget): Widget | null {
  for (let parent; (parent = nextUp(widget));) widget = parent;
  return isWindow(widget) ? widget : null;
}

/** Whether `node` is `ancestor` or inside it, in the same window. */
export function isWithin(node: Node | null, ancestor: Node): boolean {
  while (node && node !== ancestor) node = isWidget(node) && isFloating(node) ? null : parentNodeOf(node);
  return !!node;
}

export function isPopup(widget: Widget): boolean {
  return windowType(widget) === Qt.WindowType.Popup;
}
