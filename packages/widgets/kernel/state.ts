import type { QPoint, QSize } from '../../core/geometry.js';
import * as Qt from '../../core/qt.js';
import { STATE, type WidgetState } from '../../dispatch/widget-tree.js';
import type { QWidget } from './widget.js';

declare module '../../dispatch/widget-tree.js' {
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

/** What the kernel's modules share about a widget. */
export class State implements WidgetState {
  shown = false;
  live = true;
  windowFlags = 0;
  embeds = false;
  lifted = false;
  modality: Qt.WindowModality = Qt.WindowModality.NonModal;
  field?: HTMLElement;

  readonly internals: ElementInternals;
  /** The custom states that are on. Asking the browser's own set is slow. */
  states: string[] = [];
  /** Hidden and disabled in its own right, not through a parent. */
  hidden = false;
  disabled = false;
  /** Disabled by a fieldset. */
  barred = false;
  /** Disabled by an unchecked group box, which `setEnabled(true)` overrules. */
  switchedOff = false;
  /** Given to a shown floating window by code, and so waiting for `show()` or a layout. */
  awaitsShow = false;
  everShown = false;
  /** A popup under which the active window's shortcuts go on working. */
  keepsShortcuts?: boolean;
  /** Shown above the page, and the node it stood in then. */
  perch: Node | null = null;
  placement?: Placement;
  knownParent: QWidget | null = null;
  focusPolicy: number = Qt.FocusPolicy.NoFocus;
  focusChild: QWidget | null = null;
  focusProxy: QWidget | null = null;
  /** What had the DOM focus when the window was last active, where that was no widget. */
  nativeFocus?: WeakRef<HTMLElement>;
  /** The label that has it as a buddy. */
  labelText?: () => string;
  attributes?: Set<number>;
  /** What `move()` and `resize()` asked for. */
  position?: QPoint;
  size?: QSize;

  constructor(internals: ElementInternals) {
    this.internals = internals;
  }
}

export function stateOf(widget: QWidget): State {
  return (widget as unknown as { [STATE]: State })[STATE];
}

/** Switches a custom state, which styles select with `:state()`. */
export function setState(widget: QWidget, name: string, on: unknown): void {
  const state = stateOf(widget);
  if (state.states.includes(name) === !!on) return;
  state.states = on ? [...state.states, name] : state.states.filter((each) => each !== name);
  state.internals.states[on ? 'add' : 'delete'](name);
}

export function hasState(widget: QWidget, name: string): boolean {
  return stateOf(widget).states.includes(name);
}
