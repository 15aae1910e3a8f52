import 'cutelit/elements/line-edit';
import { html, nothing, render } from 'lit';
import api, { type Export, type Member } from 'virtual:api';
import './api.scss';
import './site.js';

const SECTIONS = { enum: 'Enums', property: 'Properties', signal: 'Signals', method: 'Methods' };

const search = document.querySelector('qt-line-edit')!;
const sorted = api.toSorted((a, b) => a.name.localeCompare(b.name));

/** Text between backticks is code. */
const prose = (doc: string): unknown[] =>
  doc.split('`').map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));

function renderMember({ name, kind, type, doc, isStatic, attribute, event }: Member, hasTag: boolean): unknown {
  const inHtml = hasTag && (attribute ?? event);
  return html`<dt>
      <code>${isStatic && kind !== 'enum' ? 'static ' : ''}<b>${name}</b>${kind === 'method' ? '' : ': '}${type}</code>
    </dt>
    <dd>${prose(doc)} ${inHtml ? html`${attribute ? 'Attribute' : 'Event'} <code>${inHtml}</code>.` : nothing}</dd>`;
}

function renderExport({ name, entry, doc, base, tag, signatures, members, kind }: Export): unknown {
  const section = ([memberKind, title]: string[]): unknown => {
    const own = members.filter((member) => member.kind === memberKind);
    return own.length
      ? html`<h3>${title}</h3>
          <dl>${own.map((member) => renderMember(member, !!tag))}</dl>`
      : nothing;
  };
  return html`<h2>${name} ${tag ? html`<code>&lt;${tag}&gt;</code>` : nothing}</h2>
    <p>From <code>${entry}</code>. ${base ? html`Extends <a href="#${base}">${base}</a>.` : nothing} ${prose(doc)}</p>
    ${signatures.map((each) => html`<div><code>${kind === 'class' ? 'new ' : ''}<b>${name}</b>${each}</code></div>`)}
    ${Object.entries(SECTIONS).map(section)}`;
}

function show(): void {
  const current = api.find(({ name }) => `#${name}` === location.hash) ?? api.find(({ name }) => name === 'QWidget')!;
  const query = search.text.trim().toLowerCase();
  const found = sorted.filter((item) => [item, ...item.members].some(({ name }) => name.toLowerCase().includes(query)));
  const link = (item: Export): unknown =>
    html`<li><a href="#${item.name}" aria-current=${item === current}>${item.name}</a></li>`;
  render(found.map(link), document.querySelector('ul')!);
  render(renderExport(current), document.querySelector('article')!);
}

search.textChanged.connect(show);
addEventListener('hashchange', show);
show();
