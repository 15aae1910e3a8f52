// The header that every page of the demo shares.
import { QCheckBox } from 'cutelit';
import { html, render } from 'lit';
import { setDark, watchDark } from './color-scheme.js';
import './site.scss';

const PAGES = [
  ['workbench', 'Workbench'],
  ['index', 'Keys'],
  ['gallery', 'Gallery'],
  ['editor', 'Editor'],
  ['writer', 'Writer'],
  ['log', 'Log'],
  ['drawing', 'Drawing'],
  ['nodes', 'Nodes'],
  ['tree', 'Tree'],
  ['table', 'Table'],
  ['custom', 'Custom widgets'],
  ['designer', 'Designer'],
  ['declarative', 'Declarative'],
  ['api', 'API'],
];

const current = /(\w+)\.html$/.exec(location.pathname)?.[1] ?? 'index';
const dark = new QCheckBox('Dark');
watchDark((isDark) => dark.setChecked(isDark));
dark.toggled.connect(setDark);

const link = ([page, title]: string[]): unknown =>
  page === current
    ? html`<a href="${page}.html" aria-current="page">${title}</a>`
    : html`<a href="${page}.html">${title}</a>`;

const header = Object.assign(document.createElement('header'), { className: 'site-header' });
render(
  html`<strong>Cutelit</strong>
    <nav aria-label="Demos">${PAGES.map(link)}</nav>
    ${dark}`,
  header,
);
document.body.prepend(header);
