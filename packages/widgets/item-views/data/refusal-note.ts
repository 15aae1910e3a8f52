import type { QRect } from '../../../core/geometry.js';
import type { QWidget } from '../../../kernel/index.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { div } from '../item-dom.js';

/** Says beside an editor why its value is refused. */
export class RefusalNote {
  readonly element = div({ role: 'alert', hidden: true });
  readonly #view: QAbstractItemView;
  #editor: QWidget | undefined;

  constructor(view: QAbstractItemView) {
    this.#view = view;
    this.element.part.add('refusal');
  }

  /** Without a reason, it takes the editor's note away. */
  show(editor: QWidget, reason = ''): void {
    if (!reason && editor !== this.#editor) return;
    this.#editor = reason ? editor : undefined;
    Object.assign(this.element, { textContent: reason, hidden: !reason });
    editor.classList.toggle('refused', !!reason);
    editor.accessibleDescription = reason;
    editor.ariaInvalid = reason ? 'true' : null;
    this.#view.update();
  }

  /** Below the editor, or above it where there is no room. */
  place(editor: QWidget, rect: QRect): void {
    if (editor !== this.#editor) return;
    const { element } = this;
    const { offsetLeft, offsetTop, clientWidth, clientHeight } = this.#view.viewport();
    element.style.visibility = editor.classList.contains('away') ? 'hidden' : '';
    element.style.maxWidth = `${clientWidth}px`;
    const below = rect.top() + rect.height();
    const top = below + element.offsetHeight > clientHeight ? rect.top() - element.offsetHeight : below;
    element.style.top = `${Math.max(offsetTop + top, 0)}px`;
    element.style.left = `${offsetLeft + Math.max(Math.min(rect.left(), clientWidth - element.offsetWidth), 0)}px`;
  }
}
