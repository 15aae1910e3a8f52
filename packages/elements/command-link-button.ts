import { QCommandLinkButton } from '../widgets/buttons/command-link-button.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QCommandLinkButton);

declare global {
  interface HTMLElementTagNameMap {
    'qt-command-link-button': QCommandLinkButton;
  }
}
