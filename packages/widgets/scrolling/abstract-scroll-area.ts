import { type CSSResultGroup, html, nothing, type PropertyValues, render, unsafeCSS } from 'lit';
import { addPart, type Axis, type Members, oneOf, type Parent, setHostStyle } from '../../authoring/api.js';
import { QEvent, QSize, Qt } from '../../core/index.js';
import { declareBuiltIn, isBuiltIn } from '../../core/meta.js';
import { type KeyBinding, type QPaintEvent, QPointerEvent } from '../../dispatch/index.js';
import { QMargins, QSizePolicy, QWidget } from '../../kernel/index.js';
import { matchesSelector } from '../../util/dom.js';
import { SizeWatcher } from '../../util/size-watcher.js';
import { QFrame } from '../display/index.js';
import styles from './abstract-scroll-area.scss?inline';
import type { SliderAction } from './abstract-slider.js';
import type { QScrollBar } from './scroll-bar.js';
import { Scroller } from './scroller.js';

const POLICY = new QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding);

const SizeAdjustPolicy = { AdjustIgnored: 0, AdjustToContentsOnFirstShow: 1, AdjustToContents: 2 } as const;
/** In a page nothing else would keep a view of a million rows from showing them all. */
const LARGEST_HINT = 4096;

const members = {
  /** Whether the size hint follows `viewportSizeHint()`. */
  sizeAdjustPolicy: oneOf(SizeAdjustPolicy, SizeAdjustPolicy.AdjustIgnored),
  horizontalScrollBarPolicy: oneOf(Qt.ScrollBarPolicy, Qt.ScrollBarPolicy.ScrollBarAsNeeded),
  verticalScrollBarPolicy: oneOf(Qt.ScrollBarPolicy, Qt.ScrollBarPolicy.ScrollBarAsNeeded),
};

export interface QAbstractScrollArea extends Members<typeof members> {}

function scrollKey(keys: string, axis: 0 | 1, action: SliderAction): KeyBinding<QAbstractScrollArea> {
  return {
    keys,
    description: 'Scroll',
    anyModifiers: action < 3,
    command: (area) =>
      scrollBarOf(area, axis).triggerAction((!axis && area.isRightToLeft() ? 3 - action : action) as 1),
  };
}

/**
 * A viewport with the browser's scroll bars, for which two QScrollBar objects stand. A subclass gives them their
 * ranges, and shows in the viewport what their values ask for.
 */
export class QAbstractScrollArea extends QFrame {
  /** Whether its size hint follows its contents. */
  static readonly SizeAdjustPolicy = SizeAdjustPolicy;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<never>[] = [
    scrollKey('Right', 0, 1),
    scrollKey('Left', 0, 2),
    scrollKey('Down', 1, 1),
    scrollKey('Up', 1, 2),
    scrollKey('PgDown', 1, 3),
    scrollKey('PgUp', 1, 4),
  ];

  static {
    declareBuiltIn(this, 'QAbstractScrollArea', members, {
      sizeAdjustPolicy() {
        this.#isHintFinal = false;
        if (!this.sizeAdjustPolicy) this.#setHint(new QSize());
      },
    });
  }

  static override defaultSizePolicy(): QSizePolicy {
    return POLICY;
  }

  /** @internal */
  readonly _scroller: Scroller = new Scroller(this, () => this.viewportResized());
  readonly #viewport = addPart(this, new QWidget());
  /** The viewport's content goes in front of it. Child widgets follow, so they lie on top and Lit leaves them alone. */
  readonly #contentEnd = this.#viewport.appendChild(document.createComment(''));
  /** Whether the subclass has given its own element to scroll, and fills that itself. */
  #hasOwnElement = false;
  #margins = new QMargins();
  #hint = new QSize();
  #isHintFinal = false;

