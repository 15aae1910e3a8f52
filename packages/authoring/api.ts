// The functions for writing widgets. The built-in buttons, labels, inputs, containers and layouts use nothing else.

// Declaring a class
export {
  bool,
  flags,
  geometric,
  int,
  type Members,
  oneOf,
  type Property,
  property,
  readOnly,
  real,
  signal,
  type SignalDeclaration,
  text,
  type WritableProperty,
} from '../core/members.js';
export { declareClass, describeObject, markChanged, type Reactions } from '../core/meta.js';
export { keySequence } from '../dispatch/keys/key-sequence.js';
export { defineElement } from '../kernel/element/define.js';
export type { Parent } from '../kernel/widget.js';
export { icon } from '../theme/icon.js';

// Lifetime
export { isDestroyed } from '../core/object-data.js';
export { destroy } from '../core/object.js';

// Forms
export { dispatchFormEvent, type FormControl, formControl, type FormProblem } from '../kernel/forms/form-control.js';
export { type ClickFilter, setClickFilter } from '../kernel/pointer/pointer.js';

// Styles, states, parts and ARIA
export { ariaKeyShortcuts, setDefaultName } from '../kernel/accessibility.js';
export { setCustomState, setHostAttribute, setHostStyle } from '../kernel/element/host.js';
export { addPart, isOnPart, renderIcon } from '../kernel/element/parts.js';
export { measure, measureIn } from '../kernel/geometry/geometry.js';

// Popups
export { topLevelWidgets } from '../dispatch/state/window-state.js';
export { keepUnder } from '../kernel/windows/popup-placement.js';

// The keyboard
export { isBlockedByModal } from '../dispatch/state/window-state.js';
export { focusElement, setFocusElement } from '../kernel/focus/dom-focus.js';
export { focusChain } from '../kernel/focus/focus-chain.js';
export { Mnemonic, renderMnemonic, withoutMnemonic } from '../kernel/mnemonic.js';

// Containers and layouts
export { layOutChildren } from '../kernel/geometry/layout-managers.js';
export { type Axis, itemPolicy } from '../kernel/layout/item-policy.js';
export { type LayoutSizes } from '../kernel/layout/layout-sizes.js';
export { setItemStyles } from '../kernel/layout/item-styles.js';
export { isPlacedByCode } from '../kernel/tree/children.js';
export { claimChild, placeChild } from '../kernel/tree/containers.js';
export { setDisabledByParent } from '../kernel/tree/enabled.js';
