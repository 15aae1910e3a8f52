import { OnDemand } from '../../../util/on-demand.js';

/** Few views drag items or take drops. */
export const dragModule = new OnDemand(() => import('./item-drop.js'));
