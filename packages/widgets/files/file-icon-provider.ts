import { translate } from '../../core/translate.js';
import { QIcon } from '../../theme/icon.js';
import type { ValueOf } from '../../util/types.js';
import type { QFileInfo } from './dir.js';

const IconType = { Computer: 0, Folder: 5, File: 6 } as const;
const ICON_NAMES = { 0: 'computer', 5: 'folder', 6: 'text-x-generic' };

/** Gives a QFileSystemModel its icons and the texts of its Type column. */
export class QFileIconProvider {
  static readonly IconType = IconType;

  readonly #icons = new Map<string, QIcon>();

  icon(of: QFileInfo | ValueOf<typeof IconType>): QIcon {
    const name = ICON_NAMES[typeof of === 'number' ? of : of.isDir() ? IconType.Folder : IconType.File];
    if (!this.#icons.has(name)) this.#icons.set(name, QIcon.fromTheme(name));
    return this.#icons.get(name)!;
  }

  type(info: QFileInfo): string {
    if (info.isDir()) return translate('QFileIconProvider', 'Folder');
    const suffix = info.suffix();
    return suffix
      ? translate('QFileIconProvider', '%1 File').replace('%1', () => suffix)
      : translate('QFileIconProvider', 'File');
  }
}
