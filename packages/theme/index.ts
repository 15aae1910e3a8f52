export { type ColorScheme, type Density, setColorScheme, setDensity } from './color-scheme.js';
export { type IconShapes, type IconSource, QIcon } from './icon.js';
export { QResource } from './resource.js';
export { QStyle } from './style.js';
