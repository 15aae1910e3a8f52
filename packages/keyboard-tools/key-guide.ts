import { type CSSResultGroup, html, nothing, unsafeCSS } from 'lit';
import { inNextFrame } from '../core/frame-clock.js';
import { bool, type Members } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import { isDestroyed } from '../core/object-data.js';
import type { QObject } from '../core/object.js';
import { QApplication } from '../dispatch/application.js';
import type { QShowEvent } from '../dispatch/events/widget-events.js';
import { QKeySequence } from '../dispatch/keys/key-sequence.js';
import { isReserved } from '../dispatch/keys/reserved-keys.js';
import type { Parent } from '../kernel/widget.js';
import { describeKeys, type KeyEntry, keysToMarkdown } from './describe-keys.js';
import styles from './key-guide.scss?inline';
import { addSearchField, matchesQuery, nativeText, renderKeys, tr } from './key-list.js';
import { readableClassName, widgetsUnder } from './survey.js';
import { ToolWidget } from './tool-widget.js';

const HEADINGS = { action: 'Actions', shortcut: 'Shortcuts', mnemonic: 'Mnemonics' };

const members = {
  /** Whether it leaves out the keys that would do nothing now. Otherwise they are dimmed. */
  activeOnly: bool(),
  /** Whether, during a pending sequence, it shows only the keys that may follow. */
  followsSequences: bool(true),
};

/** Whether the browser lets each sequence through. Every move of the focus asks that of hundreds. */
const arriving = new Map<string, boolean>();

function arrives(keys: string): boolean {
  const id = `${QKeySequence.platform} ${keys}`;
  if (!arriving.has(id)) arriving.set(id, !isReserved(new QKeySequence(keys)));
  return arriving.get(id)!;
}

export interface QKeyGuide extends Members<typeof members> {}

/** A searchable list of the keys under its `root`, in the platform's notation. It leaves out the browser's own. */
export class QKeyGuide extends ToolWidget {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QKeyGuide', members);
  }

  readonly #search = addSearchField(this, 'Search keys');
  #entries: KeyEntry[] = [];
  #isDue = false;

  constructor(parent?: Parent, flags?: number) {
    super(parent, flags);
    const app = QApplication.instance();
    // While the user searches, "now" stays the place that they came from.
    app.focusChanged.connect(this, (_, now) => !this.isAncestorOf(now) && this.#refreshSoon());
    app.pendingSequenceChanged.connect(this, () => this.visible && this.followsSequences && this.refresh());
  }

  /** Reads the keys again. It does so itself when it is shown, and when the focus moves. */
  override refresh(): void {
    this.#isDue = false;
    const own = new Set<QObject>(widgetsUnder(this));
    this.#entries = describeKeys(this.root).filter(({ owner, keys }) => !own.has(owner) && arrives(keys));
    this.requestUpdate();
  }

  /** The entries that it shows. */
  entries(): KeyEntry[] {
    this.#catchUp();
    return this.#shownEntries();
  }

  #shownEntries(): KeyEntry[] {
    const pending = this.#pending();
    const query = this.#search.text;
    const follows = ({ keys, active }: KeyEntry): boolean =>
      active && pending.matches(keys) === QKeySequence.SequenceMatch.PartialMatch;
    // Many widgets have the same rows.
    const answers = new Map<string, boolean>();
    const matches = ({ keys, description }: KeyEntry): boolean => {
      if (!query) return true;
      const row = `${keys}\n${description}`;
      if (!answers.has(row)) answers.set(row, matchesQuery(query, keys, nativeText(keys), tr(description)));
      return answers.get(row)!;
    };
    const isFound = (entry: KeyEntry): boolean => (entry.active || !this.activeOnly) && (!query || matches(entry));
    return this.#entries.filter(pending.isEmpty() ? isFound : follows);
  }

  toMarkdown(): string {
    return keysToMarkdown(this.entries());
  }

  override showEvent(event: QShowEvent): void {
    super.showEvent(event);
    // In a page, the widgets after it are not there yet.
    if (!this.window().isWindow()) this.#refreshSoon();
  }

  protected override render(): unknown {
    const pending = this.#pending();
    const sections = new Map<string, Map<string, KeyEntry[]>>(
      Object.values(HEADINGS).map((each) => [tr(each), new Map()]),
    );
    for (const entry of this.#shownEntries()) {
      const heading =
        entry.source === 'built-in'
          ? `${tr('Built into')} ${readableClassName(entry.owner)}`
          : tr(HEADINGS[entry.source]);
      const rows = sections.get(heading) ?? sections.set(heading, new Map()).get(heading)!;
      rows.set(entry.description, [...(rows.get(entry.description) ?? []), entry]);
    }
    const filled = [...sections].filter(([, rows]) => rows.size);
    return html`${this.#search}
      <div part="list" role="region" tabindex="0" aria-label=${tr('Keys')}>
        ${pending.isEmpty() ? nothing : html`<div part="pending">${renderKeys([pending])} ${tr('and then:')}</div>`}
        ${filled.map(
          ([heading, rows]) =>
            html`<div part="heading">${heading}</div>
              ${[...rows.values()].map((row) => renderRow(row, pending))}`,
        )}
        ${filled.length ? nothing : html`<p class="muted empty">${tr('Nothing matches.')}</p>`}
      </div>`;
  }

  #pending(): QKeySequence {
    return this.followsSequences ? QApplication.instance().pendingSequence : new QKeySequence();
  }

  /** The focus may move many times before anyone sees the guide. */
  #refreshSoon(): void {
    if (this.#isDue || !this.visible) return;
    this.#isDue = true;
    inNextFrame(() => this.#catchUp(), 'animate');
  }

  #catchUp(): void {
    if (!this.#isDue || isDestroyed(this)) return;
    this.#isDue = false;
    if (!this.isAncestorOf(QApplication.focusWidget())) this.refresh();
  }
}

/** One row for all the keys that do the same thing. */
function renderRow(entries: KeyEntry[], pending: QKeySequence): unknown {
  const rest = (keys: string): QKeySequence =>
    new QKeySequence(...([...new QKeySequence(keys)].slice(pending.count()) as [number, number]));
  const keys = entries[0].anyCharacter
    ? tr('Any character')
    : renderKeys([...new Set(entries.map((each) => each.keys))].map(rest));
  return html`<div part="row" class=${entries.some((each) => each.active) ? '' : 'muted'}>
    <span>${tr(entries[0].description)}</span>${keys}
  </div>`;
}
