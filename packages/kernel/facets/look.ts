import { EventType } from '../../core/event-type.js';
import { bool, type Members, property, text } from '../../core/members.js';
import type { Reactions } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { QRect } from '../../core/rect.js';
import { copyOf } from '../../core/value.js';
import { QCursor } from '../../dispatch/cursor.js';
import { parentInWindow } from '../../dispatch/state/widget-tree.js';
import { pictureArrived } from '../../paint/arrivals.js';
import { ColorRole } from '../../paint/color-roles.js';
import type { QFontInfo } from '../../paint/font-database.js';
import { QFontMetrics } from '../../paint/font-metrics.js';
import { QFont, toFont } from '../../paint/font.js';
import type { QLocale } from '../../core/locale/locale.js';
import type { QPalette } from '../../paint/palette.js';
import { wrong } from '../../util/errors.js';
import { optionalClass, optionalClasses } from '../../util/optional-classes.js';
import { setCustomState, setHostStyle } from '../element/host.js';
import { QMargins } from '../layout/margins.js';
import { fontOf, ownLookOf, paletteOf, passDown, setOwnLook } from '../style/inherited.js';
import { setWidgetLocale, widgetLocale } from '../style/widget-locale.js';
import { styleSheetChanged } from '../style/restyle.js';
import { notifyWidget } from '../tree/notify.js';
import type { QWidget } from '../widget.js';
import { widgetOf } from './facet.js';

/** Null takes a font, a palette or a cursor back. The getters never give it. */
const UNSET = null as never;

const members = {
  /** Qt's syntax. It styles this widget and those inside it. */
  styleSheet: text(),
  /** The font in use. Only the traits that are set in a given font apply; the rest are inherited. */
  font: property<QFont, QFont | string | null>(UNSET, (font) =>
    font instanceof QFont || typeof font === 'string' ? toFont(font) : wrong('a QFont', font),
  ),
  /** How numbers and dates are written in it. Until it is set, that is inherited, or comes from the nearest `lang`. */
  locale: property<QLocale, QLocale | string | null>(
    UNSET,
    (locale) => Intl.getCanonicalLocales(`${locale}`.replace('_', '-') || [])[0] as never,
  ),
  /** The colours in use. Only the brushes that are set in a given palette apply; the rest are inherited. */
  palette: property<QPalette, QPalette | null>(UNSET, (palette) => {
    const type = optionalClasses.QPalette?.type;
    return type && palette instanceof type ? palette : wrong('a QPalette', palette);
  }),
  /** The mouse pointer over this widget, and over those inside it that have none of their own. */
  cursor: property<QCursor, QCursor | Qt.CursorShape | null>(UNSET, (cursor) => new QCursor(cursor!)),
  /** Fills the widget with the colour of its background role. */
  autoFillBackground: bool(),
};

const reactions: Reactions<QWidget, typeof members> = {
  styleSheet() {
    styleSheetChanged(this);
  },
  autoFillBackground() {
    setCustomState(this, 'filled', this.autoFillBackground);
    styleSheetChanged(this);
  },
};

/** The text that is read on each background. Any other takes WindowText. */
const FOREGROUNDS: Record<number, ColorRole> = {
  [ColorRole.Button]: ColorRole.ButtonText,
  [ColorRole.Base]: ColorRole.Text,
  [ColorRole.Dark]: ColorRole.Light,
  [ColorRole.Shadow]: ColorRole.Light,
  [ColorRole.Highlight]: ColorRole.HighlightedText,
  [ColorRole.ToolTipBase]: ColorRole.ToolTipText,
};

function setRole(widget: QWidget, name: 'backgroundRole' | 'foregroundRole', role: ColorRole): void {
  if (!Number.isInteger(role) || role < 0 || role >= ColorRole.NColorRoles) wrong('a QPalette.ColorRole', role, name);
  setOwnLook(widget, { [name]: role === ColorRole.NoRole ? undefined : role });
  styleSheetChanged(widget);
  notifyWidget(widget, EventType.PaletteChange);
}

function showCursor(this: QWidget): void {
  const cursor = ownLookOf(this).cursor?.toString() ?? '';
  setHostStyle(this, '--qt-cursor', cursor);
  setHostStyle(this, 'cursor', cursor && `var(--qt-override-cursor,${cursor})`);
  setCustomState(this, 'own-cursor', cursor);
}

