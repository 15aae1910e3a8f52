// The API reference. An address is `QLabel`, `QLabel.text`, `Qt.Key.Key_A`, or `qt-label` for a tag.
import { html, nothing, render } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Export } from 'virtual:api';
import './site.js';
import { article, contents, followAddress } from './book.js';
import './api.scss';
import { renderExport } from './api/export-page.js';
import { byEntry, byName, exports, lineage } from './api/exports.js';
import { findInApi } from './api/find.js';
import { renderOverview } from './api/overview.js';
import { addSearch } from './search.js';

function showContents(current?: Export): void {
  const link = (item: Export): unknown =>
    html`<li><a href="#${item.name}" aria-current=${item === current ? 'page' : nothing}>${item.name}</a></li>`;
  render(
    html`<a href="#" aria-current=${current ? nothing : 'page'}>Overview</a> ${byEntry.map(
        ([entry, items]) =>
          html`<strong>${entry}</strong>
            <ul>
              ${items.filter(({ kind }) => kind !== 'type').map(link)}
            </ul>`,
      )}`,
    contents.querySelector('nav')!,
  );
}

addSearch('Search the API', findInApi);
followAddress((address) => {
  const [name, ...path] = address.split('.');
  const named = byName.get(name) ?? exports.find(({ tag }) => tag === name);
  const item = lineage(named).find(({ members }) => members.some((each) => each.name === path[0])) ?? named;
  showContents(item);
  render(keyed(item, item ? renderExport(item) : renderOverview(name)), article);
  const target = item && document.getElementById(name === item.tag ? name : [item.name, ...path].join('.'));
  const fold = target?.closest('details');
  if (fold) fold.open = true;
  return target?.closest<HTMLElement>('tr, .member, h2') ?? null;
});
