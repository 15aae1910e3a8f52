// One tab of a tab bar: what it holds, and how it looks.
import { html, nothing } from 'lit';
import { ariaKeyShortcuts, type Mnemonic, renderIcon, renderMnemonic } from '../../authoring/api.js';
import type { QSize } from '../../core/index.js';
import type { QIcon } from '../../theme/index.js';

export interface Tab {
  text: string;
  icon: QIcon;
  toolTip: string;
  enabled: boolean;
  visible: boolean;
  data?: unknown;
  /** The tab that was current before it. */
  previous?: Tab;
  readonly id: string;
  readonly mnemonic: Mnemonic;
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
    id=${tab.id}
    aria-selected=${isCurrent}
    aria-disabled=${!(isLive && tab.enabled)}
    aria-keyshortcuts=${ariaKeyShortcuts(tab.mnemonic.keys()) || nothing}
    title=${tab.toolTip || nothing}
    ?hidden=${!tab.visible}
  >
    ${renderIcon(tab, tab.icon, iconSize)}<span part="text">${renderMnemonic(tab.text)}</span>
    ${isClosable ? html`<span part="close-button" aria-hidden="true"></span>` : nothing}
  </div>`;
}
