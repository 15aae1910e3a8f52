import { QWidget } from '../../kernel/index.js';

export function isWidget(value: unknown): value is QWidget {
  return value instanceof QWidget;
}

/** The child widgets that are no windows. */
export function innerWidgets(parent: QWidget): QWidget[] {
  return parent
    .childObjects()
    .filter(isWidget)
    .filter((child) => !child.isWindow());
}
