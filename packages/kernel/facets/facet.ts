// QWidget is too large for one file, so its members are written in facets: classes whose prototypes it borrows.
import type { Declaration } from '../../core/members.js';
import { declareBuiltIn, type Reactions } from '../../core/meta.js';
import type { QWidget } from '../widget.js';

interface Facet {
  prototype: object;
  /** @internal */
  _declaration?: { members: Record<string, Declaration>; reactions: Reactions<QWidget, Record<string, never>> };
}

/** Copies to a prototype the members that it does not have itself. */
export function borrow(target: object, source: object): void {
  for (const name of Reflect.ownKeys(source)) {
    if (!Object.hasOwn(target, name))
      Object.defineProperty(target, name, Object.getOwnPropertyDescriptor(source, name)!);
  }
}

export function addFacets(type: { prototype: QWidget }, ...facets: Facet[]): void {
  for (const { prototype, _declaration } of facets) {
    borrow(type.prototype, prototype);
    declareBuiltIn(type, 'QWidget', _declaration?.members, _declaration?.reactions);
  }
}

/** A facet's `this`, in an accessor, which cannot declare it as a method does. */
export function widgetOf(facet: object): QWidget {
  return facet as QWidget;
}
