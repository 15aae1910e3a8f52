// The header that every page of the demo shares.
import { QCheckBox, setColorScheme } from 'cutelit';
import { html, render } from 'lit';
import './site.scss';

const PAGES = [
  ['index', 'Keys'],
  ['gallery', 'Gallery'],
  ['editor', 'Editor'],
  ['tree', 'Tree'],
  ['table', 'Table'],
  ['designer', 'Designer'],
  ['declarative', 'Declarative'],
  ['api', 'API'],
];

const current = /(\w+)\.html$/.exec(location.pathname)?.[1] ?? 'index';
const dark = new QCheckBox('Dark');
dark.checked = matchMedia('(prefers-color-scheme: dark)').matches;
dark.toggled.connect((on) => {
  document.documentElement.style.colorScheme = on ? 'dark' : 'light';
  setColorScheme(on ? 'dark' : 'light');
});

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
