import { icon, type Members, type Parent, signal, text } from '../../authoring/api.js';
import type { Signal } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QWidget } from '../../kernel/index.js';
import { type IconSource, QIcon } from '../../theme/index.js';
import { wrong } from '../../util/errors.js';
import { isWidget } from '../shared/widget-tree.js';
import { Field } from './fields.js';
import type { QWizard } from './wizard.js';

/** What a page needs of the wizard that it is in. */
export interface PageHost {
  readonly wizard: QWizard;
  addField(field: Field, page: QWizardPage): void;
  refresh(): void;
}

/** What a wizard needs of a page. */
export interface PageLink {
  readonly fields: Field[];
  readonly buttonTexts: Map<number, string>;
  /** Emits `completeChanged` if a field has changed the answer. */
  readonly fieldChanged: () => void;
  host: PageHost | null;
}

export let linkOf: (page: QWizardPage) => PageLink;

const members = {
  title: text(),
  subTitle: text(),
  completeChanged: signal(),
};

export interface QWizardPage extends Members<typeof members> {}

/** One step of a QWizard. */
export class QWizardPage extends QWidget {
  static {
    linkOf = (page) => page.#link;
    function refresh(this: QWizardPage): void {
      this.#link.host?.refresh();
    }
    declareBuiltIn(this, 'QWizardPage', members, { title: refresh, subTitle: refresh });
  }

  readonly #link: PageLink = { fields: [], buttonTexts: new Map(), fieldChanged: () => this.#check(), host: null };
  readonly #pixmaps = new Map<number, QIcon>();
  #isFinal = false;
  #isCommit = false;
  #wasComplete: boolean | undefined;

  constructor(parent: Parent = null) {
    super(parent);
    this.completeChanged.connect(() => {
      this.#wasComplete = this.isComplete();
      this.#link.host?.refresh();
    });
  }

  wizard(): QWizard | null {
    return this.#link.host?.wizard ?? null;
  }

  /** Called before the page is shown by Next or a restart. */
  initializePage(): void {}

  /** Called when Back leaves the page. It gives the page's fields their first values. */
  cleanupPage(): void {
    if (this.#link.host) for (const field of this.#link.fields) if (field.isAlive) field.reset();
  }

  /** Called by Next and Finish, which it can refuse. It may be async: the wizard waits. */
  validatePage(): boolean | Promise<boolean> {
    return true;
  }

  /** Whether Next or Finish is enabled. An override must emit `completeChanged` when its answer changes. */
  isComplete(): boolean {
    return !this.#link.host || this.#link.fields.every((each) => !each.isMandatory || !each.isAlive || each.isFilled);
  }

  /** The id of the page that follows, or -1 for none. By default it is the next higher one. */
  nextId(): number {
    const wizard = this.wizard();
    const ids = wizard?.pageIds() ?? [];
    return ids[ids.findIndex((id) => wizard!.page(id) === this) + 1] ?? -1;
  }

  /**
   * Names a widget's value, for `field()` on any page. A `*` after the name makes it mandatory. The usual input
   * widgets need no `property` and `changed`.
   */
  registerField(name: string, widget: QWidget, property = '', changed: string | Signal<never> = ''): void {
    if (!isWidget(widget)) wrong('a widget', widget, 'QWizardPage.registerField()');
    const field = new Field(text().convert(name), widget, property ?? '', changed ?? '');
    this.#link.host?.addField(field, this);
    this.#link.fields.push(field);
  }

  /** The value of a field that any page of the wizard has registered. */
  field(name: string): unknown {
    return this.wizard()?.field(name);
  }

  setField(name: string, value: unknown): void {
    this.wizard()?.setField(name, value);
  }

  isFinalPage(): boolean {
    const wizard = this.wizard();
    return this.#isFinal || (wizard?.currentPage() === this ? wizard.nextId() : this.nextId()) === -1;
  }

  /** Offers Finish on this page, though others follow. */
  setFinalPage(isFinal: boolean): void {
    this.#isFinal = !!isFinal;
    this.#refreshIfCurrent();
  }

  isCommitPage(): boolean {
    return this.#isCommit;
  }

  /** Commit takes the place of Next, and Back does not return here. */
  setCommitPage(isCommit: boolean): void {
    this.#isCommit = !!isCommit;
    this.#refreshIfCurrent();
  }

  buttonText(which: number): string {
    return this.#link.buttonTexts.get(which) ?? this.wizard()?.buttonText(which) ?? '';
  }

  setButtonText(which: number, caption: string): void {
    this.#link.buttonTexts.set(which, text().convert(caption));
    this.#link.host?.refresh();
  }

  pixmap(which: number): QIcon {
    const own = this.#pixmaps.get(which);
    return own && !own.isNull() ? own : (this.wizard()?.pixmap(which) ?? new QIcon());
  }

  /** Takes a QPixmap, a URL, or anything else that makes a QIcon. */
  setPixmap(which: number, pixmap: QIcon | IconSource): void {
    this.#pixmaps.set(which, icon().convert(pixmap));
    this.#link.host?.refresh();
  }

  #refreshIfCurrent(): void {
    if (this.wizard()?.currentPage() === this) this.#link.host!.refresh();
  }

  #check(): void {
    if (this.isComplete() !== this.#wasComplete) this.completeChanged.emit();
  }
}
