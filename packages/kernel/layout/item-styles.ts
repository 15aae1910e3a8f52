type Styles = Readonly<Record<string, string | undefined>>;

const applied = new WeakMap<Element, Styles>();

export function itemStylesOf(item: Element): Styles {
  return applied.get(item) ?? {};
}

/** Gives a layout's item inline styles, in place of the last ones. They go when the item leaves the layout. */
export function setItemStyles(item: HTMLElement, styles: Styles = {}): void {
  const old = itemStylesOf(item);
  for (const name in { ...old, ...styles }) {
    if (old[name] !== styles[name]) item.style.setProperty(name, styles[name] ?? '');
  }
  applied.set(item, styles);
}
