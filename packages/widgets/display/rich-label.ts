// The rich text of a QLabel. It loads with the first such text.
import { richFragment, withoutMarkup } from '../../util/rich-text.js';

/** With a buddy, an `&` that starts no entity marks the mnemonic. */
function underlineMnemonic(text: string): string {
  return text.replace(/(?<!<[^<>]{0,500})&(?![\w#]+;)(\w)/, '<u>$1</u>');
}

/** The accessible name of the label's buddy. */
export function buddyName(text: string): string {
  return withoutMarkup(underlineMnemonic(text));
}

export function richContent(text: string, hasMnemonic: boolean): HTMLElement {
  const box = Object.assign(document.createElement('div'), { className: 'rich' });
  box.append(richFragment(hasMnemonic ? underlineMnemonic(text) : text));
  for (const link of box.querySelectorAll<HTMLAnchorElement>('a[href]'))
    Object.assign(link, { part: 'link', tabIndex: -1, target: '_blank', rel: 'noopener noreferrer', draggable: false });
  return box;
}
