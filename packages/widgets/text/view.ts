import type { Clip } from '../../dispatch/clipboard.js';
import type { Caret } from './document/caret.js';
import type { MoveOperation } from './document/moves.js';
import type { TextBuffer } from './document/text-buffer.js';
import type { ExtraSelection } from './extra-selection.js';
import type { TextControl } from './text-control.js';
import type { QTextCursor } from './document/text-cursor.js';

const MARGIN = 4;

/** What a view needs of the editor that it shows. */
export interface ViewHost {
  readonly widget: TextControl;
  readonly buffer: TextBuffer;
  readonly caret: Caret;
  /** Whether it shows a document to read, rather than being a field. */
  readonly isViewer: boolean;
  readonly extraSelections: readonly ExtraSelection[];
  /** The address from which to load an image. */
  imageUrl(source: string): string;
  readSelection(): void;
  /** The user has selected, by the view's means. */
  userSelect(anchor: number, position: number): void;
  contentResized(): void;
  userEdit(edit: (cursor: QTextCursor) => void): void;
  insertClip(clip: Clip): void;
}

/** What an editor needs of its view. `head` and `tail` count the characters at each end that a change has left alone. */
export interface TextView {
  /** The element that scrolls. Coordinates are its own. */
  readonly element: HTMLElement;
  /** Whether it chooses itself when to catch up and to scroll, so that neither need be forced. */
  readonly isDeferred?: boolean;
  /** The text that is being dragged out of it. */
  dragged?: QTextCursor;
  /** `lines` are those that have been inserted, where they are at hand. */
  edited(head: number, tail: number, lines?: readonly string[]): void;
  restyled(head: number, tail: number): void;
  /** Lines are about to be appended. A view that is at the bottom stays there. */
  appending(): void;
  /** Everything has been replaced. */
  loaded(): void;
  configure(): void;
  flush(byUser?: boolean): boolean;
  /** Runs after each render of the widget. */
  rendered?(): void;
  forgetSelection?(): void;
  movedSelection?(): [anchor: number, position: number] | undefined;
  reveal(position: number, centre?: boolean): void;
  caretBox(position: number): DOMRect;
  positionAt(x: number, y: number): number;
  showExtraSelections(): void;
  showDropPlace?(position: number | undefined): void;
  /** Moves the cursor by lines of the screen, and returns whether it could. Without it, the browser does so. */
  moveByLayout?(operation: MoveOperation, selects: boolean, byPage: boolean): boolean;
  /** The address that shows the picture of this name, in a view that has pictures. */
  imageUrl?(name: string): string;
}

/** The native editor that shows a document. The host changes the document, and the view catches up. */
export abstract class View<E extends HTMLElement = HTMLElement> implements TextView {
  readonly element: E;
  protected readonly host: ViewHost;
  /** While an input method composes, the element is the browser's. */
  protected composing = false;
  /** How many characters at each end are still shown rightly. Missing while all are. */
  #clean: [head: number, tail: number] | undefined = [0, 0];
  /** The selection as it was last shown or read. */
  #selection = '';
  #staysAtBottom: boolean | undefined;

  constructor(host: ViewHost, element: E) {
    this.host = host;
    this.element = Object.assign(element, { part: 'scroller field', spellcheck: false });
    element.addEventListener('compositionstart', () => {
      host.readSelection();
      this.composing = true;
    });
    element.addEventListener('compositionend', (event) => {
      this.composing = false;
      this.composed(event.data);
    });
  }

  edited(head: number, tail: number): void {
    this.#clean = [Math.min(head, this.#clean?.[0] ?? head), Math.min(tail, this.#clean?.[1] ?? tail)];
  }

  /** The same text looks different. */
  restyled(head: number, tail: number): void {
    this.edited(head, tail);
  }

  appending(): void {
    const { element } = this;
    this.#staysAtBottom ??= element.scrollTop + element.clientHeight >= element.scrollHeight - 2;
  }

  loaded(): void {
    this.#staysAtBottom = undefined;
    if (this.host.widget.hasUpdated) this.element.scrollTo(0, 0);
  }

  rendered(): void {
    this.flush();
    if (this.#staysAtBottom) this.element.scrollTop = this.element.scrollHeight;
    this.#staysAtBottom = undefined;
  }

  /** `byUser` says that the change is at the cursor, and may scroll there. Returns whether it has. */
  flush(byUser = false): boolean {
    if (this.composing) return false;
    const cursor = this.host.caret;
    const clean = this.#clean;
    const selection = `${[cursor.anchor, cursor.position]}`;
    this.#clean = undefined;
    const hasScrolled = !!clean && this.showText(...clean, byUser);
    if (clean || selection !== this.#selection) this.showSelection(cursor.anchor, cursor.position);
    this.#selection = selection;
    return hasScrolled;
  }

  /** Shows the selection again at the next flush. */
  forgetSelection(): void {
    this.#selection = '';
  }

  /** Where the user has put the selection, if that is news. */
  movedSelection(): [anchor: number, position: number] | undefined {
    const isCurrent = !this.#clean && !this.composing && this.#selection && this.host.widget.visible;
    const found = isCurrent ? this.readSelection() : undefined;
    if (!found || `${found}` === this.#selection) return undefined;
    this.#selection = `${found}`;
    return found;
  }

  /** Scrolls a position into view, or with `centre` to the middle. */
  reveal(position: number, centre = false): void {
    const { element } = this;
    if (!element.clientHeight) return;
    if (element.scrollHeight <= element.clientHeight && element.scrollWidth <= element.clientWidth) return;
    const { left, top, height } = this.caretBox(position);
    const overshoot = (start: number, size: number, room: number): number =>
      start < 0 ? start - MARGIN : start + size > room ? start + size - room + MARGIN : 0;
    const down = centre ? top - (element.clientHeight - height) / 2 : overshoot(top, height, element.clientHeight);
    element.scrollBy(overshoot(left - element.clientLeft, 2, element.clientWidth), down);
  }

  /** In the element's coordinates. */
  abstract caretBox(position: number): DOMRect;
  /** The position nearest to a point in the element's coordinates. */
  abstract positionAt(x: number, y: number): number;
  /** The host has other extra selections. An update follows. */
  abstract showExtraSelections(): void;
  /** Applies the control's properties. */
  abstract configure(): void;
  protected abstract showText(head: number, tail: number, byUser: boolean): boolean;
  protected abstract showSelection(anchor: number, position: number): void;
  protected abstract readSelection(): [anchor: number, position: number] | undefined;
  protected abstract composed(text: string): void;
}
