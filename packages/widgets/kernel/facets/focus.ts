import { wrong } from '../../../core/errors.js';
import * as Qt from '../../../core/qt.js';
import { input } from '../../../dispatch/input-state.js';
import { isWidget, isWithin, parentInWindow } from '../../../dispatch/widget-tree.js';
import { chainOf, chainRoot, moveAlongChain } from '../focus-chain.js';
import { clearFocus, deepestProxy, setFocus } from '../focus.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';

/** QWidget's keyboard focus. */
export class FocusFacet {
  /** In a floating window that is not active, the widget gets the focus once the window is. */
  setFocus(this: QWidget, reason: Qt.FocusReason = Qt.FocusReason.OtherFocusReason): void {
    setFocus(this, typeof reason === 'number' ? reason : Qt.FocusReason.OtherFocusReason);
  }

  clearFocus(this: QWidget): void {
    clearFocus(this);
  }

  hasFocus(this: QWidget): boolean {
    return input.focusWidget === deepestProxy(this);
  }

  /** The descendant that last had the focus, or is to get it. */
  focusWidget(this: QWidget): QWidget | null {
    const { focusChild } = stateOf(this);
    return isWithin(focusChild, this) ? focusChild : null;
  }

  focusProxy(this: QWidget): QWidget | null {
    return stateOf(this).focusProxy;
  }

  setFocusProxy(this: QWidget, proxy: QWidget | null): void {
    for (let each = proxy; each; each = each.focusProxy()) {
      if (each === this || !isWidget(each)) wrong('a widget whose proxy is not this one', proxy, 'setFocusProxy()');
    }
    const hadFocus = input.focusWidget === this;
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
    const chain = chainOf(chainRoot(this)).filter(isWidget);
    return chain[chain.indexOf(this) + 1] ?? chain[0];
  }

  previousInFocusChain(this: QWidget): QWidget {
    const chain = chainOf(chainRoot(this)).filter(isWidget);
    return chain.at(chain.indexOf(this) - 1)!;
  }

  grabKeyboard(this: QWidget): void {
    input.grabber = this;
  }

  releaseKeyboard(this: QWidget): void {
    if (input.grabber === this) input.grabber = null;
  }
}
