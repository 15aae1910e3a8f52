import { EventType } from './event-type.js';
import { QEvent as Base } from './event.js';

/** QEvent with its table of types, which only a program that imports QEvent needs to load. */
export const QEvent: typeof Base & { readonly Type: typeof EventType } = Object.assign(Base, { Type: EventType });
export type QEvent = Base;
