import { type Members, signal } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import { onDestroyed } from '../core/object-data.js';
import { destroy, QObject } from '../core/object.js';
import { dataOf, forSubtree, type ItemData } from './item-data.js';
import { leaveScene } from './item-tree.js';
import { QGraphicsItem } from './item.js';

const members = {
  childrenChanged: signal(),
  enabledChanged: signal(),
  opacityChanged: signal(),
  parentChanged: signal(),
  rotationChanged: signal(),
  scaleChanged: signal(),
  visibleChanged: signal(),
  xChanged: signal(),
  yChanged: signal(),
  zChanged: signal(),
};

/** Qt's properties, which are methods here as on any item. */
const PROPERTIES = new Map([
  ['effect', ['graphicsEffect', 'setGraphicsEffect']],
  ['enabled', ['isEnabled', 'setEnabled']],
  ['opacity', ['opacity', 'setOpacity']],
  ['parent', ['parentObject', 'setParentItem']],
  ['pos', ['pos', 'setPos']],
  ['rotation', ['rotation', 'setRotation']],
  ['scale', ['scale', 'setScale']],
  ['transformOriginPoint', ['transformOriginPoint', 'setTransformOriginPoint']],
  ['visible', ['isVisible', 'setVisible']],
  ['x', ['x', 'setX']],
  ['y', ['y', 'setY']],
  ['z', ['zValue', 'setZValue']],
]);

function call(item: object, method: string, ...args: unknown[]): unknown {
  return Reflect.apply(Reflect.get(item, method) as () => unknown, item, args);
}

/** Destroys the QGraphicsObjects among an item and its descendants. */
export function destroyObjects(root: ItemData): void {
  forSubtree(root, (data) => data.isObject && destroy(data.item as QGraphicsObject));
}

export interface QGraphicsObject extends QObject, Members<typeof members> {}

/** An item that is also a QObject: it has signals and timers, and a QPropertyAnimation can move it. */
export abstract class QGraphicsObject extends QGraphicsItem {
  static {
    for (const name of Reflect.ownKeys(QObject.prototype)) {
      if (!Object.hasOwn(this.prototype, name))
        Object.defineProperty(this.prototype, name, Object.getOwnPropertyDescriptor(QObject.prototype, name)!);
    }
    declareBuiltIn(this, 'QGraphicsObject', members);
  }

  constructor(parent: QGraphicsItem | null = null) {
    super(parent);
    const data = dataOf(this);
    data.isObject = true;
    onDestroyed(this, () => {
      data.isBuilt = false;
      this.setParentItem(null);
      leaveScene(data);
      destroyObjects(data);
    });
  }

  property(name: string): unknown {
    const methods = PROPERTIES.get(name);
    return methods ? call(this, methods[0]) : QObject.prototype.property.call(this, name);
  }

  setProperty(name: string, value: unknown): boolean {
    const methods = PROPERTIES.get(name);
    if (methods) call(this, methods[1], value);
    return !!methods || QObject.prototype.setProperty.call(this, name, value);
  }
}
