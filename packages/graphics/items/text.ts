import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { type QPointF, QRectF } from '../../core/geometry.js';
import { type Members, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { onDestroyed } from '../../core/object-data.js';
import * as Qt from '../../core/qt.js';
import type { Connection } from '../../core/signal.js';
import type { QKeyEvent } from '../../dispatch/index.js';
import type { QWidget } from '../../kernel/index.js';
import { QColor, toColor } from '../../paint/color.js';
import { QFont } from '../../paint/font.js';
import type { QPainter } from '../../paint/painter.js';
import { QPalette } from '../../paint/palette.js';
import { report, wrong } from '../../util/errors.js';
import { OnDemand } from '../../util/on-demand.js';
import { QAbstractTextDocumentLayout } from '../../widgets/text/document/document-layout.js';
import { bufferOf } from '../../widgets/text/document/text-buffer.js';
import { QTextCursor } from '../../widgets/text/document/text-cursor.js';
import { QTextDocument } from '../../widgets/text/document/text-document.js';
import { GraphicsItemFlag as Flag } from '../enums.js';
import type {
  QGraphicsSceneContextMenuEvent,
  QGraphicsSceneHoverEvent,
  QGraphicsSceneMouseEvent,
} from '../events/scene-events.js';
import { checkedNumber } from '../item-data.js';
import type { QGraphicsItem } from '../item.js';
import { QGraphicsObject } from '../object.js';
import { QStyleOptionGraphicsItem, SELECTED } from '../style-option.js';
import { drawSelection, isBare, parentAmong } from './shape-item.js';
import type { TextItemEditor } from './text-item-editor.js';

const Interaction = Qt.TextInteractionFlag;
const LEFT = Qt.MouseButton.LeftButton;
const BY_MOUSE = Interaction.TextEditable | Interaction.TextSelectableByMouse;
const NEEDS_EDITOR = BY_MOUSE | Interaction.TextSelectableByKeyboard | Interaction.LinksAccessibleByKeyboard;

const editorModule = /* @__PURE__ */ new OnDemand(() => import('./text-item-editor.js'));

const members = {
  linkActivated: signal<[link: string]>(),
  /** The link under the mouse, or ''. */
  linkHovered: signal<[link: string]>(),
};

export interface QGraphicsTextItem extends Members<typeof members> {}

/** Formatted text, which the user can select or edit in place. */
export class QGraphicsTextItem extends QGraphicsObject {
  static override readonly Type: number = 8;

  static {
    declareBuiltIn(this, 'QGraphicsTextItem', members);
  }

  #document!: QTextDocument;
  #cursor!: QTextCursor;
  #connections: Connection[] = [];
  #color: QColor | null = null;
  #interaction: number = Interaction.NoTextInteraction;
  #opensLinks = false;
  #tabChangesFocus = false;
  #editor: TextItemEditor | undefined;
  /** Whether the press that is held selects or moves the item, and leaves the text alone. */
  #isPlainPress = false;
  #pressedLink = '';
  #hoveredLink = '';

  constructor(...args: [...([] | [text: string]), parent?: QGraphicsItem | null]) {
    const count = isBare(args) ? 0 : 1;
    super(parentAmong(args, count));
    this.setDocument(new QTextDocument(count ? String(args[0] as string) : '', this));
    this.setAcceptHoverEvents(true);
    this.setFlag(Flag.ItemUsesExtendedStyleOption);
    onDestroyed(this, () => this.#closeEditor());
  }

  override type(): number {
    return QGraphicsTextItem.Type;
  }

  document(): QTextDocument {
    return this.#document;
  }

  setDocument(document: QTextDocument): void {
    if (!(document instanceof QTextDocument)) wrong('a QTextDocument', document, 'QGraphicsTextItem.setDocument()');
    const old = this.#document as QTextDocument | undefined;
    if (document === old) return;
    this.#closeEditor();
    for (const each of this.#connections) each.disconnect();
    if (old?.parent() === this) old.deleteLater();
    [this.#document, this.#cursor] = [document, new QTextCursor(document)];
    // Left unset, these would follow the edit that shows the document.
    document.setTextWidth(document.textWidth);
    document.setDefaultFont(document.defaultFont);
    const { edited, restyled } = bufferOf(document);
    const changed = (): void => this.prepareGeometryChange();
    this.#connections = [edited.connect(this, changed), restyled.connect(this, changed)];
    changed();
    if (old) this.#followFocus();
  }

  toPlainText(): string {
    return this.#document.toPlainText();
  }

  setPlainText(text: string): void {
    this.#document.setPlainText(text);
    this.setTextCursor(new QTextCursor(this.#document));
  }

  toHtml(): string {
    return this.#document.toHtml();
  }

  setHtml(html: string): void {
    this.#document.setHtml(html);
    this.setTextCursor(new QTextCursor(this.#document));
  }

  font(): QFont {
    return this.#document.defaultFont;
  }

  setFont(font: QFont): void {
    this.#document.setDefaultFont(font);
  }

  /** Until one is set, it is the text colour of the view's palette. */
  defaultTextColor(): QColor {
    const view = this.#editor?.view ?? this.scene()?.views()[0];
    return new QColor(this.#color ?? (view?.palette ?? new QPalette()).text().color());
  }

  setDefaultTextColor(color: QColor | string | Qt.GlobalColor): void {
    this.#color = new QColor(toColor(color, 'setDefaultTextColor()'));
    this.update();
  }

  textWidth(): number {
    return this.#document.textWidth;
  }

  /** The width at which lines wrap. With -1 they do not. */
  setTextWidth(width: number): void {
    this.#document.setTextWidth(checkedNumber(width, 'setTextWidth()'));
    this.prepareGeometryChange();
  }

  adjustSize(): void {
    this.#document.adjustSize();
    this.prepareGeometryChange();
  }

  textCursor(): QTextCursor {
    return this.#editor?.edit.textCursor() ?? new QTextCursor(this.#cursor);
  }

  setTextCursor(cursor: QTextCursor): void {
    if (cursor?.document?.() !== this.#document) wrong("a cursor of this item's document", cursor, 'setTextCursor()');
    this.#cursor = new QTextCursor(cursor);
    this.#editor?.edit.setTextCursor(cursor);
  }

  textInteractionFlags(): number {
    return this.#interaction;
  }

  setTextInteractionFlags(flags: number): void {
    if (!Number.isInteger(flags)) wrong('a Qt.TextInteractionFlag', flags, 'setTextInteractionFlags()');
    this.#interaction = flags;
    this.setFlag(Flag.ItemIsFocusable, !!flags);
    // It is then there by the time of the first key.
    if (flags & NEEDS_EDITOR && typeof document !== 'undefined') editorModule.use(() => this.#followFocus());
    else this.#closeEditor();
  }

  openExternalLinks(): boolean {
    return this.#opensLinks;
  }

  /** Web, mail and telephone links then open in the browser, in place of `linkActivated`. */
  setOpenExternalLinks(opens: boolean): void {
    this.#opensLinks = !!opens;
  }

  tabChangesFocus(): boolean {
    return this.#tabChangesFocus;
  }

  setTabChangesFocus(changes: boolean): void {
    this.#tabChangesFocus = !!changes;
    this.#editor?.placed();
  }

  boundingRect(): QRectF {
    const { size } = this.#document;
    return new QRectF(0, 0, size.width(), size.height());
  }

  paint(painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | null = null): void {
    if (!widget || widget !== this.#editor?.view.viewport()) {
      const context = new QAbstractTextDocumentLayout.PaintContext();
      context.clip = option.exposedRect;
      context.palette = new QPalette(option.palette);
      if (this.#color) context.palette.setColor(QPalette.ColorRole.Text, this.#color);
      this.#document.documentLayout().draw(painter, context);
    }
    const outlined = this.hasFocus()
      ? Object.assign(new QStyleOptionGraphicsItem(), option, { state: SELECTED })
      : option;
    drawSelection(this, painter, outlined, 0.5);
  }

  // Subclasses often replace the focus handlers without calling them.
  override sceneEvent(event: QEvent): boolean {
    const type = event.type();
    const isHandled = super.sceneEvent(event);
    if (type === EventType.FocusIn || type === EventType.FocusOut) this.#followFocus();
    return isHandled;
  }

  override mousePressEvent(event: QGraphicsSceneMouseEvent): void {
    const margin = this.#document.documentMargin;
    const isOnEdge = !this.boundingRect().adjusted(margin, margin, -margin, -margin).contains(event.pos());
    const canBeHeld = this.flags() & (Flag.ItemIsSelectable | Flag.ItemIsMovable);
    this.#pressedLink = event.button() === LEFT ? this.#linkAt(event.pos()) : '';
    this.#isPlainPress = !this.#pressedLink && (!(this.#interaction & BY_MOUSE) || (isOnEdge && !!canBeHeld));
    if (this.#isPlainPress) return super.mousePressEvent(event);
    if (event.button() !== LEFT) return;
    this.#point(event, event.modifiers() & Qt.KeyboardModifier.ShiftModifier ? 'extend' : 'move');
  }

  override mouseDoubleClickEvent(event: QGraphicsSceneMouseEvent): void {
    const hadFocus = this.hasFocus();
    super.mouseDoubleClickEvent(event);
    if (hadFocus && !this.#isPlainPress && event.button() === LEFT) this.#point(event, 'word');
  }

  override mouseMoveEvent(event: QGraphicsSceneMouseEvent): void {
    if (this.#isPlainPress) return super.mouseMoveEvent(event);
    if (event.buttons() & LEFT && !event.pos().equals(event.buttonDownPos(LEFT))) this.#point(event, 'extend');
  }

  override mouseReleaseEvent(event: QGraphicsSceneMouseEvent): void {
    const link = this.#pressedLink;
    this.#pressedLink = '';
    if (this.#isPlainPress) super.mouseReleaseEvent(event);
    else if (link && link === this.#linkAt(event.pos()) && !this.textCursor().hasSelection()) this.#follow(link);
  }

  override hoverMoveEvent(event: QGraphicsSceneHoverEvent): void {
    this.#hover(this.#linkAt(event.pos()));
  }

  override hoverLeaveEvent(event: QGraphicsSceneHoverEvent): void {
    super.hoverLeaveEvent(event);
    this.#hover('');
  }

  override keyPressEvent(event: QKeyEvent): void {
    super.keyPressEvent(event);
    if (event.isAccepted() || !this.#editor) return;
    event.accept();
    this.#editor.takeKey(event);
  }

  override contextMenuEvent(event: QGraphicsSceneContextMenuEvent): void {
    if (this.#editor) this.#editor.showMenu(event.screenPos()).catch(report);
    else event.ignore();
  }

  #linkAt(pos: QPointF): string {
    return this.#interaction & Interaction.LinksAccessibleByMouse ? this.#document.documentLayout().anchorAt(pos) : '';
  }

  #hover(link: string): void {
    if (link !== this.#hoveredLink) this.linkHovered.emit((this.#hoveredLink = link));
  }

  #follow(link: string): void {
    if (this.#opensLinks && /^(https?|mailto|tel):/i.test(link)) open(link, '_blank', 'noopener');
    else this.linkActivated.emit(link);
  }

  #point(event: QGraphicsSceneMouseEvent, how: 'move' | 'extend' | 'word'): void {
    if (!(this.#interaction & BY_MOUSE) || !event.widget()) return;
    const pos = event.pos();
    this.setFocus(Qt.FocusReason.MouseFocusReason);
    editorModule.use(() => this.#editor?.point(pos, how));
  }

  #followFocus(): void {
    const scene = this.scene();
    const views = scene?.hasFocus() && this.hasFocus() && this.#interaction & NEEDS_EDITOR ? scene.views() : [];
    const view = views.find((each) => each.hasFocus()) ?? views.find((each) => each.visible && each.interactive);
    if (view !== this.#editor?.view) this.#closeEditor();
    if (this.#editor) return this.#editor.placed();
    if (!view) return;
    if (!editorModule.module) return editorModule.use(() => this.#followFocus());
    this.#editor = new editorModule.module.TextItemEditor(this, view, this.#cursor);
    this.#editor.edit.anchorClicked.connect((link) => this.#follow(link));
  }

  #closeEditor(): void {
    const editor = this.#editor;
    if (!editor) return;
    this.#cursor = editor.edit.textCursor();
    this.#editor = undefined;
    editor.close();
  }
}
