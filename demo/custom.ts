/// <reference types="vite/types/importMeta.d.ts" />
import { QFormLayout, QPushButton, QSlider, Qt, QVBoxLayout, QWidget } from 'cutelit';
import { html, render } from 'lit';
import { BarChart } from './custom/chart.js';
import { Clock } from './custom/clock.js';
import { FlowLayout } from './custom/flow-layout.js';
import { Switch } from './custom/switch.js';
import './examples.scss';
import { highlight } from './highlight.js';
import './site.js';

const sources = import.meta.glob<string>('./custom/*.ts', { eager: true, query: '?raw', import: 'default' });

function column(...widgets: QWidget[]): QWidget {
  const box = new QWidget();
  const layout = new QVBoxLayout(box);
  for (const widget of widgets) layout.addWidget(widget);
  return box;
}

function chart(): QWidget {
  const rain = { Jan: 78, Feb: 59, Mar: 64, Apr: 42, May: 55, Jun: 31, Jul: 18, Aug: 26 };
  return column(Object.assign(new BarChart(Object.entries(rain), 'mm'), { accessibleName: 'Rainfall' }));
}

function switches(): QWidget {
  const box = new QWidget();
  const form = new QFormLayout(box);
  for (const text of ['&Wi-Fi', '&Bluetooth', 'Do &not disturb']) {
    const toggle = new Switch();
    toggle.checked = text !== '&Bluetooth';
    form.addRow(text, toggle);
  }
  return box;
}

function toppings(): QWidget {
  const group = Object.assign(new QWidget(), { role: 'group', accessibleName: 'Toppings' });
  const flow = new FlowLayout(group);
  flow.setContentsMargins(0, 0, 0, 0);
  flow.spacing = 6;
  for (const text of ['Basil', 'Mozzarella', 'Olives', 'Red onion', 'Artichoke hearts', 'Egg', 'Capers', 'Mushrooms'])
    flow.addWidget(Object.assign(new QPushButton(text), { checkable: true }));

  const slider = Object.assign(new QSlider(Qt.Orientation.Horizontal), { accessibleName: 'Width of the layout' });
  slider.setRange(140, 310);
  slider.singleStep = 10;
  slider.valueChanged.connect((width) => (group.maximumWidth = width));
  slider.value = slider.maximum;
  return column(slider, group);
}

const EXAMPLES: [name: string, title: string, note: unknown, make: () => QWidget][] = [
  [
    'clock',
    'A clock',
    html`Transforms, and a timer that repaints. <kbd>Up</kbd> and <kbd>Down</kbd>, or a click on either half, change the
      time zone.`,
    () => column(new Clock()),
  ],
  [
    'chart',
    'A chart',
    html`Text, font metrics and a gradient. Point at a bar, or choose one with <kbd>Left</kbd>, <kbd>Right</kbd>,
      <kbd>Home</kbd> and <kbd>End</kbd>.`,
    chart,
  ],
  [
    'switch',
    'An animated switch',
    html`A check box with a new look, so <kbd>Space</kbd> and mnemonics such as <kbd>Alt+B</kbd> work already. It does
      not slide if you have asked for less motion.`,
    switches,
  ],
  [
    'flow-layout',
    'A flow layout',
    html`It wraps its items like words, and asks for the height that its width needs. The slider changes that width.`,
    toppings,
  ],
];

render(
  EXAMPLES.map(
    ([name, title, note, make]) =>
      html`<section id=${name} class="example">
        <h2>${title}</h2>
        <p>${note}</p>
        <div class="card stage follows">${make()}</div>
        <pre class="card" tabindex="0"><code>${highlight(sources[`./custom/${name}.ts`].trim())}</code></pre>
      </section>`,
  ),
  document.querySelector('main')!,
);
