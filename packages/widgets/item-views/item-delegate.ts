import type { QRect } from '../../core/geometry.js';
import { bool, type Members } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import type { QModelIndex } from '../../models/model-index.js';
import { type QPainter, QPalette } from '../../paint/index.js';
import { QStyleOptionViewItem } from './abstract-item-delegate.js';
import { GAP, INDICATOR, PADDING, QStyledItemDelegate } from './styled-item-delegate.js';

const STEPS = ['paintItem', 'drawDisplay', 'drawFocus'] as const;

const members = {
  /** A hint: a cell always clips what is drawn in it. */
  clipping: bool(true, 'hasClipping'),
};

export interface QItemDelegate extends Members<typeof members> {}

/** Qt's older delegate. It edits as QStyledItemDelegate does, and draws in steps that a subclass can call or replace. */
export class QItemDelegate extends QStyledItemDelegate {
  static {
    declareBuiltIn(this, 'QItemDelegate', members);
  }

  constructor(parent: QObject | null = null) {
    super(parent);
    // A view gives a canvas only to the cells of a delegate that draws.
    if (!this.#overrides(...STEPS)) this.paintItem = super.paintItem;
  }

  override paintItem(painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex): void {
    if (!this.#overrides('drawDisplay', 'drawFocus')) return super.paintItem(painter, option, index);
    const { checkState, icon, decorationSize, text } = option;
    const marks = (checkState === undefined ? 0 : INDICATOR) + (icon ? decorationSize.width() + GAP : 0);
    const rect = option.rect.adjusted(marks, 0, 0, 0).translated(option.widget?.isRightToLeft() ? -marks : 0, 0);
    if (marks) super.paintItem(painter, Object.assign(new QStyleOptionViewItem(option), { text: '' }), index);
    this.drawDisplay(painter, option, rect, text);
    this.drawFocus(painter, option, rect);
  }

  /** Fills the cell with the selection's colour, or with the item's own background. */
  drawBackground(painter: QPainter, option: QStyleOptionViewItem, _index: QModelIndex): void {
    if (option.selected) painter.fillRect(option.rect, option.palette.color(QPalette.ColorRole.Highlight));
    else if (option.background) painter.fillRect(option.rect, option.background);
  }

  drawDisplay(painter: QPainter, option: QStyleOptionViewItem, rect: QRect, text: string): void {
    const { Text, HighlightedText } = QPalette.ColorRole;
    const room = rect.adjusted(PADDING / 2, 0, -PADDING / 2, 0);
    const wraps = !!option.widget?.wordWrap;
    painter.save();
    if (option.selected) painter.fillRect(rect, option.palette.color(QPalette.ColorRole.Highlight));
    painter.setPen(
      option.selected ? option.palette.color(HighlightedText) : option.foreground || option.palette.color(Text),
    );
    if (option.font) painter.setFont(option.font);
    const shown = wraps ? text : option.fontMetrics.elidedText(text, option.textElideMode, room.width());
    painter.drawText(room, option.displayAlignment | (wraps ? Qt.TextFlag.TextWordWrap : 0), shown);
    painter.restore();
  }

  /** The view marks its current item by itself, so there is something to draw only for another rectangle. */
  drawFocus(painter: QPainter, option: QStyleOptionViewItem, rect: QRect): void {
    if (!option.current || !option.widget?.hasFocus() || rect.height() === option.rect.height()) return;
    painter.save();
    painter.setPen(option.palette.color(QPalette.ColorRole.Highlight));
    painter.setBrush(Qt.BrushStyle.NoBrush);
    painter.drawRect(rect.adjusted(0, 0, -1, -1));
    painter.restore();
  }

  #overrides(...names: (typeof STEPS)[number][]): boolean {
    return names.some((name) => this[name] !== QItemDelegate.prototype[name]);
  }
}
