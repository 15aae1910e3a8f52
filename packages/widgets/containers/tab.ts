// One tab of a tab bar: what it holds, and how it looks.
import { html, nothing } from 'lit';
import { ariaKeyShortcuts, type Mnemonic, renderIcon, renderMnemonic, withoutMnemonic } from '../../authoring/api.js';
import type { QSize } from '../../core/index.js';
import type { QColor } from '../../paint/index.js';
import type { QIcon } from '../../theme/index.js';
import type { TabButtons } from './tab-buttons.js';

export interface Tab {
  text: string;
  icon: QIcon;
  toolTip: string;
  enabled: boolean;
  visible: boolean;
  data?: unknown;
  whatsThis?: string;
  accessibleName?: string;
  color?: QColor;
  readonly buttons: TabButtons;
  /** The tab that was current before it. */
  previous?: Tab;
  readonly id: string;
  readonly mnemonic: Mnemonic;
}

export interface TabLook {
  isCurrent: boolean;
  isLive: boolean;
  iconSize: QSize;
}

export function renderTab(tab: Tab, { isCurrent, isLive, iconSize }: TabLook): unknown {
  const { holders, drawsCross } = tab.buttons;
  return html`<div
    part=${isCurrent ? 'tab selected' : 'tab'}
    role="tab"
    id=${tab.id}
    aria-label=${tab.accessibleName || (holders.length ? withoutMnemonic(tab.text) : nothing)}
    aria-selected=${isCurrent}
    aria-disabled=${!(isLive && tab.enabled)}
    aria-keyshortcuts=${ariaKeyShortcuts(tab.mnemonic.keys()) || nothing}
    title=${tab.toolTip || nothing}
    ?hidden=${!tab.visible}
  >
    ${holders[0]}${renderIcon(tab, tab.icon, iconSize)}<span part="text">${renderMnemonic(tab.text)}</span>
    ${holders[1]}${drawsCross ? html`<span part="close-button" aria-hidden="true"></span>` : nothing}
  </div>`;
}

/** A tab's start and length along the bar. */
export type Span = [start: number, length: number];

/** A dragged tab trades places once the pointer is where it would come to lie. Returns its new index, or -1. */
export function dragTarget(spans: Span[], from: number, at: number): number {
  const [own, room] = spans[from];
  return spans.findIndex(
    ([start, length]) =>
      at >= start && at < start + length && (start > own ? at >= start + length - room : at < start + room),
  );
}

/** Colours the texts. A style attribute in the template would be refused by a strict content security policy. */
export function colorTabs(tabs: Tab[], list: Element): void {
  list.querySelectorAll<HTMLElement>(':scope > * > [part=text]').forEach((text, index) => {
    const { color } = tabs[index];
    text.style.color = color?.isValid()
      ? `rgb(${color.red()} ${color.green()} ${color.blue()} / ${color.alphaF()})`
      : '';
  });
}
