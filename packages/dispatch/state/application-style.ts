import { Signal } from '../../core/signal.js';

/** Emitted when the application's style sheet has changed. Widgets hear of it without loading QApplication. */
export const applicationStyleChanged = new Signal();
