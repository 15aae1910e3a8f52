// Keeps elements whole in the document or shadow root of a page: under its CSS reset, and when its DOM is morphed.
import { isBuiltIn, metaOf } from '../../core/meta.js';
import { restoreHost } from './host.js';

/**
 * A page's `* { padding: 0 }` beats any `:host` rule. This has no more specificity and comes later, so it undoes just
 * such rules, and one that names the element still wins. It has to stand in the reset's own layer, or with it in none.
 */
function undoReset(tag: string): string {
  const undo = ['margin', 'padding', 'border', 'outline', 'box-sizing'].map((name) => `${name}:revert-layer`);
  const rule = `:where(${CSS.escape(tag)}){${undo.join(';')}}`;
  return `@media all{@layer reset{${rule}}@layer base{${rule}}${rule}}`;
}

const guards = new WeakMap<Document, { sheet: CSSStyleSheet; tags: Set<string> }>();
/** The roots that have been seen to since the last microtask, with the sheet that they were given. */
const current = new Map<Node, CSSStyleSheet>();
let observer: MutationObserver | undefined;

function onMutations(records: MutationRecord[]): void {
  // Most records are of the attributes that each new widget gives itself.
  const losses = records.filter(
    ({ target, attributeName }) => attributeName === 'style' || !(target as Element).hasAttribute(attributeName!),
  );
  for (const target of new Set(losses.map((each) => each.target))) restoreHost(target as HTMLElement);
  observer!.takeRecords();
}

/** Runs when an element is connected. */
export function guardInRoot(element: HTMLElement): void {
  const { ownerDocument: owner, localName } = element;
  const root = element.getRootNode() as Document | ShadowRoot;
  const { host } = root as ShadowRoot;
  if (!element.isConnected || !owner.defaultView) return;
  if (host && metaOf(host) && isBuiltIn(Object.getPrototypeOf(host) as object)) return;
  if (!guards.has(owner)) guards.set(owner, { sheet: new owner.defaultView.CSSStyleSheet(), tags: new Set() });
  const { sheet, tags } = guards.get(owner)!;
  if (!tags.has(localName)) sheet.insertRule(undoReset(localName), tags.add(localName).size - 1);
  if (current.get(root) === sheet) return;
  if (!current.size) queueMicrotask(() => current.clear());
  current.set(root, sheet);
  const sheets = root.adoptedStyleSheets;
  if (sheets.at(-1) !== sheet) root.adoptedStyleSheets = [...sheets.filter((each) => each !== sheet), sheet];
  observer ??= new MutationObserver(onMutations);
  observer.observe(root, { subtree: true, attributeFilter: ['style', 'tabindex', 'role', 'slot', 'popover'] });
}
