// Fonts and palettes: what a widget has been given, what it inherits, and who hears of a change.
import { EventType } from '../../core/event-type.js';
import { renderNow } from '../../core/pending-renders.js';
import { attachedDocuments } from '../../dispatch/documents.js';
import { applicationLook, type OwnLook } from '../../dispatch/state/application-style.js';
import { isWidget, parentInWindow, parentOf } from '../../dispatch/state/widget-tree.js';
import type { ColorRole } from '../../paint/color-roles.js';
import { inheritFont, QFont, setTraitsOf } from '../../paint/font.js';
import type { QPalette } from '../../paint/palette.js';
import type { QCursor } from '../../dispatch/cursor.js';
import { walk } from '../../util/dom.js';
import { optionalClass } from '../../util/optional-classes.js';
import type { QMargins } from '../layout/margins.js';
import { childWidgets } from '../tree/children.js';
import { notifyWidget } from '../tree/notify.js';
import type { QWidget } from '../widget.js';
import { styleSheetChanged } from './restyle.js';

interface WidgetLook extends OwnLook {
  cursor?: QCursor;
  margins?: QMargins;
  backgroundRole?: ColorRole;
  foregroundRole?: ColorRole;
}

const looks = new WeakMap<QWidget, WidgetLook>();

export function ownLookOf(widget: QWidget): Readonly<WidgetLook> {
  return looks.get(widget) ?? {};
}

export function setOwnLook(widget: QWidget, change: WidgetLook): void {
  looks.set(widget, { ...ownLookOf(widget), ...change });
}

function merge<T extends { resolve(other: T): T }>(own: T | undefined, inherited: T | undefined): T | undefined {
  return own && inherited ? own.resolve(inherited) : (own ?? inherited);
}

/** The traits that are set on a widget, on those above it in its window, or on the application. */
export function givenFont(widget: QWidget | null): QFont | undefined {
  return widget ? merge(ownLookOf(widget).font, givenFont(parentInWindow(widget))) : applicationLook.font;
}

/** The same for brushes. Like any token, they reach child windows too. */
export function givenPalette(widget: QWidget | null): QPalette | undefined {
  return widget ? merge(ownLookOf(widget).palette, givenPalette(parentOf(widget))) : applicationLook.palette;
}

/** As in Qt, a trait that an ancestor sets to the value that it had does not count as set until the font changes. */
const unchangedFonts = new WeakMap<QWidget, QFont>();

function reportedFont(widget: QWidget): QFont {
  const [given, unchanged] = [givenFont(widget) ?? new QFont(), unchangedFonts.get(widget)];
  return unchanged?.equals(given) ? unchanged : given;
}

export function fontOf(widget: QWidget): QFont {
  renderNow();
  const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(widget);
  const shown = fontSize ? `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}` : new QFont();
  return inheritFont(reportedFont(widget), shown);
}

export function paletteOf(widget: QWidget): QPalette {
  const { resolveAt, type } = optionalClass('QPalette');
  renderNow();
  const palette = resolveAt(widget, ownLookOf(widget).palette, givenPalette(parentOf(widget)));
  palette.setCurrentColorGroup(widget.enabled ? type.ColorGroup.Active : type.ColorGroup.Disabled);
  return palette;
}

/** To the widget that is given a font, it is news even if a trait has only become set. */
function fontKeyOf(widget: QWidget, withSetTraits: boolean): string {
  const { font } = ownLookOf(widget);
  return reportedFont(widget).key() + (withSetTraits && font ? setTraitsOf(font).join() : '');
}

function paletteKeyOf(widget: QWidget): string {
  const palette = givenPalette(widget);
  return palette ? optionalClass('QPalette').keyOf(palette) : '';
}

/** Sets a font or palette, and tells the widgets for which that changes something. */
export function passDown(widget: QWidget, change: OwnLook): void {
  const isFont = 'font' in change;
  const keyOf = (each: QWidget): string => (isFont ? fontKeyOf(each, each === widget) : paletteKeyOf(each));
  const keys = new Map<QWidget, string>();
  // As in Qt, children hear of a font before their parent, and of a palette after it.
  const visit = (each: QWidget): void => {
    if (!isFont) keys.set(each, keyOf(each));
    childWidgets(each).forEach(visit);
    if (!isFont) return;
    keys.set(each, keyOf(each));
    unchangedFonts.set(each, reportedFont(each));
  };
  visit(widget);
  setOwnLook(widget, change);
  if (isFont) unchangedFonts.delete(widget);
  styleSheetChanged(widget);
  for (const [each, key] of keys)
    if (key !== keyOf(each)) notifyWidget(each, isFont ? EventType.FontChange : EventType.PaletteChange);
}

export function announceApplicationLook(type: number): void {
  const widgets: QWidget[] = [];
  for (const page of attachedDocuments()) walk(page, (each) => !isWidget(each) || !!widgets.push(each));
  styleSheetChanged();
  for (const widget of widgets) notifyWidget(widget, type);
}
