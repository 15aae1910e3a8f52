import { QDockWidget, QLineEdit, QListWidget, QMainWindow, QVBoxLayout, QWidget } from 'cutelit';
import { move, press, release } from '../support/input.js';
import { embed } from '../support/page.js';

export const [LEFT, RIGHT, TOP, BOTTOM] = [1, 2, 4, 8];

export function makeDock(name, parent = null) {
  const dock = new QDockWidget(name, parent);
  const content = new QWidget();
  const [edit, list] = [new QLineEdit(), new QListWidget()];
  const layout = new QVBoxLayout(content);
  list.addItems(Array.from({ length: 60 }, (_, index) => `Row ${index}`));
  layout.addWidget(edit);
  layout.addWidget(list);
  dock.objectName = name;
  dock.setWidget(content);
  return Object.assign(dock, { edit, list });
}

/** A main window in the page, with a dock in each of the areas. They are named a, b, c and so on. */
export function workbench(areas, [width, height] = [1000, 700]) {
  const window = new QMainWindow();
  const central = new QLineEdit();
  window.setCentralWidget(central);
  window.style.cssText = `width: ${width}px; height: ${height}px; margin: 40px`;
  const docks = areas.map((area, index) => {
    const dock = makeDock('abcdefgh'[index], window);
    window.addDockWidget(area, dock);
    return dock;
  });
  embed(window);
  return { window, central, docks };
}

export function box(element) {
  element.width;
  return element.getBoundingClientRect();
}

/** The point at these shares of an element's width and height. */
export function spot(element, across = 0.5, down = 0.5) {
  const { x, y, width, height } = box(element);
  return { x: x + width * across, y: y + height * down };
}

export function part(dock, name) {
  box(dock);
  return dock.shadowRoot.querySelector(`[part=header] [part=${name}]`);
}

export async function hold(from, to) {
  await press(from);
  await move(to);
}

export async function drag(from, to) {
  await hold(from, to);
  await release();
}

/** The outline of where the dragged dock will land. */
export function preview() {
  return [...document.querySelectorAll('[popover]')]
    .map((layer) => layer.shadowRoot?.querySelector('.dock-preview:not([hidden])'))
    .find(Boolean);
}
