import { css, type CSSResultGroup } from 'lit';
import {
  addPart,
  bool,
  claimChild,
  destroy,
  int,
  layOutChildren,
  measureIn,
  type Members,
  oneOf,
  type Parent,
  placeChild,
  setCustomState,
  setHostStyle,
  signal,
} from '../../authoring/api.js';
import { type QChildEvent, Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { type KeyBinding, QApplication } from '../../dispatch/index.js';
import { QSizePolicy, type QWidget } from '../../kernel/index.js';
import { splitParent } from '../../util/arguments.js';
import { childElements, deepActiveElement } from '../../util/dom.js';
import { wrong } from '../../util/errors.js';
import { toNumber } from '../../util/numbers.js';
import { QFrame } from '../display/index.js';
import { isWidget } from '../shared/widget-tree.js';
import { QSplitterHandle } from './splitter-handle.js';
import { type Pane, share } from './splitter-sizes.js';

const STATE_VERSION = 1;

const members = {
  orientation: oneOf(Qt.Orientation, Qt.Orientation.Horizontal),
  /** Whether the panes follow a drag at once, rather than at its end. */
  opaqueResize: bool(true),
  handleWidth: int(4),
  /** Whether a pane that is pushed far enough below its minimum size vanishes. */
  childrenCollapsible: bool(true),
  splitterMoved: signal<[position: number, index: number]>(),
};

export interface QSplitter extends Members<typeof members> {}

/** Puts its child widgets side by side, with handles by which the user shares out the room. */
export class QSplitter extends QFrame {
  static override styles: CSSResultGroup = css`
    :host {
      display: flex;
    }

    :host(:not(:state(vertical))) ::slotted(*) {
      --hint-height: var(--qt-layout-basis);
    }

    ::slotted(:state(collapsed)) {
      display: none !important;
    }
  `;

  static override keyBindings: readonly KeyBinding<QSplitter>[] = [
    { keys: 'F8', description: 'Go to the next handle', command: (splitter) => splitter.#focusNextHandle() },
  ];

  static {
    function rearrange(this: QSplitter): void {
      this.#arrange();
    }
    declareBuiltIn(this, 'QSplitter', members, { orientation: rearrange, handleWidth: rearrange });
  }

  static override defaultSizePolicy(widget: QSplitter): QSizePolicy {
    const { Expanding, Preferred } = QSizePolicy.Policy;
    const isRow = widget.orientation === Qt.Orientation.Horizontal;
    return isRow ? new QSizePolicy(Expanding, Preferred) : new QSizePolicy(Preferred, Expanding);
  }

  /** Each stands before the widget of its index. The first is never shown. */
  readonly #handles: QSplitterHandle[] = [];
  readonly #sizes = new WeakMap<QWidget, number>();
  readonly #collapsible = new WeakMap<QWidget, boolean>();
  #arranged: QWidget[] = [];
  #focusBefore: WeakRef<HTMLElement> | undefined;

  constructor(parent?: Parent);
  constructor(orientation: Qt.Orientation, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, others] = splitParent(args);
    super(parent);
    if (others.length) this.orientation = others[0] as Qt.Orientation;
    layOutChildren(this, () => this.#arrange());
    new MutationObserver(() => this.#arrange()).observe(this, { childList: true });
    this.addController({ hostConnected: () => this.#arrange() });
  }

  count(): number {
    return this.#widgets().length;
  }

  widget(index: number): QWidget | null {
    return this.#widgets()[index] ?? null;
  }

  handle(index: number): QSplitterHandle | null {
    return this.#handles[index] ?? null;
  }

  /** Takes a widget or a handle. */
  indexOf(widget: QWidget): number {
    return Math.max(this.#widgets().indexOf(widget), this.#handles.indexOf(widget as QSplitterHandle));
  }

  addWidget(widget: QWidget): void {
    this.insertWidget(-1, widget);
  }

  /** An index out of range stands for the end. */
  insertWidget(index: number, widget: QWidget): void {
    if (!isWidget(widget)) wrong('a widget', widget, 'QSplitter');
    placeChild(this, widget, this.#widgets().filter((each) => each !== widget)[index]);
    this.#arrange();
  }

  /** Returns the widget that was there, which then has no parent. */
  replaceWidget(index: number, widget: QWidget): QWidget | null {
    const old = this.widget(index);
    if (!old || this.indexOf(widget) >= 0) return null;
    if (this.#sizes.has(old)) this.#sizes.set(widget, this.#sizes.get(old)!);
    if (this.#collapsible.has(old)) this.#collapsible.set(widget, this.#collapsible.get(old)!);
    this.insertWidget(index, widget);
    widget.hidden = old.hidden;
    old.setParent(null);
    return old;
  }

  isCollapsible(index: number): boolean {
    return !!this.widget(index) && (this.#collapsible.get(this.widget(index)!) ?? true);
  }

  /** Overrules `childrenCollapsible` for one widget. */
  setCollapsible(index: number, collapsible: boolean): void {
    if (this.widget(index)) this.#collapsible.set(this.widget(index)!, collapsible);
  }

  /** The widget's share of the room that the splitter gains or loses. */
  setStretchFactor(index: number, stretch: number): void {
    const policy = this.widget(index)?.sizePolicy;
    policy?.setHorizontalStretch(stretch);
    policy?.setVerticalStretch(stretch);
    this.widget(index)?.setSizePolicy(policy!);
  }

  /** Measured while the splitter is shown. Until then, they are what `setSizes()` asked for. */
  sizes(): number[] {
    return this.visible ? this.#lengthsOf(this.#widgets()) : this.#widgets().map((each) => this.#sizes.get(each) ?? 0);
  }

  /** Any room that is over or lacking is shared in proportion. 0 collapses a widget. */
  setSizes(sizes: readonly number[]): void {
    if (!Array.isArray(sizes)) wrong('a list of numbers', sizes, 'QSplitter.setSizes()');
    const checked = sizes.map(toNumber);
    const widgets = this.#widgets();
    const panes = this.visible ? this.#measure(widgets) : [];
    widgets.forEach((widget, index) => {
      const size = Math.max(checked[index] ?? 0, 0);
      this.#sizes.set(widget, size || !this.#mayCollapse(widget) ? Math.max(size, panes[index]?.least ?? 0) : 0);
    });
    this.#arrange();
  }

  /** Moves the start of a handle as near to `position` as the widgets' limits allow. */
  moveSplitter(position: number, index: number): void {
    if (!this.handle(index)?.visible) return;
    const shown = this.#widgets().filter((each) => !each.isHidden());
    const at = shown.indexOf(this.widget(index)!);
    const sizes = share(this.#measure(shown), at, Math.round(position) - (at - 1) * this.handleWidth);
    shown.forEach((widget, each) => this.#sizes.set(widget, sizes[each]));
    this.#arrange();
    this.splitterMoved.emit(this._positionOf(index), index);
  }

  /** Where `moveSplitter()` would put the handle. */
  closestLegalPosition(position: number, index: number): number {
    if (!this.handle(index)?.visible) return position;
    const shown = this.#widgets().filter((each) => !each.isHidden());
    const at = shown.indexOf(this.widget(index)!);
    const handles = (at - 1) * this.handleWidth;
    const sizes = share(this.#measure(shown), at, Math.round(position) - handles);
    return sizes.slice(0, at).reduce((sum, size) => sum + size, handles);
  }

  /** The least and the greatest position of a handle. */
  getRange(index: number): [least: number, most: number] {
    if (!this.handle(index)?.visible) return [0, 0];
    return [this.closestLegalPosition(-1e9, index), this.closestLegalPosition(1e9, index)];
  }

  /** Override it to give the splitter handles of your own. */
  createHandle(): QSplitterHandle {
    return new QSplitterHandle(this.orientation, this);
  }

  /** A text for `restoreState()`. */
  saveState(): string {
    return JSON.stringify({ version: STATE_VERSION, orientation: this.orientation, sizes: this.sizes() });
  }

  /** Returns false, and changes nothing, for a text that `saveState()` did not make. */
  restoreState(state: string): boolean {
    try {
      const { version, orientation, sizes } = JSON.parse(state) as Record<string, number> & { sizes: number[] };
      if (version !== STATE_VERSION || !sizes.every(Number.isFinite)) return false;
      this.orientation = orientation as Qt.Orientation;
      this.setSizes(sizes);
      return true;
    } catch {
      return false;
    }
  }

  /** A widget that is given the splitter as its parent needs no `show()`. */
  override childEvent(event: QChildEvent): void {
    const child = event.child();
    if (!(#handles in this) || !isWidget(child) || child instanceof QSplitterHandle) return;
    if (event.added()) claimChild(child);
    this.#arrange();
  }

  /** Gives the widgets their handles and their shares. */
  #arrange(): void {
    const widgets = this.#widgets();
    const isVertical = this.orientation === Qt.Orientation.Vertical;
    for (const gone of this.#arranged.filter((each) => each.parentNode !== this)) {
      this.#collapsible.delete(gone);
      release(gone);
    }
    widgets.filter((each) => !this.#arranged.includes(each)).forEach(claimChild);
    this.#arranged = widgets;
    while (this.#handles.length > widgets.length) destroy(this.#handles.pop()!);
    while (this.#handles.length < widgets.length) {
      const handle = this.createHandle();
      if (!(handle instanceof QSplitterHandle)) wrong('a QSplitterHandle', handle, 'createHandle()');
      this.#handles.push(addPart(this, Object.assign(handle, { part: 'handle' })));
    }
    const first = widgets.find((each) => !each.isHidden());
    const stretchOf = (widget: QWidget): number =>
      widget.hidden ? 0 : widget.sizePolicy[isVertical ? 'verticalStretch' : 'horizontalStretch']();
    const stretches = widgets.some((each) => stretchOf(each) && this.#sizes.get(each) !== 0);
    const known = widgets.flatMap((each) => this.#sizes.get(each) || []);
    const usual = known.length ? known.reduce((a, b) => a + b) / known.length : undefined;
    widgets.forEach((widget, index) => {
      const handle = this.#handles[index];
      const size = this.#sizes.get(widget) ?? usual;
      const stretch = stretchOf(widget);
      handle.hidden = widget.isHidden() || widget === first;
      handle.requestUpdate();
      setHostStyle(handle, 'order', `${2 * index}`);
      // Firefox leaves a flex-basis out of the splitter's own size.
      setHostStyle(handle, 'width', isVertical ? '' : `${this.handleWidth}px`);
      setHostStyle(handle, 'height', isVertical ? `${this.handleWidth}px` : '');
      setHostStyle(widget, 'order', `${2 * index + 1}`);
      if (size === undefined) setHostStyle(widget, 'flex', `${stretches ? stretch : 1} 1 auto`);
      else setHostStyle(widget, 'flex', stretches ? `${stretch} ${stretch * 1000 + 1} ${size}px` : `${size} 1 0%`);
      setCustomState(widget, 'collapsed', size === 0 && this.#mayCollapse(widget));
    });
    setCustomState(this, 'vertical', isVertical);
    setHostStyle(this, 'flex-direction', isVertical ? 'column' : '');
    this.updateGeometry();
  }

  /** @internal Where a handle starts. */
  _positionOf(index: number): number {
    const before = this.#widgets().filter((each, at) => at < index && !each.isHidden());
    return this.#lengthsOf(before).reduce((all, each) => all + each + this.handleWidth, -this.handleWidth);
  }

  /** @internal Moves a handle by a key's step, or as far as it takes to open a collapsed neighbour. */
  _nudge(index: number, step: number): void {
    const position = this._positionOf(index);
    const growing = this.#widgets().filter((each, at) => !each.isHidden() && at < index === step > 0);
    const [pane] = this.#measure([growing.at(step > 0 ? -1 : 0)!]);
    this.moveSplitter(position + Math.sign(step) * Math.max(Math.abs(step), pane.least - pane.size), index);
  }

  /** @internal */
  _leaveHandle(): void {
    this.#focusBefore?.deref()?.focus();
  }

  #widgets(): QWidget[] {
    return childElements(this)
      .filter(isWidget)
      .filter((child) => !child.isWindow());
  }

  #mayCollapse(widget: QWidget): boolean {
    return this.#collapsible.get(widget) ?? this.childrenCollapsible;
  }

  #lengthOf(widget: QWidget): number {
    return measureIn(this, widget)[this.orientation === Qt.Orientation.Vertical ? 'height' : 'width'];
  }

  /** In whole pixels, rounded so that they add up. */
  #lengthsOf(widgets: QWidget[]): number[] {
    let end = 0;
    return widgets.map((widget) => {
      const start = end;
      end += this.#lengthOf(widget);
      return Math.round(end) - Math.round(start);
    });
  }

  /** Only CSS knows the minimum sizes, so it is asked to squeeze the widgets for a moment. */
  #measure(widgets: QWidget[]): Pane[] {
    const sizes = this.#lengthsOf(widgets);
    for (const widget of widgets) {
      setCustomState(widget, 'collapsed', false);
      setHostStyle(widget, 'flex', '0 0 0px');
    }
    const panes = widgets.map((widget, index) => ({
      size: sizes[index],
      least: Math.round(this.#lengthOf(widget)),
      most: this.orientation === Qt.Orientation.Vertical ? widget.maximumHeight : widget.maximumWidth,
      collapsible: this.#mayCollapse(widget),
    }));
    this.#arrange();
    return panes;
  }

  /** After the last handle, the key propagates to a splitter further out. */
  #focusNextHandle(): boolean {
    const handles = this.#handles.filter((each) => each.visible);
    const focus = QApplication.focusWidget();
    const at = handles.indexOf(focus as QSplitterHandle);
    const outer = focus instanceof QSplitterHandle && focus.splitter();
    this.#focusBefore = outer ? outer.#focusBefore : new WeakRef(focus ?? (deepActiveElement() as HTMLElement));
    if (at >= 0 && !handles[at + 1]) this._leaveHandle();
    handles[at + 1]?.setFocus(Qt.FocusReason.ShortcutFocusReason);
    return !!handles[at + 1];
  }
}

function release(widget: QWidget): void {
  if (widget.parentNode instanceof QSplitter) return;
  setHostStyle(widget, 'order', '');
  setHostStyle(widget, 'flex', '');
  setCustomState(widget, 'collapsed', false);
}
