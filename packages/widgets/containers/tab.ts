// One tab of a tab bar: what it holds, and how it looks.
import { html, nothing } from 'lit';
import type { QSize } from '../../core/geometry.js';
import type { ShortcutBinding } from '../../dispatch/shortcut-registry.js';
import type { QIcon } from '../../theme/icon.js';
import { ariaKeys, renderIcon, renderMnemonic } from '../kernel/content.js';

export interface Tab {
  text: string;
  icon: QIcon;
  toolTip: string;
  enabled: boolean;
  visible: boolean;
  data?: unknown;
  /** The tab that was current before it. */
  previous?: Tab;
  readonly binding: ShortcutBinding;
}

export interface TabLook {
  isCurrent: boolean;
  isLive: boolean;
  isClosable: boolean;
  iconSize: QSize;
}

export function renderTab(tab: Tab, { isCurrent, isLive, isClosable, iconSize }: TabLook): unknown {
  return html`<div
    part=${isCurrent ? 'tab selected' : 'tab'}
    role="tab"
    id="tab-${tab.binding.id}"
    aria-selected=${isCurrent}
    aria-disabled=${!(isLive && tab.enabled)}
    aria-keyshortcuts=${ariaKeys(tab.binding.keys) || nothing}
    title=${tab.toolTip || nothing}
    ?hidden=${!tab.visible}
  >
    ${renderIcon(tab, tab.icon, iconSize)}<span part="text">${renderMnemonic(tab.text)}</span>
    ${isClosable ? html`<span part="close-button" aria-hidden="true"></span>` : nothing}
  </div>`;
}
