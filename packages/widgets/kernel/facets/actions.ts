import { type Members, oneOf, signal } from '../../../core/members.js';
import type { QPoint } from '../../../core/geometry.js';
import type { Reactions } from '../../../core/meta.js';
import * as Qt from '../../../core/qt.js';
import type { QContextMenuEvent } from '../../../dispatch/pointer-events.js';
import type { QWidget } from '../widget.js';

const members = {
  contextMenuPolicy: oneOf(Qt.ContextMenuPolicy, Qt.ContextMenuPolicy.DefaultContextMenu),
  customContextMenuRequested: signal<[position: QPoint]>(),
};

const reactions: Reactions<QWidget, typeof members> = {};

export interface ActionsFacet extends Members<typeof members> {}

/** QWidget's context menu. */
export class ActionsFacet {
  /** @internal */
  static _declaration = { members, reactions };

  contextMenuEvent(this: QWidget, event: QContextMenuEvent): void {
    event.ignore();
  }

  /** @internal */
  _askForMenu(this: QWidget, event: QContextMenuEvent): void {
    const policy = this.contextMenuPolicy;
    if (policy === Qt.ContextMenuPolicy.DefaultContextMenu) this.contextMenuEvent(event);
    else if (policy === Qt.ContextMenuPolicy.CustomContextMenu) this.customContextMenuRequested.emit(event.pos());
    else if (policy !== Qt.ContextMenuPolicy.PreventContextMenu) event.ignore();
  }

  /** @internal Where a context menu opens from the keyboard. */
  _menuPoint(this: QWidget): QPoint {
    return this.rect.center();
  }
}
