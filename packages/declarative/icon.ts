import { type IconSource, QIcon } from '../theme/icon.js';
import { QStyle } from '../theme/style.js';

/** A URL or a `:/` path, a QIcon, or a `QStyle.StandardPixmap`. */
export type IconOption = IconSource | QIcon | number;

export function toIcon(icon: IconOption): QIcon {
  if (typeof icon === 'number') return QStyle.standardIcon(icon as never);
  return icon instanceof QIcon ? icon : new QIcon(icon);
}
