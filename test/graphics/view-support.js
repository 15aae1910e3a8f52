import { QEvent, QGraphicsItem, QGraphicsRectItem, QGraphicsScene, QGraphicsView } from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { embed, owned } from '../support/page.js';

export const Flag = QGraphicsItem.GraphicsItemFlag;
export const ALL = Flag.ItemIsSelectable | Flag.ItemIsMovable | Flag.ItemIsFocusable;

const NAMES = new Map(Object.entries(QEvent.Type).map(([name, type]) => [type, name.replace('GraphicsScene', '')]));

/** A view of 400 by 300 pixels. `at(x, y)` is a point of its scene on the screen. */
export async function showView(scene = new QGraphicsScene(0, 0, 300, 200), Type = QGraphicsView) {
  const view = embed(owned(new Type(scene)));
  view.setFixedSize(400, 300);
  await nextFrame();
  return { scene, view, at: (x, y) => view.viewport().mapToGlobal(view.mapFromScene(x, y)) };
}

/** A square of 40 that notes its events in `log`. */
export class Box extends QGraphicsRectItem {
  paints = 0;

  constructor(scene, name, x, y, flags = ALL, log = []) {
    super(0, 0, 40, 40);
    Object.assign(this, { name, log });
    this.setPos(x, y);
    this.setFlags(flags);
    scene.addItem(this);
  }

  sceneEvent(event) {
    this.log.push(`${this.name} ${NAMES.get(event.type())}`);
    return super.sceneEvent(event);
  }

  paint(...args) {
    this.paints++;
    super.paint(...args);
  }
}

export const namesOf = (items) => items.map((item) => item.name).sort();
export const placeOf = (item) => [item.x(), item.y()];
