// The pages of docs/. An address is a page's name, and after a colon the anchor of a heading.
import { html, nothing, render } from 'lit';
import { groups, pages } from 'virtual:manual';
import './site.js';
import { article, contents, followAddress } from './book.js';
import { highlight } from './highlight.js';
import { findSections } from './manual/find.js';
import { runWhenSeen } from './manual/live-example.js';
import './manual.scss';
import { addSearch } from './search.js';

const order = groups.flatMap(({ names }) => names);
let shown = '';

function showContents(): void {
  const sections = [...article.querySelectorAll('h2')].map(
    ({ id, textContent }) => html`<li><a href="#${id}">${textContent}</a></li>`,
  );
  const item = (name: string): unknown =>
    html`<li>
      <a href="#${name}" aria-current=${name === shown ? 'page' : nothing}>${pages[name].title}</a>
      ${
        name === shown && sections.length
          ? html`<ul>
              ${sections}
            </ul>`
          : nothing
      }
    </li>`;
  render(
    groups.map(
      ({ title, names }) =>
        html`<strong>${title}</strong>
          <ul>
            ${names.map(item)}
          </ul>`,
    ),
    contents.querySelector('nav')!,
  );
}

function neighbours(name: string): HTMLElement {
  const nav = Object.assign(document.createElement('nav'), { className: 'neighbours', ariaLabel: 'Nearby pages' });
  const link = (page: string | undefined, rel: string, label: string): unknown =>
    page ? html`<a href="#${page}" rel=${rel}><small>${label}</small> ${pages[page].title}</a>` : nothing;
  const at = order.indexOf(name);
  render([link(order[at - 1], 'prev', 'Previous'), link(order[at + 1], 'next', 'Next')], nav);
  return nav;
}

async function showPage(name: string): Promise<void> {
  if (!order.includes(name)) {
    article.innerHTML = '<h1>No such page</h1><p>Choose one from the contents, or search for it.</p>';
    return;
  }
  const page = await pages[name].load();
  if (name !== shown) return;
  article.innerHTML = page.html;
  article.append(neighbours(name));
  for (const listing of article.querySelectorAll('pre')) {
    const source = listing.textContent.trimEnd();
    listing.replaceChildren();
    render(highlight(source, listing.dataset.language), listing);
  }
  for (const listing of article.querySelectorAll<HTMLElement>('[data-example]')) {
    const example = page.examples[Number(listing.dataset.example)];
    if (example.mayShow) runWhenSeen(example, listing);
  }
}

let loading: Promise<void> | undefined;

addSearch('Search the manual', findSections);
followAddress(async (address) => {
  const name = address.split(':')[0] || order[0];
  if (name !== shown) loading = showPage((shown = name)).then(showContents);
  await loading;
  return document.getElementById(address);
});
