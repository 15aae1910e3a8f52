export { type ColorScheme, setColorScheme } from './color-scheme.js';
export { type IconSource, QIcon } from './icon.js';
