// How widgets ask for a tool tip. Its code is loaded when the first one is to show.
import { OnDemand } from '../../util/on-demand.js';
import type { QToolTip, showTip } from './tool-tip.js';

export const tipModule = new OnDemand<{ QToolTip: typeof QToolTip; showTip: typeof showTip }>(
  () => import('./tool-tip.js'),
);

export function requestToolTip(...args: Parameters<typeof QToolTip.showText>): void {
  tipModule.use(({ QToolTip }) => QToolTip.showText(...args));
}
