// Constructed style sheets. Each belongs to one document, so a widget needs others once it is in a frame or a pop-up.
import type { CSSResultOrNative } from 'lit';

const copies = new WeakMap<Document, WeakMap<CSSStyleSheet, CSSStyleSheet>>();

/** The sheet of the page's own document, or a copy of it for another. */
export function sheetFor({ ownerDocument: owner }: Node, style: CSSResultOrNative): CSSStyleSheet {
  const sheet = 'cssRules' in style ? style : style.styleSheet!;
  if (owner === document || !owner?.defaultView) return sheet;
  const made = copies.get(owner) ?? new WeakMap<CSSStyleSheet, CSSStyleSheet>();
  if (!made.has(sheet)) {
    const copy = new owner.defaultView.CSSStyleSheet();
    // The browser cannot write out a shorthand with `var()` of which a part is overridden, so the source is better.
    copy.replaceSync('cssText' in style ? style.cssText : [...sheet.cssRules].map((rule) => rule.cssText).join(''));
    copies.set(owner, made.set(sheet, copy));
  }
  return made.get(sheet)!;
}
