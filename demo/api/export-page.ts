// The page of one class, function, object or type.
import { html, nothing } from 'lit';
import type { Export, Member } from 'virtual:api';
import { pages } from 'virtual:manual';
import topics from 'virtual:manual/topics';
import { exports, lineage, linkedType, linkTo, prose } from './exports.js';

const SECTIONS = { property: 'Properties', signal: 'Signals', method: 'Methods', enum: 'Enums' };
/** An enum with more values starts folded. */
const MAX_OPEN_VALUES = 16;

const setterName = (name: string): string => `set${name[0].toUpperCase()}${name.slice(1)}`;
const spaced = (items: unknown[]): unknown[] => items.map((each) => html`${each} `);

function renderValues(address: string, values: NonNullable<Member['values']>): unknown {
  const rows = values.map(
    ({ name, value, doc }) =>
      html`<tr id="${address}.${name}">
        <td><code>${linkTo(`${address}.${name}`, name)}</code></td>
        <td><code>${typeof value === 'number' && value > 0xfff ? `0x${value.toString(16)}` : value}</code></td>
        <td>${prose(doc ?? '')}</td>
      </tr>`,
  );
  return html`<details ?open=${values.length <= MAX_OPEN_VALUES}>
    <summary>${values.length} ${values.length === 1 ? 'value' : 'values'}</summary>
    <table>
      <tbody>
        ${rows}
      </tbody>
    </table>
  </details>`;
}

function renderMember(owner: Export, member: Member, setter?: Member): unknown {
  const lines = ({ name, kind, type, signatures, isStatic }: Member): unknown => {
    const prefix = isStatic && kind !== 'enum' && owner.kind === 'class' ? 'static ' : '';
    const link = html`<a class="name" href="#${owner.name}.${name}">${name}</a>`;
    return html`<div id="${owner.name}.${name}">
      ${(signatures ?? [kind === 'property' ? `: ${type}` : type]).map(
        (each) => html`<code class="signature">${prefix}${link}${linkedType(each)}</code>`,
      )}
    </div>`;
  };
  const docs = [...new Set([member.doc, setter?.doc])].join(' ').trim();
  return html`<div class="member">
    ${lines(member)} ${setter ? lines(setter) : nothing} ${docs ? html`<p>${prose(docs)}</p>` : nothing}
    ${member.values ? renderValues(`${owner.name}.${member.name}`, member.values) : nothing}
  </div>`;
}

/** A property's setter stands with the property. */
function renderMembers(item: Export): unknown[] {
  const members = item.members.toSorted((a, b) => a.name.localeCompare(b.name));
  const setterOf = ({ name, kind, isStatic }: Member): Member | undefined =>
    kind === 'property'
      ? members.find((each) => each.name === setterName(name) && each.isStatic === isStatic)
      : undefined;
  const setters = new Set(members.map(setterOf));
  return Object.entries(SECTIONS).map(([kind, title]) => {
    const own = members.filter((each) => each.kind === kind && !setters.has(each));
    return own.length
      ? html`<h2>${title}</h2>
          ${own.map((each) => renderMember(item, each, setterOf(each)))}`
      : nothing;
  });
}

const memberLinks = (owner: Export, key: 'name' | 'attribute' | 'event'): unknown[] =>
  owner.members
    .filter((each) => each[key])
    .sort((a, b) => a.name.localeCompare(b.name))
    .map((each) => linkTo(`${owner.name}.${each.name}`, each[key]));

/** What every widget has is folded away. */
function renderTag(item: Export): unknown {
  const row = (title: string, key: 'attribute' | 'event'): unknown => {
    const links = (owners: Export[]): unknown[] => spaced(owners.flatMap((each) => memberLinks(each, key)));
    const owners = lineage(item);
    const common = owners.filter((each) => each !== item && ['QWidget', 'QObject'].includes(each.name));
    const fold = html`<details>
      <summary>Those of ${common[0]?.name}</summary>
      ${links(common)}
    </details>`;
    return html`<dt>${title}</dt>
      <dd class="names">
        ${links(owners.filter((each) => !common.includes(each)))} ${common.length ? fold : nothing}
      </dd>`;
  };
  const parts = spaced(item.parts!.map((part) => html`<code>${part}</code>`));
  return html`<h2 id=${item.tag!}>In HTML: <code>&lt;${item.tag}&gt;</code></h2>
    <dl class="tag">
      ${row('Attributes', 'attribute')} ${row('Events', 'event')}
      ${
        parts.length
          ? html`<dt><a href="manual.html#theming:parts-and-states">Parts</a></dt>
              <dd class="names">${parts}</dd>`
          : nothing
      }
    </dl>`;
}

function renderInherited(bases: Export[]): unknown {
  const fold = (base: Export): unknown =>
    html`<details class="inherited">
      <summary>From ${base.name} (${base.members.length})</summary>
      <p class="names">${spaced(memberLinks(base, 'name'))}</p>
    </details>`;
  const listed = bases.filter(({ members }) => members.length);
  return listed.length
    ? html`<h2>Inherited</h2>
        ${listed.map(fold)}`
    : nothing;
}

function manualLink({ name, page = '' }: Export): unknown {
  return page in pages && html`<a href="manual.html#${topics[page][name] ?? page}">${pages[page].title}</a>`;
}

export function renderExport(item: Export): unknown {
  const { name, entry, doc, tag, signatures, kind } = item;
  const bases = lineage(item).slice(1);
  const derived = exports.filter(({ base }) => base === name);
  const links = (items: Export[], separator: string): unknown =>
    items.length && items.map((each, at) => html`${at ? separator : ''}${linkTo(each.name)}`);
  const facts = Object.entries({
    Manual: manualLink(item),
    Import: html`<code>import ${kind === 'type' ? 'type ' : ''}{ ${name} } from '${entry}'</code>`,
    Extends: links(bases, ' › '),
    'Extended by': links(derived, ', '),
  }).filter(([, value]) => value);
  const call = (each: string): unknown =>
    html`<code class="signature">${kind === 'class' ? 'new ' : ''}<b>${name}</b>${linkedType(each)}</code>`;
  return html`<h1>${name}</h1>
    ${doc ? html`<p class="purpose">${prose(doc)}</p>` : nothing}
    <dl class="facts">
      ${facts.map(
        ([title, value]) =>
          html`<dt>${title}</dt>
            <dd>${value}</dd>`,
      )}
    </dl>
    ${signatures.length ? html`<div class="calls">${signatures.map(call)}</div>` : nothing}
    ${tag ? renderTag(item) : nothing} ${renderMembers(item)} ${renderInherited(bases)}`;
}
