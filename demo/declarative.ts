/// <reference types="vite/types/importMeta.d.ts" />
import { QPushButton, type QWidget, runApp } from 'cutelit';
import { html, render } from 'lit';
import './examples.scss';
import { highlight } from './highlight.js';
import './site.js';

const EXAMPLES = [
  ['stopwatch', 'State and a format string', 'The label follows the field. A signal names the method that it calls.'],
  ['thermostat', 'Several ways to one value', 'Slots can be functions, and bindProp binds any property.'],
  ['ticket', 'Two-way bindings', 'An input that is bound to a path writes to it.'],
  ['loan', 'Expressions', "Arithmetic, conditionals, the widget's methods and Python's format specs."],
  ['ship', 'Nested state', 'Objects and arrays are followed at any depth.'],
  ['plant', 'A record', "An input with the name of one of the record's fields is bound to it."],
  ['sign-up', 'Validation', 'Validators return what is wrong. A style sheet colours it.'],
  ['profile', 'Unsaved changes', 'A field is dirty for as long as it differs from what was saved.'],
  ['headline', 'Undo and redo', 'Each field has a history, in which quick changes are one step.'],
  ['logbook', 'A window with a menu', 'Actions fill menus, menus fill the bar, and central is the central widget.'],
  ['kettle', 'Async slots', 'A slot may wait, and the bindings go on following it.'],
  ['start-function', 'Starting from a function', 'It may be async. What it returns is shown.'],
  ['start-widget', 'Starting from a widget', 'The class is constructed and shown once its module has run.'],
  ['start-app', 'Starting from an App', 'For a name, a version and a hook before the window.'],
];

const modules = import.meta.glob<new () => QWidget>(['./declarative/*.ts', '!**/start-*.ts'], { import: 'default' });
const sources = import.meta.glob<string>('./declarative/*.ts', { eager: true, query: '?raw', import: 'default' });

/** An entry point needs a page of its own. Its window takes the focus, so it waits to be asked. */
function launcher(name: string, title: string): QWidget {
  const button = new QPushButton('Run');
  button.accessibleName = `Run: ${title}`;
  button.clicked.connect(() =>
    button.replaceWith(
      Object.assign(document.createElement('iframe'), { title, src: `declarative-start.html?${name}` }),
    ),
  );
  return button;
}

async function example([name, title, note]: string[]): Promise<unknown> {
  const path = `./declarative/${name}.ts`;
  const Example = await modules[path]?.();
  return html`<section id=${name} class="example">
    <h2>${title}</h2>
    <p>${note}</p>
    <pre class="card" tabindex="0"><code>${highlight(sources[path].trim())}</code></pre>
    <div class="card stage">${Example ? new Example() : launcher(name, title)}</div>
  </section>`;
}

// The application runs before the examples are imported, so that their @entrypoint starts nothing.
void runApp();
render(await Promise.all(EXAMPLES.map(example)), document.querySelector('main')!);
