// A dock in a browser window of its own. Its element moves to that document, and it stays a tool window of its main window.
import { setCustomState } from '../../../authoring/api.js';
import { isDestroyed } from '../../../core/object-data.js';
import { attachDocument } from '../../../dispatch/documents.js';
import { focusWidget } from '../../../dispatch/state/focus-state.js';
import { isWithin } from '../../../dispatch/state/widget-tree.js';
import { hideWindow, moveWindowTo } from '../../../kernel/interfaces/docks.js';
import { childElements, insertNode } from '../../../util/dom.js';
import type { QMainWindow } from '../main-window.js';
import type { SavedDock } from '../saved-state.js';
import { type DockItem, titleOf } from './dock-item.js';
import { restoreItem, saveItem } from './dock-state.js';
import { copyPageStyles } from './page-styles.js';

/** An element that is moved forgets how far it was scrolled. Returns a function that reminds it. */
function noteScrolling(root: Element): () => void {
  const offsets: [Element, number, number][] = [];
  const visit = (element: Element): void => {
    if (element.scrollLeft || element.scrollTop) offsets.push([element, element.scrollLeft, element.scrollTop]);
    for (const child of [...childElements(element), ...(element.shadowRoot?.children ?? [])]) visit(child);
  };
  visit(root);
  return () => offsets.forEach(([element, scrollLeft, scrollTop]) => Object.assign(element, { scrollLeft, scrollTop }));
}

export class PopOut {
  /** Returns false where the browser refuses a window. */
  static open(item: DockItem): boolean {
    const { dock } = item;
    const opener = dock.ownerDocument.defaultView;
    if (!opener) return false;
    const { x, y } = dock.getBoundingClientRect();
    const [width, height] = item.floatingSize();
    const place = `left=${Math.round(opener.screenX + x)},top=${Math.round(opener.screenY + y)}`;
    const view = opener.open('', '', `popup,width=${Math.max(width, 320)},height=${Math.max(height, 320)},${place}`);
    if (view) new PopOut(item, view).#moveOut();
    return !!view;
  }

  /** What the dock goes back to, and what a saved state says of it meanwhile. */
  readonly before: SavedDock;
  readonly #item: DockItem;
  readonly #home: QMainWindow;
  readonly #view: Window;
  readonly #listeners = new AbortController();

  private constructor(item: DockItem, view: Window) {
    this.before = { ...saveItem(item), hidden: false };
    this.#item = item;
    this.#home = item.layout!.window;
    this.#view = view;
  }

  raise(): void {
    this.#view.focus();
  }

  showTitle(): void {
    this.#view.document.title = titleOf(this.#item);
  }

  /** Brings the dock back, and closes the browser window. */
  end(): void {
    const { dock } = this.#item;
    this.#item.popOut = undefined;
    this.#listeners.abort();
    this.#keepingState(() => {
      hideWindow(dock);
      setCustomState(dock, 'popped-out', false);
      insertNode(this.#home, dock);
      restoreItem(this.#item, this.before);
    });
    this.close();
  }

  /** Closes only the browser window, when the dock has been deleted or given another parent. */
  close(): void {
    const { dock } = this.#item;
    this.#item.popOut = undefined;
    this.#listeners.abort();
    this.#view.close();
    setCustomState(dock, 'popped-out', false);
    if (!isDestroyed(dock)) dock.poppedOutChanged.emit(false);
  }

  #moveOut(): void {
    const { dock } = this.#item;
    const page = this.#view.document;
    copyPageStyles(this.#home, page);
    attachDocument(page);
    this.showTitle();
    const { signal } = this.#listeners;
    for (const view of [this.#view, dock.ownerDocument.defaultView!])
      view.addEventListener('pagehide', () => this.end(), { signal });
    this.#keepingState(() => {
      this.#item.setFloating(true);
      hideWindow(dock);
      setCustomState(dock, 'popped-out', true);
      moveWindowTo(dock, page);
      dock.show();
    });
    const deletion = dock.destroyed.connect(() => this.close());
    signal.addEventListener('abort', () => deletion.disconnect());
    this.#item.popOut = this;
    dock.poppedOutChanged.emit(true);
  }

  #keepingState(move: () => void): void {
    const { dock } = this.#item;
    const focus = isWithin(focusWidget(), dock) && focusWidget();
    const scrollBack = noteScrolling(dock);
    this.#item.change(move);
    if (focus) focus.focus({ preventScroll: true });
    // Asking for the size lays the dock out.
    if (dock.width) scrollBack();
  }
}
