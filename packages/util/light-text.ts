// The text between an element's tags.
const reactions = new WeakMap<Node, () => void>();
let observer: MutationObserver | undefined;

/** Calls `react` after the text between an element's tags has changed. */
export function watchText(element: HTMLElement, react: () => void): void {
  reactions.set(element, react);
  (observer ??= new MutationObserver((records) => {
    for (const { target } of records) {
      let node: Node | null = target;
      while (node && !reactions.has(node)) node = node.parentNode;
      if (node) reactions.get(node)!();
    }
  })).observe(element, { childList: true, characterData: true, subtree: true });
}

/** The text between an element's tags, with HTML's white space folded. */
export function ownText(element: HTMLElement): string {
  return element.textContent.replace(/[ \t\r\n]+/g, ' ').trim();
}
