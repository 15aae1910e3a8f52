// Finding the widgets, actions and bound keys below an element.
import { classNames } from '../core/meta.js';
import { dataOf } from '../core/object-data.js';
import type { QObject } from '../core/object.js';
import { QAction } from '../dispatch/actions/action.js';
import { KEY_BITS } from '../dispatch/keys/chord.js';
import { QKeySequence } from '../dispatch/keys/key-sequence.js';
import { type ChordNode, root as chordTree, type ShortcutBinding } from '../dispatch/shortcuts/shortcut-registry.js';
import { QShortcut } from '../dispatch/shortcuts/shortcut.js';
import { isWidget, parentNodeOf, windowOf } from '../dispatch/state/widget-tree.js';
import { withoutMnemonic } from '../kernel/mnemonic.js';
import { QWidget } from '../kernel/widget.js';
import { isElement, walk } from '../util/dom.js';
import { wrong } from '../util/errors.js';

export function checkRoot(root: unknown, where: string): asserts root is Element {
  if (!isElement(root)) wrong('a widget or another element', root, where);
}

/** The element and all that it is inside of, innermost first. A window counts as inside its parent. */
export function lineage(element: Element): Node[] {
  const line: Node[] = [];
  for (
    let node: Node | null = element;
    node;
    node = (isWidget(node) && (dataOf(node).parent as Node)) || parentNodeOf(node)
  )
    line.push(node);
  return line;
}

export function widgetsUnder(root: Element): QWidget[] {
  if (isWidget(root)) return [root, ...root.findChildren(QWidget)];
  const found: QWidget[] = [];
  walk(root, (element) => !isWidget(element) || !found.push(...widgetsUnder(element)));
  return [...new Set(found)];
}

export function menuActionOf(element: Element): QAction | undefined {
  return (element as { menuAction?(): QAction }).menuAction?.();
}

/** The elements by which an owner's keys are in context. An action in a menu has those of the menu's own action. */
export function anchorsOf(owner: object | null, seen = new Set<object>()): Element[] {
  if (!owner || seen.has(owner)) return [];
  seen.add(owner);
  if (!(owner instanceof QAction)) return isElement(owner) ? [owner] : anchorsOf(dataOf(owner).parent, seen);
  return owner._holders().flatMap((holder) => {
    const outer = anchorsOf(menuActionOf(holder) ?? null, seen);
    return outer.length ? outer : [holder];
  });
}

export function isUnder(owner: QObject, root: Element): boolean {
  const anchors = anchorsOf(owner);
  // A shortcut of the application itself belongs to the whole page.
  if (!anchors.length) return owner instanceof QShortcut && root === document.body;
  return anchors.some((anchor) => lineage(anchor).includes(root));
}

/** The bindings at a node of the tree of chords, and at all that follow it. */
export function bindingsFrom(node: ChordNode): ShortcutBinding[] {
  const own = node.bindings.flatMap((ref) => ref.deref() ?? []);
  return [...new Set([...own, ...[...(node.next?.values() ?? [])].flatMap(bindingsFrom)])];
}

export function bindingsUnder(root: Element): ShortcutBinding[] {
  return bindingsFrom(chordTree)
    .filter(({ owner }) => isUnder(owner, root))
    .sort((a, b) => a.id - b.id);
}

/** Every action below `root` that does something, with the titles of the menus that lead to it. */
export function actionsUnder(root: Element): Map<QAction, string[]> {
  const found = new Map<QAction, string[]>();
  const seen = new Set<QAction>();
  const visit = (action: QAction, path: string[]): void => {
    if (seen.has(action) || action.isSeparator()) return;
    seen.add(action);
    const menu = action.menu();
    if (!menu) found.set(action, path);
    else for (const each of menu.actions()) visit(each, [...path, labelOf(action)]);
  };
  // Menu bars come first, so that an action which is in a tool bar too has its place in the menus.
  const widgets = widgetsUnder(root).filter((widget) => !menuActionOf(widget));
  for (const widget of [...widgets.filter((each) => each.inherits('QMenuBar')), ...widgets]) {
    for (const action of widget.actions()) visit(action, []);
  }
  for (const element of root.querySelectorAll('qt-action')) {
    const { action } = element as { action?: unknown };
    if (action instanceof QAction) visit(action, []);
  }
  for (const { owner } of bindingsUnder(root)) if (owner instanceof QAction) visit(owner, []);
  return found;
}

/** The texts in which a widget may have mnemonics. */
function markedTexts(widget: QWidget): string[] {
  const { text, title, count, tabText } = widget as QWidget & {
    text?: unknown;
    count?: number;
    tabText?(index: number): string;
  };
  const tabs = tabText ? Array.from({ length: count ?? 0 }, (_, index) => tabText.call(widget, index)) : [];
  // A field's text is what the user typed.
  const isField = widget.inherits('QLineEdit') || widget.inherits('QAbstractSpinBox');
  return [isField ? undefined : text, title, ...tabs, ...widget.actions().map((action) => action.text)].filter(
    (each) => typeof each === 'string',
  );
}

/** The text whose mnemonic `keys` is, if it is one. */
export function mnemonicText(owner: QObject, keys: QKeySequence): string | undefined {
  return isWidget(owner) ? markedTexts(owner).find((text) => QKeySequence.mnemonic(text).equals(keys)) : undefined;
}

/** The items of a menu that a letter picks while it is open. */
export function menuMnemonics(menu: QWidget): [keys: QKeySequence, action: QAction][] {
  const actions = menuActionOf(menu) ? menu.actions().filter((action) => action.visible && !action.isSeparator()) : [];
  return actions.flatMap((action) => {
    const letter = QKeySequence.mnemonic(action.text).at(0) & KEY_BITS;
    return letter ? [[new QKeySequence(letter), action]] : [];
  });
}

export function plainText(text: string): string {
  return withoutMnemonic(text.split('\t')[0]).replace(/(\.\.\.|…|:)\s*$/, '');
}

/** The name of an object's class, or of the nearest base whose name a minifier has left readable. */
export function readableClassName(object: QObject): string {
  return classNames(object).find((name) => /^[A-Z][a-z]{2}|^.{4}/.test(name))!;
}

/** The title of the window that an object belongs to, or '' where there is none. */
export function windowTitleOf(object: QObject): string {
  return windowOf(anchorsOf(object)[0] ?? null)?.windowTitle.replaceAll('[*]', '') ?? '';
}

/** What to call an owner in front of the user. */
export function labelOf(owner: QObject): string {
  const text =
    owner instanceof QAction ? owner.text : isWidget(owner) ? owner.accessibleName || markedTexts(owner)[0] : '';
  return (
    (owner instanceof QShortcut ? owner.whatsThis() : plainText(text ?? '')) ||
    owner.objectName ||
    readableClassName(owner)
  );
}
