import { html, nothing } from 'lit';
import type { Export } from 'virtual:api';
import { byEntry, firstSentence, linkTo, prose } from './exports.js';

const row = ({ name, tag, doc }: Export): unknown =>
  html`<dt>${linkTo(name)} ${tag ? html`<code>&lt;${tag}&gt;</code>` : nothing}</dt>
    <dd>${prose(firstSentence(doc))}</dd>`;

function renderEntry([entry, items]: (typeof byEntry)[number]): unknown {
  const list = (title: string, ...kinds: string[]): unknown => {
    const listed = items.filter(({ kind }) => kinds.includes(kind));
    return listed.length
      ? html`<h3>${title}</h3>
          <dl class="index">${listed.map(row)}</dl>`
      : nothing;
  };
  const types = items.filter(({ kind }) => kind === 'type').map(({ name }) => html`${linkTo(name)} `);
  return html`<h2>${entry}</h2>
    ${list('Classes', 'class')} ${list('Functions and objects', 'function', 'object')}
    ${
      types.length
        ? html`<h3>Types</h3>
            <p class="names">${types}</p>`
        : nothing
    }`;
}

/** `unknown` is a name that the address asked for in vain. */
export function renderOverview(unknown: string): unknown {
  return html`<h1>API reference</h1>
    ${unknown ? html`<p role="alert">Nothing is exported as <code>${unknown}</code>.</p>` : nothing}
    <p>
      Every export, by the entry that it comes from. Search for a class, a member, a tag or an enum value. For how they
      work together, read the <a href="manual.html">manual</a>.
    </p>
    ${byEntry.map(renderEntry)}`;
}
