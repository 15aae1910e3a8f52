// The rich text of a QLabel. It loads with the first such text.
import { sanitize } from '../../util/sanitize.js';

/** With a buddy, an `&` that starts no entity marks the mnemonic. */
export function richContent(text: string, hasMnemonic: boolean): HTMLElement {
  const box = Object.assign(document.createElement('div'), { className: 'rich' });
  box.append(sanitize(hasMnemonic ? text.replace(/(?<!<[^<>]{0,500})&(?![\w#]+;)(\w)/, '<u>$1</u>') : text));
  for (const link of box.querySelectorAll<HTMLAnchorElement>('a[href]'))
    Object.assign(link, { part: 'link', tabIndex: -1, target: '_blank', rel: 'noopener noreferrer', draggable: false });
  return box;
}
