// What every form control has of its validation message. The rest loads when a control is first invalid.
import { OnDemand } from '../../util/on-demand.js';
import type { QWidget } from '../widget.js';

export const messageModule = new OnDemand(() => import('./validation-message.js'));

/** The value that a control had when the user left it or tried to submit it. With another, it is untouched again. */
export const leftWith = new WeakMap<QWidget, string | null | undefined>();

/** The messages that show, for assistive technology. */
export const shownMessages = new WeakMap<QWidget, string>();
