import { defineElements } from '../kernel/element/define.js';
import { QCommandLinkButton } from '../widgets/buttons/command-link-button.js';

defineElements(QCommandLinkButton);

declare global {
  interface HTMLElementTagNameMap {
    'qt-command-link-button': QCommandLinkButton;
  }
}
