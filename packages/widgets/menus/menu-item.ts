// One row of a menu.
import { html, nothing } from 'lit';
import { ariaKeyShortcuts, renderIcon, renderMnemonic, withoutMnemonic } from '../../authoring/api.js';
import { QSize } from '../../core/geometry.js';
import type { QAction } from '../../dispatch/actions/action.js';
import { QFont } from '../../paint/font.js';
import { isSelectable } from './menu-view.js';

const ICON_SIZE = new QSize(16);
const PLAIN_FONT = new QFont();
const TICK = 'M3.5 8.5l3 3 6-7';
const DOT = 'M8 6.5a1.5 1.5 0 100 3 1.5 1.5 0 000-3zv2';
const ARROW = 'M6.5 4.5L10 8l-3.5 3.5';

export interface ItemState {
  active: boolean;
  open: boolean;
  isDefault: boolean;
  menu: { readonly font: QFont };
  inContextMenu: boolean;
  /** Holds the item's picture from one render to the next. */
  holder: object;
}

const glyph = (part: string, path: string): unknown =>
  html`<svg part=${part} viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;

export function renderItem(action: QAction, state: ItemState): unknown {
  const [label, ownKeys] = action.text.split('\t');
  if (action.isSeparator()) {
    const heading = withoutMnemonic(label);
    return html`<div
      data-item
      part=${heading ? 'section' : 'separator'}
      role="separator"
      aria-label=${heading || nothing}
    >
      ${heading}
    </div>`;
  }
  const { checkable, checked } = action;
  const isRadio = !!action.actionGroup()?.isExclusive();
  const hasIcon = action.iconVisibleInMenu && !action.icon.isNull();
  const keys = state.inContextMenu && !action.shortcutVisibleInContextMenu ? '' : (ownKeys ?? action._shownShortcut());
  const font = action.font.equals(PLAIN_FONT) ? '' : `font:${action.font.resolve(state.menu.font).toCss()}`;
  const mark = checked ? glyph('check', isRadio ? DOT : TICK) : nothing;
  return html`<div
    data-item
    part="item${state.active ? ' active' : ''}${state.isDefault ? ' default' : ''}"
    role=${checkable ? (isRadio ? 'menuitemradio' : 'menuitemcheckbox') : 'menuitem'}
    aria-checked=${checkable ? checked : nothing}
    aria-disabled=${isSelectable(action) ? nothing : true}
    aria-haspopup=${action.menu() ? 'menu' : nothing}
    aria-expanded=${action.menu() ? state.open : nothing}
    aria-keyshortcuts=${ariaKeyShortcuts(action.shortcuts()) || nothing}
    tabindex="-1"
  >
    <span class="mark"
      >${hasIcon ? renderIcon(state.holder, action.icon, ICON_SIZE, { enabled: action.enabled, active: state.active, checked }) : mark}</span
    >
    <span part="text" .style=${font}>${renderMnemonic(label)}</span>
    <span part="shortcut" aria-hidden="true">${action.menu() ? glyph('arrow', ARROW) : keys}</span>
  </div>`;
}