export interface LookFacet extends Members<typeof members> {}

/** How a QWidget looks. */
export class LookFacet {
  /** @internal */
  static _declaration = { members, reactions };

  get font(): QFont {
    return fontOf(widgetOf(this));
  }

  set font(font: QFont | string | null) {
    passDown(widgetOf(this), { font: (font as QFont | null) ?? undefined });
  }

  get locale(): QLocale {
    return widgetLocale(widgetOf(this));
  }

  set locale(locale: QLocale | string | null) {
    setWidgetLocale(widgetOf(this), `${locale ?? ''}`);
  }

  unsetLocale(): void {
    this.locale = null;
  }

  get palette(): QPalette {
    return paletteOf(widgetOf(this));
  }

  set palette(palette: QPalette | null) {
    passDown(widgetOf(this), { palette: palette ?? undefined });
  }

  get cursor(): QCursor {
    return ownLookOf(widgetOf(this)).cursor ?? parentInWindow(widgetOf(this))?.cursor ?? new QCursor();
  }

  set cursor(given: QCursor | Qt.CursorShape | null) {
    const [widget, cursor] = [widgetOf(this), given as QCursor | null];
    setOwnLook(widget, { cursor: cursor ?? undefined });
    showCursor.call(widget);
    if (cursor?.pixmap()?.isNull()) pictureArrived.connect(widget, showCursor, Qt.ConnectionType.UniqueConnection);
    notifyWidget(widget, EventType.CursorChange);
  }

  unsetCursor(this: QWidget): void {
    this.cursor = null;
  }

  fontMetrics(this: QWidget): QFontMetrics {
    return new QFontMetrics(this.font);
  }

  fontInfo(this: QWidget): QFontInfo {
    return new (optionalClass('QFontInfo'))(this.font);
  }

  /** The role that `autoFillBackground` fills with. It is the parent's unless it is set. */
  backgroundRole(this: QWidget): ColorRole {
    const { backgroundRole } = ownLookOf(this);
    if (backgroundRole !== undefined) return backgroundRole;
    if (this.inherits('QAbstractButton'))
      return this.inherits('QPushButton') || this.inherits('QToolButton') ? ColorRole.Button : ColorRole.Window;
    if (this.inherits('QLineEdit') || this.objectName === 'qt_scrollarea_viewport') return ColorRole.Base;
    return parentInWindow(this)?.backgroundRole() ?? ColorRole.Window;
  }

  setBackgroundRole(this: QWidget, role: ColorRole): void {
    setRole(this, 'backgroundRole', role);
  }

  /** The role of text, and of a painter's first pen. It goes with the background role unless it is set. */
  foregroundRole(this: QWidget): ColorRole {
    return ownLookOf(this).foregroundRole ?? FOREGROUNDS[this.backgroundRole()] ?? ColorRole.WindowText;
  }

  setForegroundRole(this: QWidget, role: ColorRole): void {
    setRole(this, 'foregroundRole', role);
  }

  contentsMargins(this: QWidget): QMargins {
    return copyOf(ownLookOf(this).margins) ?? new QMargins();
  }

  /** Keeps the content and the layout this far from the edges. It is the element's CSS padding. */
  setContentsMargins(
    this: QWidget,
    ...given: [QMargins] | [left: number, top: number, right: number, bottom: number]
  ): void {
    const margins = given[0] instanceof QMargins ? copyOf(given[0]) : new QMargins(...(given as number[]));
    const sidesOf = (each: QMargins): number[] => [each.top(), each.right(), each.bottom(), each.left()];
    const old = ownLookOf(this).margins ?? new QMargins();
    setOwnLook(this, { margins });
    setHostStyle(
      this,
      'padding',
      sidesOf(margins)
        .map((side) => `${Math.max(side, 0)}px`)
        .join(' '),
    );
    if (String(sidesOf(old)) === String(sidesOf(margins))) return;
    this.updateGeometry();
    this.update();
    notifyWidget(this, EventType.ContentsRectChange);
  }

  /** The widget's rectangle without its contents margins. */
  contentsRect(this: QWidget): QRect {
    const margins = this.contentsMargins();
    return this.rect.adjusted(margins.left(), margins.top(), -margins.right(), -margins.bottom());
  }
}
