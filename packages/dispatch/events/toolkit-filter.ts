import { QObject } from '../../core/object.js';

/** An application-wide event filter of the toolkit's own. The event inspector shows it only where it takes a key. */
export class ToolkitFilter extends QObject {}
