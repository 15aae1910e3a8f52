// The elements that stand for the tree: a grid of areas round the central widget, nested boxes, and a slot per group.
import { unsafeCSS } from 'lit';
import { measure } from '../../../authoring/api.js';
import { translate } from '../../../core/translate.js';
import { isWidget } from '../../../dispatch/state/widget-tree.js';
import { NO_MAXIMUM, sheetFor } from '../../../kernel/interfaces/docks.js';
import { childElements, insertNode } from '../../../util/dom.js';
import { DockWidgetFeature, isDock } from '../dock-support.js';
import type { DockItem } from './dock-item.js';
import type { DockLayout } from './dock-layout.js';
import { mostLengthOf } from './dock-sizes.js';
import { DockTabBar } from './dock-tab-bar.js';
import {
  type Area,
  AREA_NAMES,
  averageSize,
  type DockNode,
  GAP,
  Group,
  isUpright,
  shownChildren,
  type Split,
  tabsOf,
  takesRoom,
} from './dock-tree.js';
import styles from './dock-view.scss?inline';

const dockSheet = unsafeCSS(styles);

/** The height of the built-in title bar. */
const TITLE = 28;
const TAB_SIDES = ['north', 'south', 'west', 'east'];
/** The corners at the start and at the end of each area. */
const CORNERS = [
  [0, 2],
  [1, 3],
  [0, 1],
  [2, 3],
];

function create(className: string): HTMLElement {
  return Object.assign(document.createElement('div'), { className });
}

