import { type CSSResultGroup, html, nothing, unsafeCSS } from 'lit';
import { post } from '../core/event-loop.js';
import { EventType } from '../core/event-type.js';
import type { QEvent } from '../core/event.js';
import { type Members, text } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import type { QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';
import { QAction } from '../dispatch/actions/action.js';
import type { QKeyEvent } from '../dispatch/events/key-event.js';
import type { QMouseEvent } from '../dispatch/events/pointer-events.js';
import { KEYPAD } from '../dispatch/keys/chord.js';
import type { QKeySequence } from '../dispatch/keys/key-sequence.js';
import type { KeyBinding } from '../dispatch/keys/key-table.js';
import { addPart } from '../kernel/element/parts.js';
import type { Parent } from '../kernel/widget.js';
import { wrong } from '../util/errors.js';
import { QPushButton } from '../widgets/buttons/push-button.js';
import { QKeySequenceEdit } from '../widgets/dialogs/key-sequence-edit.js';
import { download } from '../util/download.js';
import { type Claim, claimsUnder, conflictsAmong, type KeyConflict, overriddenAmong } from './conflicts.js';
import { listKeys, matchesQuery, nativeText, renderKeys, SearchList, tr } from './key-list.js';
import styles from './keymap-editor.scss?inline';
import { MOST_BYTES } from './keymap-format.js';
import { type KeymapCommand, QKeymap } from './keymap.js';
import { labelOf } from './survey.js';
import { ToolWidget } from './tool-widget.js';

const PROBLEMS = {
  ambiguous: '%1 is also used by %2.',
  prefix: '%1 overlaps with %2.',
  reserved: '%1 is kept by the browser.',
  overridden: '%1 is taken first by %2.',
};

const members = {
  /** Where in localStorage its own keymap is kept, unless `setKeymap()` gives it one. */
  storageKey: text('cutelit.keymap'),
};

export interface QKeymapEditor extends Members<typeof members> {}

/** Lets the user change, add, clear and reset the keys of named actions and shortcuts, and import and export them. */
export class QKeymapEditor extends ToolWidget {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<QKeymapEditor>[] = [
    ...listKeys<QKeymapEditor>((editor) => editor.#list),
    {
      keys: ['Return', 'Enter'],
      description: 'Record keys for the command',
      when: (editor) => editor.#list.field.hasFocus(),
      command(editor) {
        editor.#recorder.clear();
        editor.#recorder.setFocus();
      },
    },
  ];

  static {
    declareBuiltIn(this, 'QKeymapEditor', members);
  }

  readonly #list = new SearchList(this, 'Search commands', (query) =>
    this.#commands.filter(({ description, name, keys }) =>
      matchesQuery(query, description, name, ...keys.map(nativeText)),
    ),
  );
  readonly #recorder = addPart(this, new QKeySequenceEdit());
  readonly #buttons = {
    change: this.#button('Change', (command) => this.#assign(command, [])),
    add: this.#button('Add', (command) => this.#assign(command, command.keys)),
    clear: this.#button('Clear', ({ name }) => this.#change((keymap) => keymap.setKeys(name, []))),
    reset: this.#button('Reset', ({ name }) => this.#change((keymap) => keymap.reset(name))),
    import: this.#button('Import…', () => this.renderRoot.querySelector('input')!.click()),
    export: this.#button('Export…', () => this.#download()),
    resetAll: this.#button('Reset All', () => this.#change((keymap) => keymap.reset())),
    undo: this.#button('Undo', () => this.#undo()),
  };
  #keymap: QKeymap | undefined;
  #commands: KeymapCommand[] = [];
  #claims: Claim[] = [];
  #overridden: KeyConflict[] = [];
  /** The keymap before and after each change that was made here, the latest last. */
  #history: { before: string; after: string }[] = [];
  #importError = '';

  constructor(parent?: Parent, flags?: number) {
    super(parent, flags);
    this.#recorder.accessibleName = tr('New keys');
    this.#recorder.installEventFilter(this);
    this.#recorder.keySequenceChanged.connect(() => this.requestUpdate());
    // Stored keys must hold even while the editor is hidden. In a page, what follows it is not there yet.
    this.addController({ hostConnected: () => post(() => this.refresh(), this) });
  }

  /** The keymap that it edits. Until it is given one, it makes its own from `root` and `storageKey`. */
  keymap(): QKeymap {
    if (!this.#keymap) this.setKeymap(new QKeymap(this.root, this.storageKey));
    return this.#keymap!;
  }

  setKeymap(keymap: QKeymap): void {
    if (!(keymap instanceof QKeymap)) wrong('a QKeymap', keymap, 'setKeymap()');
    this.#keymap?.changed.disconnect(this);
    this.#keymap = keymap;
    this.#history = [];
    keymap.changed.connect(this, () => {
      this.#importError = '';
      this.refresh();
    });
    this.refresh();
  }

  override refresh(): void {
    const keymap = this.keymap();
    keymap.apply();
    this.#commands = keymap.commands();
    this.#claims = claimsUnder(keymap.root() ?? this.root, true);
    this.#overridden = overriddenAmong(this.#claims, keymap.root() ?? this.root);
    this.requestUpdate();
  }

  /** Loads a keymap that was exported. Resolves with whether it could; if not, the editor says why. */
  async importFile(file: Blob): Promise<boolean> {
    try {
      const bytes = await file.slice(0, MOST_BYTES + 1).arrayBuffer();
      this.#change((keymap) => keymap.load(bytes));
    } catch (error) {
      this.#importError = (error as Error).message;
      this.requestUpdate();
    }
    return !this.#importError;
  }

  /** Conflicts show as the keys are typed, before the recorder has finished. Return after them makes the change. */
  override eventFilter(_watched: QObject, event: QEvent): boolean {
    if (event.type() !== EventType.KeyPress) return false;
    this.requestUpdate();
    const chord = (event as QKeyEvent).keyCombination() & ~KEYPAD;
    if ((chord !== Qt.Key.Key_Return && chord !== Qt.Key.Key_Enter) || this.#recorder.keySequence.isEmpty())
      return false;
    const command = this.#list.current();
    if (command) this.#assign(command, []);
    return true;
  }

  override mousePressEvent(event: QMouseEvent): void {
    if (this.#list.selectAt(event.nativeEvent())) this.#list.field.setFocus();
    else super.mousePressEvent(event);
  }

  protected override render(): unknown {
    const { change, add, clear, reset, resetAll, undo, ...files } = this.#buttons;
    const command = this.#list.current();
    const typed = this.#recorder.keySequence;
    change.enabled = add.enabled = !!command && !typed.isEmpty();
    clear.enabled = !!command?.keys.length;
    reset.enabled = !!command?.isCustom;
    resetAll.enabled = this.#commands.some((each) => each.isCustom);
    undo.enabled = this.#canUndo();
    const problems = [
      this.#importError,
      this.#keymap?.storageError,
      ...(command ? this.#problems(command, typed) : []),
    ].filter(Boolean);
    const conflicted = new Set([...conflictsAmong(this.#claims), ...this.#overridden].flatMap(({ owners }) => owners));
    const row = ({ description, keys, isCustom, owners }: KeymapCommand): unknown =>
      html`<span class=${isCustom ? 'custom' : ''}>
          ${description}
          ${owners.some((owner) => conflicted.has(owner)) ? html`<span class="problem">${tr('(conflict)')}</span>` : nothing}
        </span>
        ${renderKeys(keys)}`;
    return html`${this.#list.render('Commands', row)}
      <div class="bar">
        <div class="wide">${this.#recorder}</div>
        ${change}${add}${clear}${reset}
      </div>
      <p part="message" role="status" class=${problems.length ? 'problem' : ''}>${problems.join('\n')}</p>
      <div class="bar">
        ${files.import}${files.export}
        <div class="wide"></div>
        ${undo}${resetAll}
      </div>
      <input type="file" accept=".json,application/json" hidden @change=${this.#onFile} />`;
  }

  #button(label: string, action: (command: KeymapCommand) => void): QPushButton {
    const button = addPart(this, new QPushButton(tr(label)));
    button.autoDefault = false;
    button.clicked.connect(() => action(this.#list.current()!));
    return button;
  }

  #assign({ name }: KeymapCommand, kept: QKeySequence[]): void {
    const typed = this.#recorder.keySequence;
    this.#list.field.setFocus();
    this.#recorder.clear();
    this.#change((keymap) => keymap.setKeys(name, [...kept.filter((each) => !each.equals(typed)), typed]));
  }

  #change(edit: (keymap: QKeymap) => void): void {
    const keymap = this.keymap();
    const before = keymap.save();
    edit(keymap);
    if (keymap.save() !== before) this.#history.push({ before, after: keymap.save() });
    this.requestUpdate();
  }

  /** Not once the keymap has been changed from elsewhere, since that change would be lost. */
  #canUndo(): boolean {
    return !!this.#keymap && this.#history.at(-1)?.after === this.#keymap.save();
  }

  #undo(): void {
    if (this.#canUndo()) this.keymap().load(this.#history.pop()!.before);
  }

  /** What is wrong with the command's keys, or would be with the typed ones in their place. */
  #problems({ owners: [owner] }: KeymapCommand, typed: QKeySequence): string[] {
    const context = owner instanceof QAction ? owner.shortcutContext : owner.context;
    const wish = { owner, context, keys: typed, isChosen: true };
    const claims = typed.isEmpty() ? this.#claims : [...this.#claims.filter((each) => each.owner !== owner), wish];
    const overridden = typed.isEmpty() ? this.#overridden : overriddenAmong([wish], this.keymap().root() ?? this.root);
    const word = ({ kind, keys, owners }: KeyConflict): string => {
      const others = [...new Set(owners.filter((each) => each !== owner).map(labelOf))];
      return tr(PROBLEMS[kind]).replace(/%[12]/g, (place) => (place === '%1' ? nativeText(keys) : others.join(', ')));
    };
    return [...conflictsAmong(claims), ...overridden].filter(({ owners }) => owners.includes(owner)).map(word);
  }

  #onFile({ target }: Event): void {
    const picker = target as HTMLInputElement;
    const [file] = picker.files!;
    if (file) void this.importFile(file).then(() => (picker.value = ''));
  }

  #download(): void {
    download('keymap.json', new Blob([this.keymap().save()], { type: 'application/json' }));
  }
}
