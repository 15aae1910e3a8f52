import { html } from 'lit';
import { translate } from '../../../core/translate.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { tryItem } from '../cell-errors.js';

/** The slot that lies over a view while it is loading or has no rows. */
export function renderStatus(view: QAbstractItemView): unknown {
  if (view.loading)
    return html`<slot name="loading" part="status"><span>${translate('QAbstractItemView', 'Loading…')}</span></slot>`;
  // A model's errors are reported where its items are painted.
  const hasRows = view.model()
    ? tryItem(view.rootIndex(), () => view.model()!.rowCount(view.rootIndex()))
    : view.items?.length;
  return html`<slot name="empty" part="status" ?hidden=${hasRows}></slot>`;
}