/** Leaves alone the children that are in their place already. */
function setChildren(parent: Element, children: Element[]): void {
  const wanted = new Set(children);
  for (const old of childElements(parent)) if (!wanted.has(old)) parent.removeChild(old);
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

function lengthOf(box: HTMLElement, vertical: boolean): number {
  return vertical ? box.offsetHeight : box.offsetWidth;
}

function assign(slot: HTMLSlotElement, docks: Element[]): void {
  const old = slot.assignedNodes();
  if (old.length !== docks.length || docks.some((dock, index) => dock !== old[index])) slot.assign(...docks);
}

/** The greatest length that the dock of a group allows. */
function mostOf(group: Group, vertical: boolean): number {
  const mosts = (tabsOf(group) as DockItem[]).map((item) => {
    const { dock } = item;
    const side = vertical ? 'maximumHeight' : 'maximumWidth';
    const inner = dock.widget()?.[side] ?? NO_MAXIMUM;
    if (inner === NO_MAXIMUM || vertical === item.has(DockWidgetFeature.DockWidgetVerticalTitleBar))
      return Math.min(dock[side], inner);
    return Math.min(dock[side], inner + (dock.titleBarWidget()?.[vertical ? 'offsetHeight' : 'offsetWidth'] ?? TITLE));
  });
  // The tabs come on top of that, so a group that has some is left unlimited.
  return mosts.length > 1 ? NO_MAXIMUM : mosts[0];
}

/** It runs while the window renders, so it goes by size policies alone. Asking a layout would measure its items. */
function wantsRoom(element: Element, direction: number): boolean {
  if (isWidget(element) && element.hidden) return false;
  if (isWidget(element) && element.sizePolicy.expandingDirections() & direction) return true;
  return childElements(element).some((child) => wantsRoom(child, direction));
}

function expands(node: DockNode, vertical: boolean): boolean {
  if (!(node instanceof Group)) return shownChildren(node).some((child) => expands(child, vertical));
  // A group has no dock in front while its last one is leaving.
  const widget = (node.current as DockItem | null)?.dock.widget();
  return !widget || wantsRoom(widget, vertical ? 2 : 1);
}

export class DockView {
  readonly #layout: DockLayout;
  readonly #parts = create('dock-parts');
  /** For the docks that float or are hidden. */
  readonly #spare = document.createElement('slot');
  readonly #boxes = new WeakMap<DockNode, HTMLElement>();
  readonly #separators = new WeakMap<DockNode, HTMLElement>();
  readonly #nodes = new WeakMap<Element, DockNode>();
  readonly #mosts = new WeakMap<DockNode, number>();
  #bars = new Map<Group, DockTabBar>();
  #hasCentre = true;

  constructor(layout: DockLayout) {
    this.#layout = layout;
  }

  /** The grid that holds the areas and the central widget. */
  get grid(): HTMLElement {
    return this.#parts.parentElement!;
  }

  get centre(): HTMLElement {
    return this.grid.firstElementChild as HTMLElement;
  }

  get hasCentre(): boolean {
    return this.#hasCentre;
  }

  boxOf(node: DockNode): HTMLElement {
    if (!this.#boxes.has(node)) {
      const box = create(node instanceof Group ? 'dock-group' : 'dock-split');
      if (node instanceof Group) insertNode(box, document.createElement('slot'));
      this.#boxes.set(node, box);
    }
    return this.#boxes.get(node)!;
  }

  tabBarOf(group: Group): DockTabBar | undefined {
    return this.#bars.get(group);
  }

  /** The separator in front of a node. A root's is the one between its area and the centre. */
  separatorOf(node: DockNode): HTMLElement {
    if (!this.#separators.has(node)) {
      const separator = Object.assign(create('dock-separator'), { part: 'separator', role: 'separator' });
      this.#separators.set(node, separator);
      this.#nodes.set(separator, node);
    }
    return this.#separators.get(node)!;
  }

  nodeBehind(separator: unknown): DockNode | undefined {
    return this.#nodes.get(separator as Element);
  }

  /** Returns the docks that it has given a slot. */
  render(grid: HTMLElement, hasCentre: boolean): Element[] {
    const { window, tree } = this.#layout;
    const [sheets, own] = [window.shadowRoot!.adoptedStyleSheets, sheetFor(window, dockSheet)];
    if (window.ownerDocument.defaultView && !sheets.includes(own)) sheets.push(own);
    if (this.#parts.parentNode !== grid) insertNode(grid, this.#parts);
    grid.classList.add('has-docks');
    const roots = tree.roots.filter(takesRoom);
    this.#hasCentre = hasCentre || !roots.length;
    const bars = new Map<Group, DockTabBar>();
    const edges = roots.filter((root) => this.#hasEdge(tree.areaOf(root))).map((root) => this.separatorOf(root));
    setChildren(this.#parts, [...roots.map((root) => this.boxOf(root)), ...edges, this.#spare]);
    for (const root of roots) {
      this.#placeArea(root, tree.areaOf(root));
      this.#renderNode(root, tree.areaOf(root), bars);
    }
    for (const [group, bar] of this.#bars) if (!bars.has(group)) bar.deleteLater();
    this.#bars = bars;
    this.applyAreaSizes();
    const items = this.#layout.items();
    const spare = items.filter((item) => !item.isDocked()).map((item) => item.dock);
    const loose = childElements(window).filter(
      (child) => isDock(child) && child.floating && !this.#layout.areaOf(child),
    );
    assign(this.#spare, [...spare, ...loose]);
    return [...items.map((item) => item.dock), ...loose];
  }

  /** Writes the sizes that the browser has worked out into the tree, so that changing one leaves the others alone. */
  noteSizes(): void {
    const { window, tree } = this.#layout;
    if (!window.visible || !measure(window).width) return;
    const splits: Split[] = [];
    const note = (node: DockNode, vertical: boolean): void => {
      node.size = Math.max(1, lengthOf(this.boxOf(node), vertical));
      if (node instanceof Group) return;
      const shown = shownChildren(node);
      for (const child of shown) note(child, node.vertical);
      splits.push(node);
      const average = averageSize(shown);
      for (const child of node.children) child.size ||= average;
    };
    tree.roots.forEach((root, area) => takesRoom(root) && note(root, !isUpright(area)));
    tree.centre = [false, true].map((vertical) => lengthOf(this.centre, vertical));
    for (const split of splits) this.applySizes(split);
    this.applyAreaSizes();
  }

  /** What the content of each node needs, found by letting them all shrink to that for a moment. */
  leastLengths(nodes: DockNode[], vertical: boolean): Map<DockNode, number> {
    const name = vertical ? 'least-height' : 'least-width';
    for (const node of nodes) this.boxOf(node).classList.add(name);
    const lengths = new Map(nodes.map((node) => [node, lengthOf(this.boxOf(node), vertical)]));
    for (const node of nodes) this.boxOf(node).classList.remove(name);
    return lengths;
  }

  mostLength(node: DockNode): number {
    return this.#mosts.get(node) ?? NO_MAXIMUM;
  }

  /** Docks without a size share the room as their content asks. Once all have one, they keep their proportions. */
  applySizes(split: Split): void {
    const children = shownChildren(split);
    const sized = children.filter((child) => child.size).length;
    for (const child of children) {
      const { size } = child;
      const flex =
        sized === children.length
          ? `${size} 1 0px`
          : size
            ? `0 1 ${size}px`
            : `${expands(child, split.vertical) ? 1000 : 1} 1 ${sized ? '0px' : 'auto'}`;
      this.boxOf(child).style.flex = flex;
    }
  }

  applyAreaSizes(): void {
    const { roots, centre } = this.#layout.tree;
    const tracks = (first: Area): string => {
      const vertical = !isUpright(first);
      const hasMiddle = this.hasMiddle(vertical);
      const [start, end] = [first, first + 1].map((area) => {
        const root = roots[area];
        if (!takesRoom(root)) return ['0', '0'];
        const size = Math.min(root.size, this.mostLength(root));
        const most = !hasMiddle ? `${size || 1}fr` : size ? `${size}px` : 'max-content';
        return [
          `minmax(${vertical && !size ? 0 : 'min-content'}, ${most})`,
          this.#hasEdge(area) ? `var(--separator,${GAP}px)` : '0',
        ];
      });
      // The centre gives way first, down to a quarter of the window, unless the user has made it smaller than that.
      const kept = centre[+vertical] < 0 ? '25%' : `min(25%, ${centre[+vertical]}px)`;
      const middle = hasMiddle ? `minmax(${kept}, 0px) minmax(${vertical ? 0 : 'auto'}, 1fr)` : '0 0';
      return [...start, middle, ...end.reverse()].join(' ');
    };
    this.grid.style.gridTemplate = `${tracks(2)} / ${tracks(0)}`;
    for (const root of roots.slice(2)) this.#boxes.get(root)?.classList.toggle('natural', !root.size);
  }

  /** Whether anything lies between the two areas of an axis. Without a central widget, the docks take its room. */
  hasMiddle(vertical: boolean): boolean {
    const hasSides = this.#layout.tree.roots.slice(0, 2).some(takesRoom);
    return this.#hasCentre || vertical === hasSides;
  }

  #hasEdge(area: Area): boolean {
    return this.hasMiddle(!isUpright(area)) || (area % 2 === 0 && takesRoom(this.#layout.tree.roots[area + 1]));
  }

  #placeArea(root: Split, area: Area): void {
    const { window } = this.#layout;
    const [start, end] = CORNERS[area].map((corner) => window.corner(corner as 0) === 1 << area);
    const along = `${start ? 1 : 3} / ${end ? 7 : 5}`;
    const place = ({ style }: HTMLElement, across: number): void => {
      [style.gridColumn, style.gridRow] = isUpright(area) ? [`${across}`, along] : [along, `${across}`];
    };
    const box = this.boxOf(root);
    box.part.value = `dock-area ${AREA_NAMES[area]}-docks`;
    place(box, area % 2 ? 6 : 1);
    place(this.#describe(root, !isUpright(area)), area % 2 ? 5 : 2);
    this.#limit(root, !isUpright(area));
  }

  #describe(node: DockNode, vertical: boolean): HTMLElement {
    const separator = this.separatorOf(node);
    const orientation = vertical ? 'horizontal' : 'vertical';
    if (separator.ariaOrientation !== orientation) separator.ariaOrientation = orientation;
    separator.ariaLabel ??= translate('QDockWidget', 'Resize');
    return separator;
  }

  #limit(node: DockNode, vertical: boolean): void {
    const most = mostLengthOf(node, vertical, mostOf);
    if (most >= NO_MAXIMUM && this.mostLength(node) >= NO_MAXIMUM) return;
    const { style } = this.boxOf(node);
    const length = most < NO_MAXIMUM ? `${most}px` : '';
    [style.maxWidth, style.maxHeight] = vertical ? ['', length] : [length, ''];
    this.#mosts.set(node, most);
  }

  #renderNode(node: DockNode, area: Area, bars: Map<Group, DockTabBar>): void {
    if (node instanceof Group) return this.#renderGroup(node, area, bars);
    const box = this.boxOf(node);
    const children = shownChildren(node);
    box.classList.toggle('vertical', node.vertical);
    if (node.parent && box.part.length) {
      // It was a whole area once.
      box.removeAttribute('part');
      box.classList.remove('natural');
      box.style.gridArea = '';
    }
    setChildren(
      box,
      children.flatMap((child, index) => [...(index ? [this.#describe(child, node.vertical)] : []), this.boxOf(child)]),
    );
    this.applySizes(node);
    for (const child of children) {
      this.#limit(child, node.vertical);
      this.#renderNode(child, area, bars);
    }
  }

  #renderGroup(group: Group, area: Area, bars: Map<Group, DockTabBar>): void {
    const { window } = this.#layout;
    const box = this.boxOf(group);
    const tabs = tabsOf(group) as DockItem[];
    assign(
      box.firstElementChild as HTMLSlotElement,
      tabs.map((item) => item.dock),
    );
    if (tabs.length < 2) return this.#bars.get(group)?.hide();
    const side = window.tabPosition(1 << area);
    const bar = this.#bars.get(group) ?? new DockTabBar(this.#layout, group, box);
    box.dataset.tabs = TAB_SIDES[side];
    bar.follow(tabs, side);
    bars.set(group, bar);
  }
}
