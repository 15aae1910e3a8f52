// The header that every page of the site shares.
import { QCheckBox } from 'cutelit';
import { html, nothing, render } from 'lit';
import { setDark, watchDark } from './color-scheme.js';
import './site.scss';

const PAGES = [
  ['manual', 'Manual'],
  ['api', 'API'],
  ['gallery', 'Gallery'],
];

const EXAMPLES = [
  ['workbench', 'Workbench'],
  ['nodes', 'Node editor'],
  ['drawing', 'Drawing program'],
  ['writer', 'Word processor'],
  ['editor', 'Text editor'],
  ['log', 'Log viewer'],
  ['tree', 'Tree'],
  ['table', 'Table'],
  ['keys', 'Keys'],
  ['custom', 'Custom widgets'],
  ['designer', 'Designer forms'],
  ['declarative', 'Declarative'],
];

const current = /(\w+)\.html$/.exec(location.pathname)?.[1] ?? 'index';
const dark = new QCheckBox('Dark');
watchDark((isDark) => dark.setChecked(isDark));
dark.toggled.connect(setDark);

const link = ([page, title]: string[]): unknown =>
  html`<a href="${page}.html" aria-current=${page === current ? 'page' : nothing}>${title}</a>`;

function placeExamples({ target }: Event): void {
  const { left, bottom } = header.querySelector('button')!.getBoundingClientRect();
  (target as HTMLElement).style.inset = `${bottom + scrollY + 4}px auto auto min(${left}px, 100% - 190px)`;
}

const header = Object.assign(document.createElement('header'), { className: 'site-header' });
render(
  html`<a class="home" href="index.html">Cutelit</a>
    <nav aria-label="Site">
      ${PAGES.map(link)}
      <button popovertarget="site-examples">Examples</button>
      <div id="site-examples" popover @beforetoggle=${placeExamples}>${EXAMPLES.map(link)}</div>
    </nav>
    ${dark}`,
  header,
);
document.body.prepend(header);
