/** WebKit collects a font set that no script holds, and its listeners with it. */
const fontSets = /* @__PURE__ */ new WeakMap<Document, FontFaceSet>();

export function onFontsLoaded(document: Document, listener: () => void, options?: AddEventListenerOptions): void {
  fontSets.set(document, document.fonts);
  document.fonts.addEventListener('loadingdone', listener, options);
}
