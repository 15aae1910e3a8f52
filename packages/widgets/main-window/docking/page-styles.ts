// Makes an empty browser window look like the page that opened it.

const INHERITED = ['color-scheme', 'direction', 'font-family', 'font-size', 'line-height'];

function copySheet(sheet: CSSStyleSheet, page: Document): void {
  if (sheet.disabled) return;
  const media = sheet.media.mediaText;
  if (sheet.href) {
    page.head.append(Object.assign(page.createElement('link'), { rel: 'stylesheet', href: sheet.href, media }));
    return;
  }
  // A constructed sheet passes a policy that forbids inline styles. Only the rules have what a script has inserted.
  const copy = new page.defaultView!.CSSStyleSheet({ media });
  copy.replaceSync([...sheet.cssRules].map((rule) => rule.cssText).join('\n'));
  page.adoptedStyleSheets.push(copy);
}

/** Copies the style sheets of an element's document, and the tokens and font that the element has, as they are now. */
export function copyPageStyles(element: Element, page: Document): void {
  const source = element.ownerDocument;
  try {
    page.write('<!doctype html>');
    page.close();
  } catch {
    // Trusted Types forbid it, and the window stays in quirks mode.
  }
  for (const name of ['documentElement', 'body'] as const) {
    const [from, to] = [source[name], page[name]];
    Object.assign(to, { className: from.className, lang: from.lang, dir: from.dir });
    Object.assign(to.dataset, from.dataset);
  }
  for (const sheet of [...source.styleSheets, ...source.adoptedStyleSheets]) copySheet(sheet, page);
  const style = getComputedStyle(element);
  const names = element.computedStyleMap ? Array.from(element.computedStyleMap(), ([name]) => name) : [...style];
  // setColorScheme() reaches every document by itself.
  const tokens = names.filter((name) => name.startsWith('--qt-') && name !== '--qt-color-scheme');
  for (const name of [...INHERITED, ...tokens]) page.body.style.setProperty(name, style.getPropertyValue(name));
}
