import { report } from '../../core/errors.js';
import { input } from '../../dispatch/input-state.js';
import type { QWidget } from './widget.js';

const countWindows = (): number => input.popups.length + input.windows.length;

/** Opens a menu once it has loaded. It is dropped if meanwhile its owner has gone, or a popup or window has opened. */
export function openWhenLoaded<T>(
  owner: QWidget,
  loading: Promise<T>,
  open: (loaded: T) => void,
  drop?: (loaded: T) => void,
): void {
  const count = countWindows();
  loading.then((loaded) => (owner.visible && countWindows() <= count ? open : drop)?.(loaded)).catch(report);
}
