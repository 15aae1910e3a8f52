// DOM helpers. A user's widget may have a slot named `remove()` or `append()`, so the toolkit calls the DOM methods
// with such everyday names through the prototype.

/** Tells an element from other objects, in any document and with no DOM at all. */
export function isElement(value: unknown): value is HTMLElement {
  return (value as Partial<Node> | null)?.nodeType === 1;
}

export function removeElement(element: Element): void {
  Element.prototype.remove.call(element);
}

/** Puts `child` in front of `before`, or with null at the end. */
export function insertNode(parent: Node, child: Node, before: Node | null = null): void {
  Node.prototype.insertBefore.call(parent, child, before);
}

export function containsNode(ancestor: Node, node: Node | null): boolean {
  return Node.prototype.contains.call(ancestor, node);
}

export function matchesSelector(element: Element, selector: string): boolean {
  return Element.prototype.matches.call(element, selector);
}

export function closestElement<E extends Element = Element>(element: Element, selector: string): E | null {
  return Element.prototype.closest.call(element, selector) as E | null;
}

export function childElements(parent: ParentNode): Element[] {
  const children = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) children.push(child);
  return children;
}

/** Visits the elements below `root`, shadow roots first. It goes into one unless `visit` returns false. */
export function walk(root: ParentNode, visit: (element: Element) => boolean): void {
  const { shadowRoot } = root as Element;
  if (shadowRoot) walk(shadowRoot, visit);
  for (let child = root.firstElementChild; child; child = child.nextElementSibling) {
    if (visit(child)) walk(child, visit);
  }
}

/** The focused element of a document or shadow root, however deep in open shadow roots. */
export function deepActiveElement(root: DocumentOrShadowRoot = document): Element | null {
  const active = root.activeElement;
  const inner = active?.shadowRoot ?? (active as HTMLIFrameElement | null)?.contentDocument;
  return (inner && deepActiveElement(inner)) || active;
}
