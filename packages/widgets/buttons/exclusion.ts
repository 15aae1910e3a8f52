// Buttons that belong together: which is checked, which Tab visits, and where the arrow keys go.
import { measure } from '../../authoring/api.js';
import { Qt } from '../../core/index.js';
import { closestElement, walk } from '../../util/dom.js';
import { isWidget } from '../shared/widget-tree.js';
import type { QAbstractButton } from './abstract-button.js';

/**
 * The button's group, or else the auto-exclusive buttons of its name under its parent. In a page, the form stands
 * in for the parent; for buttons without a name, so does a fieldset or an element with the role `radiogroup`.
 */
export function peersOf(button: QAbstractButton): QAbstractButton[] {
  const group = button.group();
  if (group || !button.autoExclusive) return group?.buttons() ?? [];
  const parent = button.parentWidget();
  const scopeOf = (each: Element): Node =>
    closestElement(each, button.name ? 'form' : 'fieldset,[role=radiogroup],form') ?? each.getRootNode();
  const scope = parent ?? scopeOf(button);
  const peers: QAbstractButton[] = [];
  walk(scope as Element, (element) => {
    const other = element as QAbstractButton;
    const isPeer = isWidget(other) && other.autoExclusive && !other.group() && other.name === button.name;
    if (isPeer && (parent || scopeOf(other) === scope)) peers.push(other);
    return !!parent || !isWidget(element);
  });
  return peers;
}

export function isExclusive(button: QAbstractButton): boolean {
  return button.group()?.exclusive ?? button.autoExclusive;
}

/** The checked button among a button's peers, another one if there are two. A button on its own has none. */
export function checkedPeer(button: QAbstractButton): QAbstractButton | null {
  const group = button.group();
  if (group) return group.checkedButton();
  const peers = peersOf(button);
  return peers.find((each) => each !== button && each.checked) ?? (peers.length > 1 && button.checked ? button : null);
}

/** Tab visits only the one of a set of checkable buttons that last had the focus. */
export function takeTabStop(button: QAbstractButton): void {
  const { TabFocus } = Qt.FocusPolicy;
  for (const peer of peersOf(button)) {
    if (peer.checkable)
      peer.focusPolicy =
        peer === button || !button.checkable ? peer.focusPolicy | TabFocus : peer.focusPolicy & ~TabFocus;
  }
}

/** The nearest peer in the direction of an arrow key. One in the same row or column beats any other. */
export function peerTowards(button: QAbstractButton, key: number): QAbstractButton | undefined {
  const vertical = key === Qt.Key.Key_Up || key === Qt.Key.Key_Down;
  const sign = key === Qt.Key.Key_Up || key === Qt.Key.Key_Left ? -1 : 1;
  const span = (each: Element): number[] => {
    const { x, y, width, height } = measure(each);
    return vertical ? [y + height / 2, x + width / 2, width] : [x + width / 2, y + height / 2, height];
  };
  const [along, across, breadth] = span(button);
  let best: QAbstractButton | undefined;
  let bestScore = Infinity;
  for (const peer of peersOf(button)) {
    if (!peer.enabled || !peer.visible || !(peer.window() === button.window() || !peer.parentWidget())) continue;
    if (!isExclusive(button) && !(peer.focusPolicy & Qt.FocusPolicy.TabFocus)) continue;
    const [peerAlong, peerAcross, peerBreadth] = span(peer);
    const [ahead, aside] = [(peerAlong - along) * sign, Math.abs(peerAcross - across)];
    const score = aside < (breadth + peerBreadth) / 2 ? ahead * 1e5 + aside : 1e10 + ahead ** 2 + aside ** 2;
    if (ahead >= 1 && score < bestScore) [best, bestScore] = [peer, score];
  }
  return best;
}
