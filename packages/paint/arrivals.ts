import { Signal } from '../core/signal.js';

/** A picture that was loading has come, so what was drawn or measured without it is out of date. */
export const pictureArrived = new Signal();
