import { Signal } from '../../core/signal.js';
import type { QFont } from '../../paint/font.js';
import type { QPalette } from '../../paint/palette.js';
import type { QIcon } from '../../theme/icon.js';

/** Emitted when the application's style sheet has changed. Widgets hear of it without loading QApplication. */
export const applicationStyleChanged = new Signal();

/** What has been set on a widget or the application, without what it inherits. */
export interface OwnLook {
  font?: QFont;
  palette?: QPalette;
}

/** Written by QApplication. */
export const applicationLook: OwnLook = {};

/** Emitted with `FontChange` or `PaletteChange` when `applicationLook` has changed. */
export const applicationLookChanged = new Signal<[type: number]>();

/** What the application adds to the title bars of floating windows. Written by QApplication. */
export const applicationTitle: { name?: string; icon?: QIcon } = {};
