// What the kernel's modules know about a widget. Each field is written by one module, which ESLint checks.
import type { QPoint, QSize } from '../core/geometry.js';
import * as Qt from '../core/qt.js';
import { STATE, type WidgetState } from '../dispatch/state/widget-tree.js';
import type { QSizePolicy } from './geometry/size-policy.js';
import type { ClickFilter } from './pointer/pointer.js';
import type { QWidget } from './widget.js';

declare module '../dispatch/state/widget-tree.js' {
  interface WidgetTypes {
    widget: QWidget;
  }
}

/** Where code put a widget. It no longer counts once the DOM has moved the widget to another parent. */
export interface Placement {
  parent: QWidget | null;
  childRank: number;
  /** Tab ranks order only the widgets of one group. */
  tabGroup: object;
  tabRank: number;
}

export class KernelState implements WidgetState {
  // tree/visibility.ts
  /** Whether it is on the screen, as of the last change that it was told of. */
  shown = false;
  /** Hidden in its own right, not through a parent. */
  hidden = false;
  /** Off the screen until `show()`, a layout or its container says otherwise. */
  awaitsShow = false;
  shownUnderThisParent = false;

  // tree/enabled.ts
  /** Whether it and its ancestors are enabled, as of the last change that it was told of. */
  effectivelyEnabled = true;
  disabled = false;
  disabledByFieldset = false;
  /** As by an unchecked group box. `setEnabled(true)` overrules it. */
  disabledByParent = false;

  // tree/reparent.ts
  windowFlags: number;
  /** The parent that it was last told it has. That is current while it is shown, and quicker to ask than the DOM. */
  knownParent: QWidget | null = null;

  // windows/windows.ts
  /** A main window: with no widget above it, it is a window even inside the page. */
  embedsAsWindow = false;
  /** While it floats: the node that it stands in. */
  anchorNode: Node | null = null;
  /** The toolkit has appended it to the document to show it, so its place there says nothing of its parent. */
  appended = false;
  /** A popup under which the active window's shortcuts go on working. */
  keepsShortcuts = false;

  // focus/focus-widget.ts
  focusChild: QWidget | null = null;
  /** What had the DOM focus when the window was last active, where that was no widget. */
  nativeFocus?: WeakRef<HTMLElement>;

  // focus/dom-focus.ts
  /** The element in its shadow root that holds the DOM focus for it. */
  field?: HTMLElement;

  // facets/focus.ts
  focusPolicy: number = Qt.FocusPolicy.NoFocus;
  focusProxy: QWidget | null = null;

  // focus/focus-chain.ts
  placement?: Placement;

  // geometry/geometry.ts
  /** What `move()` and `resize()` asked for. */
  wantedPosition?: QPoint;
  wantedSize?: QSize;

  // facets/geometry.ts
  ownSizePolicy?: QSizePolicy;

  // accessibility.ts
  defaultName?: () => string;

  // mnemonic.ts
  mnemonics?: Map<number, (ambiguous: boolean) => void>;

  // pointer/pointer.ts
  clickFilter?: ClickFilter;

  constructor(windowFlags: number) {
    this.windowFlags = windowFlags;
  }
}

export function stateOf(widget: QWidget): KernelState {
  return (widget as unknown as { [STATE]: KernelState })[STATE];
}

let constructing: HTMLElement | undefined;

/** Whether a base constructor is putting the element into its parent. Its subclass's fields do not exist yet. */
export function isUnderConstruction(element: HTMLElement): boolean {
  return constructing === element;
}

export function whileConstructing(element: HTMLElement, action: () => void): void {
  const outer = constructing;
  constructing = element;
  try {
    action();
  } finally {
    constructing = outer;
  }
}
