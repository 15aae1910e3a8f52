// The scene and its items
export { QGraphicsItem } from './item.js';
export { QGraphicsEllipseItem, QGraphicsRectItem } from './items/boxes.js';
export { QGraphicsItemGroup } from './items/group.js';
export { QGraphicsLineItem, QGraphicsPathItem, QGraphicsPolygonItem } from './items/paths.js';
export { QGraphicsPixmapItem } from './items/pixmap.js';
export { QGraphicsProxyWidget } from './items/proxy-widget.js';
export { QAbstractGraphicsShapeItem } from './items/shape-item.js';
export { QGraphicsSimpleTextItem } from './items/simple-text.js';
export { QGraphicsTextItem } from './items/text.js';
export { QGraphicsItemAnimation } from './item-animation.js';
export { QGraphicsObject } from './object.js';
export { QGraphicsScene } from './scene.js';
export { QStyleOptionGraphicsItem } from './style-option.js';

// Effects
export { QGraphicsEffect } from './effect.js';
export { QGraphicsBlurEffect, QGraphicsDropShadowEffect, QGraphicsOpacityEffect } from './effects.js';

// The view and its events
export {
  QGraphicsSceneContextMenuEvent,
  QGraphicsSceneDragDropEvent,
  QGraphicsSceneEvent,
  QGraphicsSceneHelpEvent,
  QGraphicsSceneHoverEvent,
  QGraphicsSceneMouseEvent,
  QGraphicsSceneWheelEvent,
} from './events/scene-events.js';
export { QGraphicsView } from './view/view.js';
