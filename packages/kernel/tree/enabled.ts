// Enabling and disabling, and how that reaches the children.
import { EventType } from '../../core/event-type.js';
import { markChanged } from '../../core/meta.js';
import { parentOf } from '../../dispatch/state/widget-tree.js';
import { setCustomState } from '../element/host.js';
import { clearFocus } from '../focus/focus-widget.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';
import { childWidgets } from './children.js';
import { notifyWidget } from './notify.js';

function isDisabled(widget: QWidget): boolean {
  const { disabled, disabledByFieldset, disabledByParent } = stateOf(widget);
  return disabled || disabledByFieldset || disabledByParent;
}

/** Whether it would be enabled if `ancestor` were. */
export function isEnabledTo(widget: QWidget | null, ancestor: QWidget | null): boolean {
  for (; widget && widget !== ancestor; widget = parentOf(widget)) {
    if (isDisabled(widget)) return false;
  }
  return true;
}

export function refreshEnabled(widget: QWidget): void {
  const state = stateOf(widget);
  const parent = parentOf(widget);
  const parentIsEnabled = !parent || stateOf(parent).effectivelyEnabled;
  const enabled = parentIsEnabled && !isDisabled(widget);
  if (enabled === state.effectivelyEnabled) return;
  state.effectivelyEnabled = enabled;
  setCustomState(widget, 'disabled', !enabled);
  if (!enabled && widget.window().focusWidget() === widget && !(parentIsEnabled && widget.focusNextPrevChild(true)))
    clearFocus(widget);
  childWidgets(widget).forEach(refreshEnabled);
  markChanged(widget);
  notifyWidget(widget, EventType.EnabledChange);
}

export function setDisabled(widget: QWidget, disabled: boolean): void {
  stateOf(widget).disabled = disabled;
  if (!disabled) widget.removeAttribute('disabled');
  refreshEnabled(widget);
}

/** Unlike clearing `disabled`, enabling a widget also overrules its parent's `setDisabledByParent()`. */
export function setEnabled(widget: QWidget, enabled: boolean): void {
  if (enabled) stateOf(widget).disabledByParent = false;
  widget.disabled = !enabled;
}

/** Disables a child for its container's reasons, and leaves the child's own `disabled` alone. */
export function setDisabledByParent(child: QWidget, disabled: boolean): void {
  stateOf(child).disabledByParent = disabled;
  refreshEnabled(child);
}

export function setDisabledByFieldset(widget: QWidget, disabled: boolean): void {
  stateOf(widget).disabledByFieldset = disabled;
  refreshEnabled(widget);
}
