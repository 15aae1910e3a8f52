// The list that a combo box or a completer pops up.
import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import type { QRect } from '../../core/geometry.js';
import * as Qt from '../../core/qt.js';
import { QMouseEvent } from '../../dispatch/events/pointer-events.js';
import type { QWidget } from '../../kernel/index.js';
import { boxToViewport, keepPlaced, positionBy, viewportOf, zoomOf } from '../../kernel/interfaces/popups.js';
import { isSelectable } from '../../models/item-selection-range.js';
import { SelectionFlag } from '../../models/item-selection.js';
import type { QModelIndex } from '../../models/model-index.js';
import type { QStyleOptionViewItem } from '../item-views/abstract-item-delegate.js';
import type { QAbstractItemView } from '../item-views/abstract-item-view.js';
import { QListView } from '../item-views/list-view.js';
import { QStyledItemDelegate } from '../item-views/styled-item-delegate.js';
import { contextOf } from '../item-views/view-context.js';
import styles from './choice-list.scss?inline';

/** Qt marks a separator with this accessible description. */
export const SEPARATOR = 'separator';
/** The room kept free at the edges of the page, and the gap to the widget. */
const [MARGIN, GAP] = [8, 2];

class ChoiceDelegate extends QStyledItemDelegate {
  override paint(option: QStyleOptionViewItem, index: QModelIndex): unknown {
    const isLine = index.data(Qt.ItemDataRole.AccessibleDescriptionRole) === SEPARATOR;
    return isLine ? html`<hr aria-hidden="true" />` : super.paint(option, index);
  }
}

export class ChoiceList extends QListView {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  constructor() {
    super();
    this.frameShadow = QListView.Shadow.Plain;
    this.setItemDelegate(new ChoiceDelegate(this));
  }
}

/** Makes a view a popup for choosing one row. */
export function makePopup(view: QAbstractItemView, parent: QWidget | null): void {
  view.setParent(parent, Qt.WindowType.Popup);
  view.selectionMode = QListView.SelectionMode.SingleSelection;
  view.selectionBehavior = QListView.SelectionBehavior.SelectRows;
  view.editTriggers = QListView.EditTrigger.NoEditTriggers;
  view.horizontalScrollBarPolicy = Qt.ScrollBarPolicy.ScrollBarAlwaysOff;
}

export function highlight(
  view: QAbstractItemView,
  index: QModelIndex,
  command: number = SelectionFlag.ClearAndSelect,
): void {
  view.selectionModel()!.setCurrentIndex(index, command | SelectionFlag.Rows);
}

/** Shows the popup under `widget` or a rectangle of it, or over it where there is more room. */
export function popUp(
  view: QAbstractItemView,
  widget: QWidget,
  rect: QRect | undefined,
  most: number,
  column: number,
): void {
  view.accessibleName = widget.accessibleName || widget.ariaLabel || widget.tr('Choices');
  view.show();
  view.repaint();
  const count = view.model()!.rowCount(view.rootIndex());
  const frame = view.offsetHeight - view.viewport().offsetHeight;
  let height = frame;
  for (let row = 0; row < Math.min(count, Math.max(most, 1)); row++) height += view.sizeHintForRow(row);
  const natural = view.sizeHintForColumn(column) + frame + (count > most ? 16 : 0);

  const place = (box: DOMRect): void => {
    const [[right, bottom], zoom] = [viewportOf(view), zoomOf(view)];
    const room = Math.max(box.top, bottom - box.bottom) - GAP - MARGIN;
    view.setFixedSize(
      Math.round(Math.min(Math.max(box.width / zoom, natural), (right - 2 * MARGIN) / zoom)),
      Math.min(height, Math.max(Math.floor(room / zoom), 40)),
    );
    const withGap = new DOMRect(box.x, box.y - GAP, box.width, box.height + 2 * GAP);
    view.move(positionBy(view, withGap, 'below', widget.isRightToLeft()));
    contextOf(view).frame.viewportResized();
    view.requestUpdate();
  };
  const part = rect && new DOMRect(rect.x(), rect.y(), rect.width(), rect.height());
  keepPlaced(view, { element: widget, box: part && (() => boxToViewport(widget, part)) }, place, () => view.hide());
  if (view.currentIndex().isValid()) view.scrollTo(view.currentIndex());
}

/** What the mouse does to a popup: it presses outside, points at an item, or lets go on one. */
export function gestureIn(
  view: QAbstractItemView,
  event: QEvent,
): { outside?: boolean; pointed?: QModelIndex; chosen?: QModelIndex } {
  if (!(event instanceof QMouseEvent)) return {};
  const isOver = (widget: QWidget): boolean => widget.rect.contains(widget.mapFromGlobal(event.globalPos()));
  const type = event.type();
  if (!isOver(view)) return { outside: type === EventType.MouseButtonPress || type === EventType.MouseButtonDblClick };
  const index = view.indexAt(view.viewport().mapFromGlobal(event.globalPos()));
  if (!isOver(view.viewport()) || !isSelectable(index)) return {};
  return type === EventType.MouseButtonRelease ? { chosen: index } : { pointed: index };
}
