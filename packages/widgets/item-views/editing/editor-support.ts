// The standard editors are a quarter of a view's size, so they load when the first one is needed.
import type { QWidget } from '../../../kernel/index.js';
import type { QModelIndex } from '../../../models/model-index.js';
import { OnDemand } from '../../../util/on-demand.js';
import type { QItemEditorFactory } from './item-editor-factory.js';

/** Makes the editors of a factory, and moves values between them and a model. Null stands for the default factory. */
export interface EditorSupport {
  create(factory: QItemEditorFactory | null, index: QModelIndex, parent: QWidget): QWidget | null;
  /** The default factory's editor for a type. */
  createFor(type: string, parent: QWidget): QWidget | null;
  write(factory: QItemEditorFactory | null, editor: QWidget, index: QModelIndex): void;
  /** The editor's value, as the type that the item has. Undefined where there is nothing to store. */
  read(factory: QItemEditorFactory | null, editor: QWidget, index: QModelIndex): unknown;
  /** The editor's value as it stands. */
  peek(editor: QWidget): unknown;
}

let support: EditorSupport | undefined;

/** Undefined until QItemEditorFactory has loaded, whether a view or the program has imported it. */
export function editorSupport(): EditorSupport | undefined {
  return support;
}

export function provideEditorSupport(provided: EditorSupport): void {
  support = provided;
}

export const editorModule = new OnDemand(() => import('./item-editor-factory.js'));
