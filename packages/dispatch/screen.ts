import { type Members, readOnly, signal } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import { QObject } from '../core/object.js';
import { QSize, QSizeF } from '../core/point.js';
import * as Qt from '../core/qt.js';
import { QRect } from '../core/rect.js';

/** CSS defines its pixel so. */
const DOTS_PER_INCH = 96;

const readings = {
  /** The browser's viewport, which is all the screen that a page has. */
  geometry: viewportOf,
  /** The same as `geometry`. */
  availableGeometry: viewportOf,
  /** The same as `geometry`. */
  virtualGeometry: viewportOf,
  availableVirtualGeometry: viewportOf,
  size: sizeOf,
  availableSize: sizeOf,
  virtualSize: sizeOf,
  availableVirtualSize: sizeOf,
  /** In millimetres, as CSS counts them. */
  physicalSize(page: Document): QSizeF {
    const [size, dot] = [sizeOf(page), 25.4 / DOTS_PER_INCH];
    return new QSizeF(size.width() * dot, size.height() * dot);
  },
  logicalDotsPerInch: dotsPerInch,
  logicalDotsPerInchX: dotsPerInch,
  logicalDotsPerInchY: dotsPerInch,
  physicalDotsPerInch: dotsPerInch,
  physicalDotsPerInchX: dotsPerInch,
  physicalDotsPerInchY: dotsPerInch,
  devicePixelRatio: (page: Document): number => page.defaultView?.devicePixelRatio ?? 1,
  depth: (): number => screen.colorDepth,
  name: (): string => 'viewport',
  orientation: orientationOf,
  primaryOrientation: orientationOf,
};

const signals = {
  geometryChanged: signal<[geometry: QRect]>(),
  availableGeometryChanged: signal<[geometry: QRect]>(),
  orientationChanged: signal<[orientation: Qt.ScreenOrientation]>(),
};

function viewportOf(page: Document): QRect {
  const root = page.compatMode === 'BackCompat' ? page.body : page.documentElement;
  return new QRect(0, 0, root.clientWidth, root.clientHeight);
}

function sizeOf(page: Document): QSize {
  return viewportOf(page).size();
}

function dotsPerInch(): number {
  return DOTS_PER_INCH;
}

function orientationOf(page: Document): Qt.ScreenOrientation {
  const size = sizeOf(page);
  return size.width() < size.height()
    ? Qt.ScreenOrientation.PortraitOrientation
    : Qt.ScreenOrientation.LandscapeOrientation;
}

type Readings = { readonly [Name in keyof typeof readings]: ReturnType<(typeof readings)[Name]> };
export interface QScreen extends Readings, Members<typeof signals> {}

/** The room that windows have: the viewport, without its scroll bars. Get it from `widget.screen()`. */
export class QScreen extends QObject {
  static {
    for (const [name, read] of Object.entries(readings)) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: QScreen) {
          return read(this.#page);
        },
      });
      declareBuiltIn(this, 'QScreen', { [name]: readOnly() });
    }
    declareBuiltIn(this, 'QScreen', signals);
  }

  readonly #page: Document;

  /** @internal */
  constructor(page: Document) {
    super();
    this.#page = page;
    let { orientation } = this;
    page.defaultView?.addEventListener('resize', () => {
      this.geometryChanged.emit(this.geometry);
      this.availableGeometryChanged.emit(this.geometry);
      if (orientation !== this.orientation) this.orientationChanged.emit((orientation = this.orientation));
    });
  }
}

const screens = new WeakMap<Document, QScreen>();

export function screenOf(page: Document): QScreen {
  if (!screens.has(page)) screens.set(page, new QScreen(page));
  return screens.get(page)!;
}
