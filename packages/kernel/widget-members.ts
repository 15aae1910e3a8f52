import { bool, int, oneOf, text } from '../core/members.js';
import * as Qt from '../core/qt.js';

export const widgetMembers = {
  /** False where the widget or an ancestor is disabled. */
  enabled: bool(true, 'isEnabled'),
  /** The web's spelling: whether the widget is disabled in its own right. */
  disabled: bool(),
  /** Whether it gets mouse moves while no button is down. */
  mouseTracking: bool(false, 'hasMouseTracking'),
  /** Whether it gets the moves of a pen that hovers. */
  tabletTracking: bool(false, 'hasTabletTracking'),
  layoutDirection: oneOf(Qt.LayoutDirection, Qt.LayoutDirection.LayoutDirectionAuto),

  toolTip: text(),
  /** Milliseconds, or -1 to go by the length of the text. */
  toolTipDuration: int(-1),
  /** What a screen reader calls it. */
  accessibleName: text(),
  accessibleDescription: text(),

  /** Whether it is on the screen: it is not hidden, and nor is an ancestor. Setting it shows or hides the widget. */
  visible: bool(true, 'isVisible'),
  /** Whether the widget is hidden in its own right. */
  hidden: bool(),
};
