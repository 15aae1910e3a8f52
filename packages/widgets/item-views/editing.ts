// Editors are loaded when first needed: a view that is only read does without them.
import type { QEvent } from '../../core/event.js';
import type { QWidget } from '../kernel/widget.js';
import type { QAbstractItemDelegate } from './abstract-item-delegate.js';
import type { QItemEditorFactory } from './item-editor-factory.js';
import type { ItemEditors } from './item-editors.js';

/** Filled in by QItemEditorFactory's module, however that came to be loaded. */
export const editing: {
  Factory?: typeof QItemEditorFactory;
  Editors?: typeof ItemEditors;
  filter?: (delegate: QAbstractItemDelegate, editor: QWidget, event: QEvent) => boolean;
} = {};

export function loadEditing(): Promise<unknown> {
  return import('./item-editor-factory.js').then(({ QItemEditorFactory }) => QItemEditorFactory);
}
