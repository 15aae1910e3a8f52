import { EventType } from './event-type.js';
import { QEvent as Base } from './event.js';

/** Something that has happened to an object. `type()` says what, and a handler accepts it or ignores it. */
export const QEvent: typeof Base & { readonly Type: typeof EventType } = Object.assign(Base, { Type: EventType });
export type QEvent = Base;
