import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { type Members, property, signal } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import { isDestroyed, onDestroyed } from '../core/object-data.js';
import * as Qt from '../core/qt.js';
import type { QAction } from '../dispatch/actions/action.js';
import type { QMouseEvent } from '../dispatch/events/pointer-events.js';
import type { QHideEvent } from '../dispatch/events/widget-events.js';
import { type KeySequenceLike, QKeySequence } from '../dispatch/keys/key-sequence.js';
import type { KeyBinding } from '../dispatch/keys/key-table.js';
import { isReserved } from '../dispatch/keys/reserved-keys.js';
import { QShortcut } from '../dispatch/shortcuts/shortcut.js';
import { activeWindow } from '../dispatch/state/window-state.js';
import { setDefaultName } from '../kernel/accessibility.js';
import { setHostAttribute } from '../kernel/element/host.js';
import { type Parent, QWidget } from '../kernel/widget.js';
import { isAppended } from '../kernel/windows/windows.js';
import styles from './command-palette.scss?inline';
import { listKeys, matchesQuery, renderKeys, SearchList, tr } from './key-list.js';
import { actionsUnder, labelOf } from './survey.js';

type Command = [action: QAction, path: string[]];

const members = {
  /** What opens it. As an attribute it is a list: `keys="F1; Ctrl+Shift+P"`. */
  keys: property<readonly QKeySequence[], KeySequenceLike | readonly KeySequenceLike[]>(
    QKeySequence.listFromString('F1; Ctrl+Shift+P'),
    (keys) =>
      typeof keys === 'string'
        ? QKeySequence.listFromString(keys)
        : [keys].flat().map((each) => new QKeySequence(each)),
  ),
  triggered: signal<[action: QAction]>(),
};

export interface QCommandPalette extends Members<typeof members> {}

/** A popup that finds and triggers the actions in context. Its keys open it in its parent's window. */
export class QCommandPalette extends QWidget {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<QCommandPalette>[] = [
    ...listKeys<QCommandPalette>((palette) => palette.#list),
    { keys: ['Return', 'Enter'], description: 'Run the command', command: (palette) => palette.#run() },
  ];

  static {
    declareBuiltIn(this, 'QCommandPalette', members, {
      keys() {
        this.#shortcut.setKeys(this.keys);
      },
    });
  }

  readonly #shortcut = new QShortcut(this);
  readonly #list = new SearchList(this, 'Type a command', (query) => this.#find(query));
  #commands: Command[] = [];

  constructor(parent: Parent = null) {
    super(parent, Qt.WindowType.Popup);
    setDefaultName(this, () => tr('Command palette'));
    const shortcut = Object.assign(this.#shortcut, { objectName: 'commandPalette' });
    shortcut.setWhatsThis(tr('Command palette'));
    shortcut.setKeys(this.keys);
    shortcut.activated.connect(this, this.open);
    onDestroyed(this, () => shortcut.deleteLater());
    // The palette is hidden when its keys are needed, so they belong to what it stands in.
    const lend = (): void =>
      shortcut.setParent(this.parentWidget() ?? (isAppended(this) ? parent : this.parentElement) ?? parent ?? this);
    this.addController({ hostConnected: lend, hostDisconnected: lend });
    lend();
  }

  /** Shows it at the top of the active window. */
  open(): void {
    this.show();
  }

  override setVisible(visible: boolean): void {
    if (visible && !this.visible) {
      // What is in context must be asked before the palette takes the focus.
      const all = [...actionsUnder(document.body)];
      this.#commands = all.filter(
        ([action]) => action.enabled && action.text && action._isInContext(action.shortcutContext),
      );
      const { x, y, width } = activeWindow()?.getBoundingClientRect() ?? new DOMRect(0, 40, innerWidth);
      const own = Math.min(560, innerWidth - 24);
      this.move(Math.max(12, Math.min(x + (width - own) / 2, innerWidth - own - 12)), Math.max(y, 0) + 32);
      this.#list.field.clear();
      this.#list.select(0);
      this.#list.field.setFocus();
    }
    super.setVisible(visible);
  }

  override hideEvent(_event: QHideEvent): void {
    this.#commands = [];
  }

  override mousePressEvent(event: QMouseEvent): void {
    if (!this.#list.selectAt(event.nativeEvent())) super.mousePressEvent(event);
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    if (this.#list.selectAt(event.nativeEvent())) this.#run();
  }

  protected override render(): unknown {
    setHostAttribute(this, 'role', 'dialog');
    return this.#list.render('Commands', ([action, path]) => {
      const keys = action.shortcuts().filter((each) => !isReserved(each));
      const place = path.map((each) => `${each} › `).join('');
      return html`<span><span class="muted">${place}</span>${labelOf(action)}${action.checked ? ' ✓' : ''}</span
        >${renderKeys(keys.slice(0, 2))}`;
    });
  }

  /** A command whose own name starts with the query comes first. */
  #find(query: string): Command[] {
    const starts = ([action]: Command): number =>
      Number(labelOf(action).toLowerCase().startsWith(query.trim().toLowerCase()));
    return this.#commands
      .filter(([action, path]) => matchesQuery(query, ...path, labelOf(action)))
      .sort((a, b) => starts(b) - starts(a));
  }

  #run(): void {
    const [action] = this.#list.current() ?? [];
    if (!action || isDestroyed(action)) return;
    this.close();
    action.trigger();
    this.triggered.emit(action);
  }
}
