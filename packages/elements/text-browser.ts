import { QTextBrowser } from '../widgets/text/text-browser.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QTextBrowser);

declare global {
  interface HTMLElementTagNameMap {
    'qt-text-browser': QTextBrowser;
  }
}
