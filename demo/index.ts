import 'cutelit/elements/check-box';
import 'cutelit/elements/label';
import 'cutelit/elements/line-edit';
import { render } from 'lit';
import { watchDark } from './color-scheme.js';
import { highlight } from './highlight.js';
import './index-example.js';
import classesSource from './index-example.ts?raw';
import './site.js';
import './index.scss';

const SCRIPT = '<script type="module" src="cutelit.js"></script>';
const TAGS = `<qt-label for="name">&amp;Name:</qt-label>
<qt-line-edit id="name" clear-button-enabled></qt-line-edit>
<qt-check-box checked>&amp;Remember me</qt-check-box>`;

const byId = (id: string): HTMLElement => document.getElementById(id)!;
byId('tags').innerHTML = TAGS;
render(highlight(`${SCRIPT}\n\n${TAGS}`, 'html'), byId('tags-source'));
render(highlight(classesSource.trim()), byId('classes-source'));

// `node tools/site-pictures.js` makes them.
const pictures = import.meta.glob<string>('./pictures/*.webp', { eager: true, import: 'default' });
watchDark((isDark) => {
  for (const image of document.querySelectorAll('img')) {
    image.src = pictures[`./pictures/${image.dataset.name}-${isDark ? 'dark' : 'light'}.webp`];
  }
});
