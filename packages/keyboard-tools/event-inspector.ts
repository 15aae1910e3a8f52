import { type CSSResultGroup, html, nothing, unsafeCSS } from 'lit';
import { int, type Members, signal } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import { QObject } from '../core/object.js';
import { ToolkitFilter } from '../dispatch/events/toolkit-filter.js';
import { QSizePolicy } from '../kernel/geometry/size-policy.js';
import { type Parent, QWidget } from '../kernel/widget.js';
import styles from './event-inspector.scss?inline';
import { renderKeys } from './key-list.js';
import { labelOf, readableClassName, windowTitleOf } from './survey.js';
import { type KeyTrace, type ShortcutOutcome, traceKeys } from './trace.js';

const OUTCOMES: Record<ShortcutOutcome, string> = {
  activated: 'fired',
  ambiguous: 'is ambiguous, so its owners take turns',
  pending: 'waits for the next key',
  overridden: 'did not fire: the key was overridden',
  'passed-over': 'did not fire: another came first, or it does not repeat',
  disabled: 'did not fire: disabled',
  hidden: 'did not fire: hidden',
  'out-of-context': 'did not fire: out of context',
  blocked: 'did not fire: blocked by a modal window',
};

const members = {
  /** How many of the latest keys it keeps. */
  maximumCount: int(30),
  /** A key has gone its way. */
  traced: signal<[trace: KeyTrace]>(),
};

export interface QEventInspector extends Members<typeof members> {}

/** Shows the way of each key while it is in the document, the latest first. It is for developers, and in English. */
export class QEventInspector extends QWidget {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QEventInspector', members);
  }

  #traces: KeyTrace[] = [];

  constructor(parent?: Parent, flags?: number) {
    super(parent, flags);
    this.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding);
    let stop: (() => void) | undefined;
    const note = (trace: KeyTrace): void => {
      this.#traces = [trace, ...this.#traces].slice(0, this.maximumCount);
      this.requestUpdate();
      this.traced.emit(trace);
    };
    this.addController({ hostConnected: () => (stop = traceKeys(note)), hostDisconnected: () => stop?.() });
  }

  /** The latest first. */
  traces(): KeyTrace[] {
    return [...this.#traces];
  }

  clear(): void {
    this.#traces = [];
    this.requestUpdate();
  }

  protected override render(): unknown {
    return html`<div part="list" role="region" tabindex="0" aria-label="The way of each key">
      ${this.#traces.length ? this.#traces.map(renderTrace) : html`<p class="muted empty">Press a key to see where it goes.</p>`}
    </div>`;
  }
}

function nameOf(object: QObject | Element): string {
  if (!(object instanceof QObject)) return `<${object.localName}>`;
  const [type, label] = [readableClassName(object), labelOf(object)];
  if (object instanceof ToolkitFilter) return object.objectName || 'Cutelit';
  if (label !== type) return `${type} “${label}”`;
  // A plain helper object is known by what it belongs to.
  return type === 'QObject' && object.parent() ? `a part of ${nameOf(object.parent()!)}` : type;
}

function nameWithWindow(object: QObject): string {
  const title = windowTitleOf(object);
  return nameOf(object) + (title && ` in “${title}”`);
}

function filterName(filter: QObject, receiver: QObject): string {
  const name = nameOf(filter);
  return name === 'QObject' ? `a filter on ${nameOf(receiver)}` : `filter (${name})`;
}

function summaryOf({ shortcuts, visits, overriddenBy, pending, defaultPrevented }: KeyTrace): string {
  const fired = visits.find(({ event, filter }) => event === 'Shortcut' && !filter);
  const taker = visits.find(({ event, accepted }) => event === 'KeyPress' && accepted);
  if (fired) return `shortcut of ${nameWithWindow(fired.receiver)}`;
  if (shortcuts.some(({ outcome }) => outcome === 'pending')) return 'starts a sequence';
  if (taker)
    return `taken by ${taker.filter ? filterName(taker.filter, taker.receiver) : nameWithWindow(taker.receiver)}`;
  if (pending && defaultPrevented) return 'breaks the sequence';
  return overriddenBy ? `left to ${nameOf(overriddenBy)}` : 'used by nobody';
}

function renderVisits({ visits }: KeyTrace, name: string): unknown {
  const stops = visits
    .filter(({ event }) => event === name)
    .map(({ receiver, filter, accepted }, index) => {
      const text = filter ? filterName(filter, receiver) : nameOf(receiver);
      return [index ? ' → ' : '', accepted ? html`<strong>${text} accepts</strong>` : text];
    });
  return stops.length
    ? html`<dt>${name}</dt>
        <dd>${stops}</dd>`
    : nothing;
}

function renderTrace(trace: KeyTrace): unknown {
  const { browserEvent: event, keys, pending, candidates, shortcuts, overriddenBy, defaultPrevented } = trace;
  const fields = `key ${JSON.stringify(event.key)}, code ${event.code || 'none'}, keyCode ${event.keyCode}${event.repeat ? ', repeat' : ''}`;
  const byEditor = overriddenBy && !(overriddenBy instanceof QObject);
  return html`<div part="trace">
    <div class="summary">${renderKeys([pending ? `${pending}, ${keys}` : keys])}<span>${summaryOf(trace)}</span></div>
    <dl>
      <dt>Browser</dt>
      <dd>${fields}</dd>
      <dt>Candidates</dt>
      <dd>${candidates.map((rank) => rank.join(' or ')).join(', else ')}</dd>
      ${
        byEditor
          ? html`<dt>ShortcutOverride</dt>
              <dd><strong>${nameOf(overriddenBy)} edits with it</strong></dd>`
          : renderVisits(trace, 'ShortcutOverride')
      }
      ${shortcuts.length ? html`<dt>Shortcuts</dt>` : nothing}
      ${shortcuts.map(({ keys: bound, owner, outcome }) => html`<dd>${bound} of ${nameWithWindow(owner)} ${OUTCOMES[outcome]}</dd>`)}
      ${renderVisits(trace, 'KeyPress')}
      <dt>Default</dt>
      <dd>${defaultPrevented ? 'prevented' : 'left to the browser'}</dd>
    </dl>
  </div>`;
}
