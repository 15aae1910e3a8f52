// Gives each widget its font, palette and rules as a sheet in its own shadow root. So nothing reaches the page.
import { type CSSResult, unsafeCSS } from 'lit';
import { attachedDocuments } from '../../dispatch/documents.js';
import { isWidget } from '../../dispatch/state/widget-tree.js';
import { walk } from '../../util/dom.js';
import { sheetFor } from '../element/sheets.js';
import { childWidgets } from '../tree/children.js';
import type { QWidget } from '../widget.js';
import { hasOwnLook, ownLookCss } from './own-look.js';

/** What the engine for Qt's style sheets adds, once it has loaded. */
interface Sheets {
  covers(widget: QWidget): boolean;
  cssOf(widget: QWidget): string;
  updated(widget: QWidget): void;
}

const CACHE_SIZE = 500;
const SELECTION = '::selection{color:var(--qt-selected-text);background:var(--qt-selection)}';
const builtSheets = new Map<string, CSSResult>();
const adopted = new WeakMap<Element, CSSStyleSheet | undefined>();
const styled = new WeakSet<QWidget>();
let sheets: Sheets | undefined;
let observer: MutationObserver | undefined;

export function useSheets(engine: Sheets): void {
  sheets = engine;
}

export function cached<T>(cache: Map<string, T>, text: string, make: () => T): T {
  if (cache.size > CACHE_SIZE) cache.clear();
  if (!cache.has(text)) cache.set(text, make());
  return cache.get(text)!;
}

export function adoptCss(host: Element, css: string): void {
  if (!host.ownerDocument.defaultView) return;
  const build = (): CSSResult => unsafeCSS(css.includes('--qt-select') ? SELECTION + css : css);
  const sheet = css ? sheetFor(host, cached(builtSheets, css, build)) : undefined;
  const [root, old] = [host.shadowRoot!, adopted.get(host)];
  if (sheet === old && (!sheet || root.adoptedStyleSheets.includes(sheet))) return;
  root.adoptedStyleSheets = [...root.adoptedStyleSheets.filter((each) => each !== old), sheet ?? []].flat();
  adopted.set(host, sheet);
}

/** Matches a widget again at its next render, and with `deep` those inside it. Without a widget it takes all. */
export function refresh(widget?: QWidget, deep = true): void {
  if (!widget) {
    const visit = (element: Element): boolean => {
      if (isWidget(element)) refresh(element, false);
      return true;
    };
    return attachedDocuments().forEach((each) => walk(each, visit));
  }
  if (!styled.has(widget) && (hasOwnLook(widget) || sheets?.covers(widget))) {
    styled.add(widget);
    widget.addController({
      hostUpdate: () => adoptCss(widget, ownLookCss(widget) + (sheets?.cssOf(widget) ?? '')),
      hostUpdated: () => sheets?.updated(widget),
    });
    observer ??= new MutationObserver((records) =>
      records.forEach(({ target }) => (target as QWidget).requestUpdate()),
    );
    observer.observe(widget, { attributeFilter: ['class', 'id'] });
  }
  if (styled.has(widget)) widget.requestUpdate();
  if (deep) for (const child of childWidgets(widget)) refresh(child);
}
