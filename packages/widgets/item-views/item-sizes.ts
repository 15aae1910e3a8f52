// What a view tells its delegates, and the sizes that they answer with.
import { QRect } from '../../core/geometry.js';
import * as Qt from '../../core/qt.js';
import type { QModelIndex } from '../../models/model-index.js';
import { QStyleOptionViewItem } from './abstract-item-delegate.js';
import type { QAbstractItemView } from './abstract-item-view.js';
import { isEnabled, type Uses } from './view-context.js';
import type { ViewFrame } from './view-frame.js';

export function styleOption(view: QAbstractItemView, index: QModelIndex): QStyleOptionViewItem {
  const option = new QStyleOptionViewItem();
  view.initViewItemOption(option);
  option.enabled &&= isEnabled(index);
  return option;
}

/** With the item's box, for an editor or an event. */
export function placedOption({ view, surface }: Uses<'surface'>, index: QModelIndex): QStyleOptionViewItem {
  return Object.assign(styleOption(view, index), { rect: surface.rectOf(index) });
}

/** The height that an item needs. `width` is that at which its text wraps. */
export function itemHeight({ view, frame }: Uses<'frame'>, index: QModelIndex, width = 0): number {
  const option = styleOption(view, index);
  if (view.wordWrap) option.rect = new QRect(0, 0, width, 1);
  const height = index.isValid() ? view.itemDelegateForIndex(index)._height(option, index) : 0;
  return height > 0 ? Math.ceil(height) : Math.max(frame.rowHeight, iconHeight(view, frame, index) + frame.rowPadding);
}

/** Only a compact row can be lower than an icon of the default size. */
function iconHeight(view: QAbstractItemView, frame: ViewFrame, index: QModelIndex): number {
  if (view.iconSize.isValid()) return view.iconSize.height();
  return frame.rowHeight < 16 && !frame.rowPadding && index.data(Qt.ItemDataRole.DecorationRole) ? 16 : 0;
}

/** How many lines of text a box has room for. */
export function linesWithin(frame: ViewFrame, rect: QRect): number {
  return Math.max(1, Math.floor(rect.height() / (frame.rowHeight - frame.rowPadding)));
}

export function fontOf(view: Element | null | undefined): string {
  const style = view && getComputedStyle(view);
  return style?.fontSize ? `${style.fontSize} ${style.fontFamily}` : '13px system-ui';
}

let canvas: OffscreenCanvasRenderingContext2D | undefined;

export function textWidth(text: string, font: string): number {
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  canvas.font = font;
  return Math.ceil(canvas.measureText(text).width);
}
