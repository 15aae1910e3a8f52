import { flags, type Members } from '../../core/members.js';
import * as Qt from '../../core/qt.js';
import { focusWidget } from '../../dispatch/state/focus-state.js';
import { isWidget, isWithin, parentInWindow } from '../../dispatch/state/widget-tree.js';
import { wrong } from '../../util/errors.js';
import { chainRoot, focusChain } from '../focus/focus-chain.js';
import { clearFocus, deepestProxy, grab, releaseGrab } from '../focus/focus-widget.js';
import { setFocus } from '../focus/set-focus.js';
import { moveAlongChain } from '../focus/tab-key.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';
import { widgetOf } from './facet.js';

const members = {
  focusPolicy: flags(Qt.FocusPolicy),
};

export interface FocusFacet extends Members<typeof members> {}

/** QWidget's keyboard focus. */
export class FocusFacet {
  /** @internal */
  static _declaration = { members, reactions: {} };

  /** Whether Tab, a click or the wheel gives it the focus. */
  get focusPolicy(): number {
    return stateOf(widgetOf(this)).focusPolicy;
  }

  set focusPolicy(policy: number) {
    const state = stateOf(widgetOf(this));
    state.focusPolicy = policy;
    if (state.focusProxy) state.focusProxy.focusPolicy = policy;
  }

  /** In a floating window that is not active, the widget gets the focus once the window is. */
  setFocus(this: QWidget, reason: Qt.FocusReason = Qt.FocusReason.OtherFocusReason): void {
    setFocus(this, typeof reason === 'number' ? reason : Qt.FocusReason.OtherFocusReason);
  }

  clearFocus(this: QWidget): void {
    clearFocus(this);
  }

  hasFocus(this: QWidget): boolean {
    return focusWidget() === deepestProxy(this);
  }

  /** The descendant that last had the focus, or is to get it. */
  focusWidget(this: QWidget): QWidget | null {
    const { focusChild } = stateOf(this);
    return isWithin(focusChild, this) ? focusChild : null;
  }

  /** The widget that takes the focus in its place. */
  focusProxy(this: QWidget): QWidget | null {
    return stateOf(this).focusProxy;
  }

  setFocusProxy(this: QWidget, proxy: QWidget | null): void {
    for (let each = proxy; each; each = each.focusProxy()) {
      if (each === this || !isWidget(each)) wrong('a widget whose proxy is not this one', proxy, 'setFocusProxy()');
    }
    const hadFocus = focusWidget() === this;
    stateOf(this).focusProxy = proxy;
    proxy?.destroyed.connect(this, () => this.focusProxy() === proxy && this.setFocusProxy(null));
    if (hadFocus) this.setFocus();
    this.requestUpdate();
  }

  /** Moves the focus along the tab order, and returns whether it could. Override it to keep Tab. */
  focusNextPrevChild(this: QWidget, next: boolean): boolean {
    return parentInWindow(this)?.focusNextPrevChild(next) ?? moveAlongChain(this, next);
  }

  focusNextChild(this: QWidget): boolean {
    return this.focusNextPrevChild(true);
  }

  focusPreviousChild(this: QWidget): boolean {
    return this.focusNextPrevChild(false);
  }

  nextInFocusChain(this: QWidget): QWidget {
    const chain = focusChain(chainRoot(this)).filter(isWidget);
    return chain[chain.indexOf(this) + 1] ?? chain[0];
  }

  previousInFocusChain(this: QWidget): QWidget {
    const chain = focusChain(chainRoot(this)).filter(isWidget);
    return chain.at(chain.indexOf(this) - 1)!;
  }

  /** Sends all keys to this widget, wherever the focus is, until `releaseKeyboard()`. */
  grabKeyboard(this: QWidget): void {
    grab(this);
  }

  releaseKeyboard(this: QWidget): void {
    releaseGrab(this);
  }
}
