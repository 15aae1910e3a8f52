import { defineElements } from '../kernel/element/define.js';
import { QTextBrowser } from '../widgets/text/text-browser.js';

defineElements(QTextBrowser);

declare global {
  interface HTMLElementTagNameMap {
    'qt-text-browser': QTextBrowser;
  }
}
