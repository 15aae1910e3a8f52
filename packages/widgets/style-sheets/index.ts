export { QFont } from './font.js';
