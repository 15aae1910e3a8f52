// The text edit that lies over a QGraphicsTextItem while that has the focus. It loads on demand.
import { QPoint, type QPointF, Qt } from '../../core/index.js';
import type { QKeyEvent } from '../../dispatch/index.js';
import type { QWidget } from '../../kernel/index.js';
import { setHostStyle } from '../../kernel/element/host.js';
import { QTextCursor } from '../../widgets/text/document/text-cursor.js';
import { QTextBrowser } from '../../widgets/text/text-browser.js';
import { editorOf } from '../../widgets/text/text-editor.js';
import { Embedding } from '../view/embedding.js';
import type { QGraphicsView } from '../view/view.js';
import type { QGraphicsTextItem } from './text.js';

const ARROWS: number[] = [Qt.Key.Key_Left, Qt.Key.Key_Right, Qt.Key.Key_Up, Qt.Key.Key_Down];

/** Keys go by way of the view and the scene, so that the item's handlers see them first. */
class ItemTextEdit extends QTextBrowser {
  override keyPressEvent(event: QKeyEvent): void {
    event.ignore();
  }

  takeKey(event: QKeyEvent): void {
    super.keyPressEvent(event);
  }
}

export class TextItemEditor {
  readonly edit = new ItemTextEdit();
  readonly view: QGraphicsView;
  readonly #item: QGraphicsTextItem;
  readonly #embedding: Embedding;
  readonly #oldProxy: QWidget | null;

  constructor(item: QGraphicsTextItem, view: QGraphicsView, cursor: QTextCursor) {
    const { edit } = this;
    const hadFocus = view.hasFocus();
    [this.#item, this.view, this.#oldProxy] = [item, view, view.focusProxy()];
    edit.frameShape = QTextBrowser.Shape.NoFrame;
    edit.horizontalScrollBarPolicy = edit.verticalScrollBarPolicy = Qt.ScrollBarPolicy.ScrollBarAlwaysOff;
    edit.openLinks = false;
    edit.wordWrapMode = item.document().defaultTextOption().wrapMode();
    edit.setDocument(item.document());
    edit.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents);
    setHostStyle(edit, 'background', 'none');
    setHostStyle(edit, 'min-height', '0');
    setHostStyle(edit, 'grid-template', 'none');
    this.#embedding = new Embedding(item, this);
    this.#embedding.element.append(edit);
    this.#embedding.enter(item.scene());
    edit.setTextCursor(cursor);
    view.setFocusProxy(edit);
    if (hadFocus) edit.setFocus();
  }

  /** Gives the edit the look of the painted item. */
  placed(): void {
    const [item, edit] = [this.#item, this.edit];
    const rect = item.boundingRect();
    // The item follows the links that are clicked.
    edit.textInteractionFlags = item.textInteractionFlags() & ~Qt.TextInteractionFlag.LinksAccessibleByMouse;
    edit.tabChangesFocus = item.tabChangesFocus();
    edit.accessibleName = item.accessibleName() || this.view.accessibleName;
    edit.lineWrapMode = item.textWidth() < 0 ? QTextBrowser.LineWrapMode.NoWrap : QTextBrowser.LineWrapMode.WidgetWidth;
    setHostStyle(edit, 'width', `${rect.width()}px`);
    setHostStyle(edit, 'height', `${rect.height()}px`);
    setHostStyle(edit, 'color', item.defaultTextColor().toString());
    // Text that an input method is composing may reach beyond the item.
    Object.assign(editorOf(edit).view.element.style, {
      padding: `${item.document().documentMargin}px`,
      lineHeight: 'normal',
      overflow: 'visible',
      contain: 'none',
      outline: 'none',
    });
  }

  focusMoved(isInside: boolean): void {
    if (!isInside && this.#embedding.view && !this.view.hasFocus()) this.#item.scene()?.clearFocus();
  }

  takeKey(event: QKeyEvent): void {
    this.#upright(() => this.edit.takeKey(event));
    // At the end of the text, the view would go on to another item.
    if (!event.isAccepted() && ARROWS.includes(event.key())) event.accept();
  }

  /** Puts the cursor at a point of the item. */
  point(pos: QPointF, how: 'move' | 'extend' | 'word'): void {
    const { edit } = this;
    const cursor = edit.textCursor();
    const { MoveAnchor, KeepAnchor } = QTextCursor.MoveMode;
    const point = new QPoint(Math.round(pos.x()), Math.round(pos.y()));
    const position = this.#upright(() => edit.cursorForPosition(point).position());
    cursor.setPosition(position, how === 'extend' ? KeepAnchor : MoveAnchor);
    if (how === 'word') cursor.select(QTextCursor.SelectionType.WordUnderCursor);
    edit.setTextCursor(cursor);
  }

  async showMenu(at: QPoint): Promise<void> {
    const menu = await this.edit.createStandardContextMenu();
    await menu.exec(at);
    menu.deleteLater();
  }

  close(): void {
    this.view.setFocusProxy(this.#oldProxy);
    this.#embedding.close();
    // The key that ends the editing may still be on its way through the edit.
    this.edit.deleteLater();
  }

  /** A text edit finds its lines by their boxes on the screen, which is wrong for turned text. */
  #upright<T>(measure: () => T): T {
    const { style } = this.#embedding.element;
    style.transform = '';
    try {
      return measure();
    } finally {
      this.#embedding.place();
    }
  }
}
