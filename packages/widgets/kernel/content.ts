// Texts with mnemonics, and icons, as widgets show them.
import { html, nothing, render } from 'lit';
import type { QSize } from '../../core/geometry.js';
import { ALT, CTRL, KEY_BITS, META, SHIFT } from '../../dispatch/chord.js';
import { input } from '../../dispatch/input-state.js';
import type { QKeySequence } from '../../dispatch/key-sequence.js';
import { formatChord } from '../../dispatch/key-text.js';
import { isMac, keyboard } from '../../dispatch/platform.js';
import type { QIcon } from '../../theme/icon.js';

/** The text as it is read, without its `&` marks. */
export function withoutMnemonic(text: string): string {
  return text.replace(/&(.?)/gsu, '$1');
}

function underlineWhileAlt(): void {
  const underlines = keyboard.platform !== 'windows' || input.modifiers & ALT;
  const { style } = document.documentElement;
  if (underlines) style.removeProperty('--qt-mnemonic');
  else style.setProperty('--qt-mnemonic', 'none');
}

/** Underlines the mnemonic: always on X11, while Alt is down on Windows, and never on macOS. */
export function renderMnemonic(text: string): unknown {
  if (!text.includes('&')) return text;
  const match = !isMac() && keyboard.mnemonics !== false && /^((?:[^&]|&&)*)&([^&])(.*)/su.exec(text);
  if (!match) return withoutMnemonic(text);
  if (keyboard.platform === 'windows') (input.modifiersChanged = underlineWhileAlt)();
  return html`${withoutMnemonic(match[1])}<u part="mnemonic">${match[2]}</u>${withoutMnemonic(match[3])}`;
}

/** An empty part. For the commonest widgets that is much quicker than a template. */
export function createPart(name: string): HTMLElement {
  const part = document.createElement('span');
  part.setAttribute('part', name);
  return part;
}

/** The parts that have held more than a plain text, and so are Lit's. */
const rendered = new WeakSet<HTMLElement>();

/** Returns the part, with that content. */
export function fill(part: HTMLElement, content: unknown): HTMLElement {
  if (rendered.has(part)) render(content, part);
  else if (typeof content !== 'string') {
    rendered.add(part);
    part.replaceChildren();
    render(content, part);
  } else if (part.textContent !== content) part.textContent = content;
  return part;
}

const pictures = new WeakMap<object, [QIcon, Element]>();

/** An `icon` part of that size. `holder` keeps the picture from being made again at each render. */
export function renderIcon(holder: object, icon: QIcon, size: QSize): unknown {
  if (icon.isNull()) return nothing;
  if (pictures.get(holder)?.[0] !== icon) {
    const box = Object.assign(createPart('icon'), { className: 'icon', ariaHidden: 'true' });
    box.append(icon.toElement()!);
    pictures.set(holder, [icon, box]);
  }
  const box = pictures.get(holder)![1] as HTMLElement;
  box.style.width = `${size.width()}px`;
  box.style.height = `${size.height()}px`;
  return box;
}

/** The value of `aria-keyshortcuts`, which has no way to write a sequence of several chords. */
export function ariaKeys(sequences: readonly QKeySequence[]): string {
  const names: [number, string][] = [
    [isMac() ? META : CTRL, 'Control'],
    [isMac() ? CTRL : META, 'Meta'],
    [ALT, 'Alt'],
    [SHIFT, 'Shift'],
  ];
  const spell = (chord: number): string =>
    [...names.filter(([bit]) => chord & bit).map(([, name]) => name), formatChord(chord & KEY_BITS, false)].join('+');
  return sequences.flatMap((each) => (each.count() === 1 ? spell(each.at(0)) : [])).join(' ');
}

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
export function textOf(element: HTMLElement): string {
  return element.textContent.replace(/[ \t\r\n]+/g, ' ').trim();
}
