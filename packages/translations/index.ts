export { german } from './de.js';
export { QTranslator, type TranslationTable } from './translator.js';