  constructor(parent: Parent = null) {
    super(parent);
    this.focusPolicy = Qt.FocusPolicy.StrongFocus;
    this.setFrameStyle(QFrame.Shape.StyledPanel | QFrame.Shadow.Sunken);
    const viewport = Object.assign(this.#viewport, { objectName: 'qt_scrollarea_viewport', part: 'viewport' });
    viewport.event = (event) => this.viewportEvent(event) || QWidget.prototype.event.call(viewport, event);
    this.renderRoot.addEventListener(
      'scroll',
      () => {
        this._scroller.follow();
        this._scroller.remember();
        this.#repaintViewport();
      },
      true,
    );
    const watcher = new SizeWatcher(() => {
      this._scroller.restore();
      this._scroller.invalidate();
      this.viewportResized();
    });
    this.addController({
      hostConnected: () => {
        watcher.observe(this);
        this._scroller.noteMove();
      },
      hostDisconnected: () => watcher.unobserve(this),
    });
  }

  viewport(): QWidget {
    return this.#viewport;
  }

  horizontalScrollBar(): QScrollBar {
    return this._scroller.bar(0);
  }

  verticalScrollBar(): QScrollBar {
    return this._scroller.bar(1);
  }

  /** The room around the viewport that does not scroll, as for line numbers or a ruler. */
  viewportMargins(): QMargins {
    return new QMargins(this.#margins);
  }

  setViewportMargins(
    ...margins: [margins: QMargins] | [left: number, top: number, right: number, bottom: number]
  ): void {
    const room = (this.#margins = new QMargins(...(margins as [QMargins])));
    setHostStyle(this.#viewport, 'margin', `${room.top()}px ${room.right()}px ${room.bottom()}px ${room.left()}px`);
  }

  /** The size that would show all the content, headers included. An invalid one leaves the size hint as it is. */
  viewportSizeHint(): QSize {
    return new QSize();
  }

  /** Called when a bar's value has changed, with the distance by which the content is to move. It repaints. */
  scrollContentsBy(_dx: number, _dy: number): void {
    if (!this._scroller.isNative) this.requestUpdate();
  }

  /** Hands the viewport's mouse, drag and paint events, in its coordinates, to the area's own handlers. */
  viewportEvent(event: QEvent): boolean {
    return (
      (isMouseEvent(event) || isDragEvent(event) || event.type() === QEvent.Type.Paint) &&
      QWidget.prototype.event.call(this, event)
    );
  }

  override event(event: QEvent): boolean {
    // `paintEvent()` is for the viewport. The frame is only the built-in one.
    if (event.type() === QEvent.Type.Paint) {
      QWidget.prototype.paintEvent.call(this, event as QPaintEvent);
      return true;
    }
    // The scroll event of a last change may be yet to come.
    if (event.type() === QEvent.Type.ParentAboutToChange && this.visible) this._scroller.remember();
    // What the mouse does in the viewport has been here already. The rest is on the frame or a scroll bar.
    const native = isMouseEvent(event) && event.nativeEvent();
    if (!native || this._scroller.isNative) return super.event(event);
    return !native.composedPath().includes(this.#viewport) && event.type() !== QEvent.Type.Wheel;
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes) return;
    const { element, isNative } = this._scroller;
    const options = { host: this };
    if (!isNative)
      render(html`<div class="extent"><div class="port">${this._renderPort()}</div></div>`, element, options);
    if (!isNative) render(this.renderViewport(), this.#viewport, { ...options, renderBefore: this.#contentEnd });
    else if (!this.#hasOwnElement) render(this.renderViewport(), element, options);
    this._scroller.sync();
    if (this.sizeAdjustPolicy && !this.#isHintFinal) this.#setHint(this.viewportSizeHint());
    this.#repaintViewport();
  }

  protected override render(): unknown {
    const { element, isNative } = this._scroller;
    return [isNative ? this.#viewport : nothing, element];
  }

  /** What the viewport shows at the bars' values: a Lit template, a node or text. */
  protected renderViewport(): unknown {
    return nothing;
  }

  /** Called when the area's size has changed, or a scroll bar has come or gone. It is the place to set the ranges. */
  protected viewportResized(): void {}

  /**
   * Lets the browser scroll the content, which then decides the ranges of the bars, in pixels. Call it in the
   * constructor. The content is `renderViewport()`'s, or else that of `element`, which needs the part name `scroller`.
   * Returns the element that scrolls.
   */
  protected scrollNatively(element?: HTMLElement): HTMLElement {
    this._scroller.isNative = true;
    this.#hasOwnElement = !!element;
    return (this._scroller.element = element ?? this._scroller.element);
  }

  /** Says that content which scrolls natively has another size or position, so that the bars follow. */
  protected updateScrollBars(): void {
    this._scroller.invalidate();
  }

  /** @internal What stays in view inside the scroll bars: the viewport, and any headers round it. */
  _renderPort(): unknown {
    return this.#viewport;
  }

  #setHint(hint: QSize): void {
    const { element } = this._scroller;
    this.#isHintFinal = this.sizeAdjustPolicy === SizeAdjustPolicy.AdjustToContentsOnFirstShow && this.visible;
    // A bar that comes as needed is not needed at this size.
    const { ScrollBarAlwaysOn } = Qt.ScrollBarPolicy;
    const bars = new QSize(
      this.verticalScrollBarPolicy === ScrollBarAlwaysOn ? element.offsetWidth - element.clientWidth : 0,
      this.horizontalScrollBarPolicy === ScrollBarAlwaysOn ? element.offsetHeight - element.clientHeight : 0,
    );
    if (hint.isValid()) hint = hint.plus(bars).boundedTo(new QSize(LARGEST_HINT, LARGEST_HINT));
    if (hint.equals(this.#hint)) return;
    this.#hint = hint;
    setHostStyle(this, '--hint-width', hint.isValid() ? `${hint.width()}px` : '');
    setHostStyle(this, '--hint-height', hint.isValid() ? `${hint.height()}px` : '');
    this.updateGeometry();
  }

  #repaintViewport(): void {
    const viewport = this.#viewport;
    // Only a widget with a handler of its own gets paint events. They reach the area through `viewportEvent()`.
    if (this.paintEvent !== QWidget.prototype.paintEvent || hasUsersViewportEvent(this))
      viewport.paintEvent = (event) => QWidget.prototype.paintEvent.call(viewport, event);
    if (Object.hasOwn(viewport, 'paintEvent') || matchesSelector(viewport, ':state(painted)')) viewport.update();
  }
}

function hasUsersViewportEvent(object: object): boolean {
  return (
    !isBuiltIn(object) &&
    (Object.hasOwn(object, 'viewportEvent') || hasUsersViewportEvent(Object.getPrototypeOf(object) as object))
  );
}

function isDragEvent(event: QEvent): boolean {
  return event.type() >= QEvent.Type.DragEnter && event.type() <= QEvent.Type.Drop;
}

function isMouseEvent(event: QEvent): event is QPointerEvent {
  return event instanceof QPointerEvent && event.type() !== QEvent.Type.Enter;
}

function scrollBarOf(area: QAbstractScrollArea, axis: Axis): QScrollBar {
  return axis ? area.verticalScrollBar() : area.horizontalScrollBar();
}
