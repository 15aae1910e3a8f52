import { expect } from 'chai';
import {
  QEvent,
  QListWidgetItem,
  QMargins,
  QMouseEvent,
  QObject,
  QPoint,
  QResizeEvent,
  QSize,
  QStandardItem,
  QTableView,
  QTableWidgetItem,
  QTreeWidgetItem,
  QVBoxLayout,
  QWidget,
} from 'cutelit';
import { owned } from '../support/page.js';

const point = [() => new QPoint(3, 4), (value) => value.setX(99)];
const size = [() => new QSize(30, 40), (value) => value.setWidth(99)];
const margins = [() => new QMargins(1, 2, 3, 4), (value) => value.setLeft(99)];

/** Each of these gives a value to an object, and returns a function that reads it back. */
const property = (Type, name) => (value) => {
  const object = Object.assign(owned(new Type()), { [name]: value });
  return () => object[name];
};
const hint =
  (Type, ...column) =>
  (value) => {
    const item = new Type();
    item.setSizeHint(...column, value);
    return () => item.sizeHint(...column);
  };
const reader = (object, name) => () => object[name]();

const HOLDERS = {
  "a widget's position": [point, property(QWidget, 'pos')],
  "a widget's size": [size, property(QWidget, 'size')],
  "a view's icon size": [size, property(QTableView, 'iconSize')],
  "a layout's margins": [margins, property(QVBoxLayout, 'contentsMargins')],
  "a mouse event's position": [point, (value) => reader(new QMouseEvent(QEvent.Type.MouseMove, value, 0, 0, 0), 'pos')],
  "a resize event's size": [size, (value) => reader(new QResizeEvent(value, value), 'size')],
  "a standard item's size hint": [size, hint(QStandardItem)],
  "a list item's size hint": [size, hint(QListWidgetItem)],
  "a table item's size hint": [size, hint(QTableWidgetItem)],
  "a tree item's size hint": [size, hint(QTreeWidgetItem, 0)],
  'a dynamic property': [
    point,
    (value) => {
      const object = owned(new QObject());
      object.setProperty('place', value);
      return () => object.property('place');
    },
  ],
};

describe('values', () => {
  for (const [name, [[make, change], give]] of Object.entries(HOLDERS)) {
    it(`${name} is copied on the way in and on the way out`, () => {
      const value = make();
      const read = give(value);
      change(value);
      change(read());
      expect(read().equals(make())).to.equal(true);
    });
  }

  it('assigning an equal value does nothing', () => {
    const view = owned(new QTableView());
    let changes = 0;
    view.iconSizeChanged.connect(() => changes++);
    view.iconSize = new QSize(20, 20);
    view.iconSize = new QSize(20, 20);
    expect(changes).to.equal(1);
  });
});
