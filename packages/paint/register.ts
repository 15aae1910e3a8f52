// Brings the classes that members such as `icon.pixmap()` and `event.region()` return, without QPainter.
import { QUrl } from '../core/url.js';
import { optionalClasses } from '../util/optional-classes.js';
import { QColor } from './color.js';
import { QFontInfo } from './font-database.js';
import { QImage } from './image.js';
import { paletteTools } from './palette.js';
import { QPixmap } from './pixmap.js';
import { QRegion } from './region.js';

// Bundlers drop a module from which nothing is used.
Object.assign(optionalClasses, { QColor, QFontInfo, QUrl, QImage, QPalette: paletteTools, QPixmap, QRegion });
