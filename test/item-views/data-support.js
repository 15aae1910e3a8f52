import 'cutelit/data-views';
import { QTableView } from 'cutelit';
import { nextFrame, nextTask } from '../support/clock.js';
import { embed } from '../support/page.js';

export function frozen(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

export const people = () =>
  frozen([
    { id: 1, name: 'Ada', age: 36 },
    { id: 2, name: 'Cy', age: 7 },
    { id: 3, name: 'Bo', age: 52 },
  ]);

/** Waits until an edit that `items` has not taken is undone, and for the paint after that. */
export async function settled() {
  await nextTask();
  await new Promise((resolve) => setTimeout(resolve));
  await nextFrame();
}

export async function dataView(properties, Type = QTableView) {
  const view = Object.assign(new Type(), properties);
  view.style.cssText = 'width: 600px; height: 240px';
  embed(view);
  await nextFrame();
  return view;
}

export const cell = (view, row, column = 0) => view.model().index(row, column);

export const columnOf = (view, column = 0) =>
  Array.from({ length: view.model().rowCount() }, (_, row) => cell(view, row, column).data());

export function pointOf(view, index) {
  const point = view.viewport().mapToGlobal(view.visualRect(index).center());
  return { x: point.x(), y: point.y() };
}
