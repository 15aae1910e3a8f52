import { bool, type Members, oneOf, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { onDestroyed } from '../../core/object-data.js';
import { QObject } from '../../core/object.js';
import type { QIcon } from '../../theme/icon.js';
import { QAction } from './action.js';

const ExclusionPolicy = { None: 0, Exclusive: 1, ExclusiveOptional: 2 } as const;

const members = {
  /** With `ExclusiveOptional`, triggering the checked action unchecks it. */
  exclusionPolicy: oneOf(ExclusionPolicy, ExclusionPolicy.Exclusive),
  enabled: bool(true, 'isEnabled'),
  visible: bool(true, 'isVisible'),
  triggered: signal<[action: QAction]>(),
  hovered: signal<[action: QAction]>(),
};

export interface QActionGroup extends Members<typeof members> {}

/** Actions that are enabled and shown together, and of which only one is checked. */
export class QActionGroup extends QObject {
  /** Whether any number of actions may be checked, exactly one, or at most one. */
  static readonly ExclusionPolicy = ExclusionPolicy;

  static {
    function refresh(this: QActionGroup): void {
      for (const action of this.actions()) action._refresh();
    }
    declareBuiltIn(this, 'QActionGroup', members, { enabled: refresh, visible: refresh });
  }

  readonly #actions = new Set<QAction>();
  #checked: QAction | null = null;

  constructor(parent: QObject | null = null) {
    super(parent);
    onDestroyed(this, () => this.actions().forEach((action) => this.removeAction(action)));
  }

  addAction(action: QAction): QAction;
  addAction(text: string): QAction;
  addAction(icon: QIcon, text: string): QAction;
  addAction(...args: unknown[]): QAction {
    const [action] = args;
    if (!(action instanceof QAction)) return new QAction(...(args as [string]), this);
    if (action._group === this) {
      if (action.checked) this.#checked = action;
      return action;
    }
    action._group?.removeAction(action);
    action._group = this;
    this.#actions.add(action);
    action.triggered.connect(this, () => this.triggered.emit(action));
    action.hovered.connect(this, () => this.hovered.emit(action));
    action.changed.connect(this, () => this.#exclude(action));
    action._refresh();
    if (action.checked) this.#checked = action;
    action._announce();
    return action;
  }

  removeAction(action: QAction): void {
    if (!this.#actions.delete(action)) return;
    if (this.#checked === action) this.#checked = null;
    for (const each of [action.triggered, action.hovered, action.changed]) each.disconnect(this);
    action._group = null;
  }

  actions(): QAction[] {
    return [...this.#actions];
  }

  checkedAction(): QAction | null {
    return this.#checked;
  }

  isExclusive(): boolean {
    return this.exclusionPolicy !== ExclusionPolicy.None;
  }

  setExclusive(exclusive: boolean): void {
    this.exclusionPolicy = exclusive ? ExclusionPolicy.Exclusive : ExclusionPolicy.None;
  }

  setDisabled(disabled: boolean): void {
    this.enabled = !disabled;
  }

  /** @internal Whether triggering the action must leave it checked. */
  _keeps(action: QAction): boolean {
    return this.exclusionPolicy === ExclusionPolicy.Exclusive && this.#checked === action;
  }

  #exclude(action: QAction): void {
    if (!this.isExclusive() || action.checked === (action === this.#checked)) return;
    if (action.checked) this.#checked?.setChecked(false);
    this.#checked = action.checked ? action : null;
  }
}
