import { type Members, oneOf, readOnly, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { isDark, setColorScheme, unsetColorScheme, watchColorScheme } from '../../theme/color-scheme.js';
import { dragStart } from '../state/drag-start.js';

/** Browsers do not tell the system's settings, so these are Qt's defaults. */
export const USUAL = { cursorFlashTime: 1000, doubleClickInterval: 400, keyboardInputInterval: 400, wheelLines: 3 };

const members = {
  /** Whether the widgets are light or dark. Setting it overrides the page and the system, until it is set to Unknown. */
  colorScheme: oneOf(Qt.ColorScheme, Qt.ColorScheme.Unknown),
  colorSchemeChanged: signal<[scheme: Qt.ColorScheme]>(),
  startDragDistance: readOnly<number>(),
  startDragTime: readOnly<number>(),
  cursorFlashTime: readOnly<number>(),
  mouseDoubleClickInterval: readOnly<number>(),
  keyboardInputInterval: readOnly<number>(),
  wheelScrollLines: readOnly<number>(),
};

export interface QStyleHints extends Members<typeof members> {}

/** The user's preferences, from `QApplication.styleHints()`. */
export class QStyleHints extends QObject {
  static {
    declareBuiltIn(this, 'QStyleHints', members);
  }

  /** @internal */
  constructor() {
    super();
    if (typeof document === 'undefined') return;
    let known = this.colorScheme;
    watchColorScheme(() => {
      if (known !== this.colorScheme) this.colorSchemeChanged.emit((known = this.colorScheme));
    });
  }

  get colorScheme(): Qt.ColorScheme {
    if (typeof document === 'undefined') return Qt.ColorScheme.Unknown;
    return isDark() ? Qt.ColorScheme.Dark : Qt.ColorScheme.Light;
  }

  set colorScheme(scheme: Qt.ColorScheme) {
    if (scheme) setColorScheme(scheme === Qt.ColorScheme.Dark ? 'dark' : 'light');
    else unsetColorScheme();
  }

  /** Follows the page and the system again. */
  unsetColorScheme(): void {
    this.colorScheme = Qt.ColorScheme.Unknown;
  }

  get startDragDistance(): number {
    return dragStart.distance;
  }

  get startDragTime(): number {
    return dragStart.time;
  }

  get cursorFlashTime(): number {
    return USUAL.cursorFlashTime;
  }

  get mouseDoubleClickInterval(): number {
    return USUAL.doubleClickInterval;
  }

  get keyboardInputInterval(): number {
    return USUAL.keyboardInputInterval;
  }

  get wheelScrollLines(): number {
    return USUAL.wheelLines;
  }
}
