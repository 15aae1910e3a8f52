// The names of Qt's sub-controls and pseudo-states, and what the states mean unless a family says otherwise.
import { activeWindow } from '../../dispatch/state/window-state.js';
import type { States, Test } from './description.js';

export const SUB_CONTROLS = new Set(
  `add-line add-page branch chunk close-button corner down-arrow down-button drop-down float-button groove handle icon
  indicator item left-arrow left-corner menu-arrow menu-button menu-indicator pane right-arrow right-corner scroller
  section separator sub-line sub-page tab tab-bar tear tearoff text title up-arrow up-button minimize-button
  maximize-button normal-button shade-button unshade-button context-help-button system-menu tick-mark`.split(/\s+/),
);

export const STATE_NAMES = new Set(
  `active adjoins-item alternate bottom checked closable closed default disabled edit-focus editable enabled exclusive
  first flat floatable focus focus-visible focus-within has-children has-siblings horizontal hover indeterminate last
  left maximized middle minimized movable next-selected no-frame non-exclusive off on only-one open pressed
  previous-selected read-only right selected top unchecked vertical window`.split(/\s+/),
);

export const has =
  (name: string, value: unknown = true): Test =>
  (widget) =>
    widget.property(name) === value;
const isPartly: Test = (widget) => (widget as { checkState?(): number }).checkState?.() === 1;
const isOn: Test = (widget) => !!widget.property('checked') && !isPartly(widget);

/** A state that is not here, nor in the class's description, is never on. */
export const WIDGET_STATES: States = {
  hover: ':hover:not(:state(disabled))',
  focus: ':focus',
  'focus-visible': ':focus-visible',
  'focus-within': ':focus-within',
  disabled: ':state(disabled)',
  enabled: ':not(:state(disabled))',
  // A page that nobody has clicked yet does not look inactive.
  active: (widget) => !activeWindow() || widget.isActiveWindow,
  checked: isOn,
  on: isOn,
  unchecked: has('checked', false),
  off: has('checked', false),
  indeterminate: isPartly,
  pressed: (widget) => !!(widget.property('down') ?? widget.property('sliderDown')),
  default: has('default'),
  flat: has('flat'),
  editable: has('editable'),
  'read-only': has('readOnly'),
  'no-frame': has('frame', false),
  horizontal: has('orientation', 1),
  vertical: has('orientation', 2),
  window: (widget) => widget.isWindow(),
  minimized: (widget) => widget.isMinimized(),
  maximized: (widget) => widget.isMaximized(),
};

/** For a part that is hovered and pressed on its own. */
export const POINTER_STATES: States = {
  hover: ':hover:not(:host(:state(disabled)) *)',
  pressed: ':active:not(:host(:state(disabled)) *)',
};

const DISABLED_ITEM = '[part~=disabled],[aria-disabled=true],:host(:state(disabled)) *';

/** For a part of which a widget has many. */
export const ITEM_STATES: States = {
  ...POINTER_STATES,
  selected: '[part~=selected],[part~=active]',
  focus: '[part~=current]',
  checked: '[aria-checked=true]',
  unchecked: '[aria-checked=false]',
  disabled: DISABLED_ITEM,
  enabled: `:not(${DISABLED_ITEM})`,
  open: '[part~=open]',
  closed: '[part~=closed]',
  alternate: '[part~=alternate] *',
  first: ':nth-child(1 of [part~=tab],[part~=item],[part~=section])',
  last: ':nth-last-child(1 of [part~=tab],[part~=item],[part~=section])',
};
