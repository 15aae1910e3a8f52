import { QUrl } from '../core/url.js';
import { warnOnce, wrong } from '../util/errors.js';

/** Any other could run a script in the page, or start a program with arguments that a stranger has chosen. */
const SAFE_SCHEMES = ['http:', 'https:', 'mailto:', 'tel:', 'sms:'];

type UrlHandler = (url: QUrl) => unknown;

const handlers = new Map<string, UrlHandler>();
let isInHandler = false;

function openInBrowser(url: QUrl): boolean {
  // The browser's own reading decides, since it skips characters that QUrl keeps.
  const text = url.toEncoded();
  if (!URL.canParse(text, document.baseURI)) return false;
  const { protocol, href } = new URL(text, document.baseURI);
  if (!SAFE_SCHEMES.includes(protocol)) {
    warnOnce(`QDesktopServices.openUrl() does not open ${protocol} addresses. Give them a setUrlHandler().`);
    return false;
  }
  open(href, '_blank', 'noopener,noreferrer');
  return true;
}

/** Opens addresses outside the application. */
export class QDesktopServices {
  /**
   * Gives the address to its scheme's handler, or else to a new tab, or the mail or telephone program. Returns false
   * for an invalid address and for any other scheme. Browsers open a tab only soon after a click or a key.
   */
  static openUrl(address: QUrl | URL | string): boolean {
    const url = new QUrl(address);
    const handler = isInHandler ? undefined : handlers.get(url.scheme());
    if (!handler) return url.isValid() && openInBrowser(url);
    isInHandler = true;
    try {
      handler(url);
    } finally {
      isInHandler = false;
    }
    return true;
  }

  /** Has `openUrl()` call a function for one scheme. An `openUrl()` inside the handler goes to the browser. */
  static setUrlHandler(scheme: string, handler: UrlHandler): void;
  static setUrlHandler<T extends object>(scheme: string, receiver: T, method: UrlHandler | (keyof T & string)): void;
  static setUrlHandler(scheme: string, receiver: object, method: unknown = receiver): void {
    if (typeof scheme !== 'string') wrong('a scheme such as "help"', scheme, 'setUrlHandler()');
    const handler: unknown = typeof method === 'string' ? Reflect.get(receiver, method) : method;
    if (typeof handler !== 'function') wrong('a function, or the name of a method', method, 'setUrlHandler()');
    handlers.set(scheme.toLowerCase(), (handler as UrlHandler).bind(receiver));
  }

  static unsetUrlHandler(scheme: string): void {
    handlers.delete(scheme.toLowerCase());
  }
}
