import { Signal } from '../../core/signal.js';
import type { QFont } from '../../paint/font.js';
import type { QPalette } from '../../paint/palette.js';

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
