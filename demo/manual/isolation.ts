// Keeps an example from reaching out of its frame: into the page's focus and scroll position, or the site's storage.

function onlyWithFocus<Owner>(owner: Owner, name: keyof Owner): void {
  const original = owner[name] as (...args: unknown[]) => void;
  owner[name] = function (this: unknown, ...args: unknown[]) {
    if (document.hasFocus()) original.apply(this, args);
  } as Owner[keyof Owner];
}

// A widget takes the focus before the browser has given it to the frame.
addEventListener('pointerdown', () => window.focus(), true);
onlyWithFocus(HTMLElement.prototype, 'focus');
onlyWithFocus(HTMLInputElement.prototype, 'select');
onlyWithFocus(Element.prototype, 'scrollIntoView');
for (const name of ['collapse', 'setBaseAndExtent', 'addRange'] as const) onlyWithFocus(Selection.prototype, name);

const items = new Map<string, string>();
const storage: Storage = {
  get length() {
    return items.size;
  },
  key: (index) => [...items.keys()][index] ?? null,
  getItem: (key) => items.get(key) ?? null,
  setItem: (key, value) => void items.set(key, String(value)),
  removeItem: (key) => void items.delete(key),
  clear: () => items.clear(),
};
Object.defineProperty(window, 'localStorage', { value: storage });
