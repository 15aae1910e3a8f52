import { defineElements } from '../kernel/element/define.js';
import { QSplashScreen } from '../widgets/dialogs/splash-screen.js';

defineElements(QSplashScreen);

declare global {
  interface HTMLElementTagNameMap {
    'qt-splash-screen': QSplashScreen;
  }
}
