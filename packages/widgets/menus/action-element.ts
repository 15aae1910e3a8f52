import { css } from 'lit';
import { post } from '../../core/event-loop.js';
import { bool, type Members, text } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { Signal } from '../../core/signal.js';
import { QActionGroup } from '../../dispatch/actions/action-group.js';
import { actionMembers, QAction } from '../../dispatch/actions/action.js';
import { parentNodeOf } from '../../dispatch/state/widget-tree.js';
import type { QWidget } from '../../kernel/index.js';
import { QObjectElement } from '../../kernel/interfaces/popups.js';
import { report } from '../../util/errors.js';
import { ownText, watchText } from '../../util/light-text.js';
import { insertDeclared, removeDeclared, whileInside } from './declared.js';

const members = {
  ...actionMembers,
  /** The web's spelling of `enabled="false"`. */
  disabled: bool(),
  /** With a text, it is the heading of a section. */
  separator: bool(),
  /** The elements of one document or shadow root that share this name form an exclusive group. */
  group: text(),
  /** The id of another `<qt-action>`, whose action this one shows in a second place. */
  for: text(),
};

const groups = new WeakMap<Node, Map<string, QActionGroup>>();

function groupNamed(root: Node, name: string): QActionGroup {
  const named = groups.get(root) ?? new Map<string, QActionGroup>();
  groups.set(root, named);
  if (!named.has(name)) named.set(name, new QActionGroup());
  return named.get(name)!;
}

export interface QActionElement extends Members<typeof members> {}

/** `<qt-action shortcut="Ctrl+S">&Save</qt-action>` gives the widget or element around it an action. */
export class QActionElement extends QObjectElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  static {
    for (const [name, member] of Object.entries(actionMembers)) {
      if ('signal' in member) continue;
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: QActionElement) {
          return this.action.property(name);
        },
        set(this: QActionElement, value: unknown) {
          if (name === 'text') this.#hasText = !!value;
          this.action.setProperty(name, value);
        },
      });
    }
    function rejoin(this: QActionElement): void {
      this.#rejoin();
    }
    declareBuiltIn(this, 'QAction', members, {
      disabled() {
        this.enabled = !this.disabled;
      },
      separator() {
        this.action.setSeparator(this.separator);
      },
      group: rejoin,
      for: rejoin,
    });
  }

  /** The QAction that the element stands for. */
  readonly action = new QAction(this);
  readonly #rejoin = whileInside(this, (widget) => this.#join(widget));
  #hasText = false;

  constructor() {
    super();
    for (const [name, member] of Object.entries(actionMembers)) {
      if ('signal' in member) (this.action[name as 'changed'] as Signal).connect(this[name as 'changed']);
    }
    this.objectNameChanged.connect((name) => (this.action.objectName = name));
    watchText(this, () => this.#readText());
  }

  trigger(): void {
    this.action.trigger();
  }

  toggle(): void {
    this.action.toggle();
  }

  #readText(): void {
    if (!this.#hasText) this.action.text = ownText(this);
  }

  #join(widget: QWidget | null, mayWait = true): (() => void) | void {
    const root = this.getRootNode() as Document;
    const source = this.for ? root.getElementById(this.for) : this;
    if (!(source instanceof QActionElement)) {
      // The other element may be further down the page.
      if (!mayWait) return report(new Error(`<qt-action for="${this.for}">: there is no <qt-action> with that id`));
      let leave: (() => void) | void;
      let left = false;
      const retry = (): unknown => post(() => left || (leave = this.#join(widget, false)));
      if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', retry);
      else retry();
      return () => {
        left = true;
        leave?.();
      };
    }
    const { action } = source;
    const holder = this.parentElement ?? (parentNodeOf(root) as Element);
    const group = this.group ? groupNamed(root, this.group) : null;
    this.#readText();
    group?.addAction(action);
    if (widget) insertDeclared(widget, this, action);
    else action._setHeldBy(holder, true);
    return () => {
      group?.removeAction(action);
      if (widget) removeDeclared(widget, this);
      else action._setHeldBy(holder, false);
    };
  }
}
