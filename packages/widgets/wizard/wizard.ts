import { type CSSResultGroup, html, nothing, unsafeCSS } from 'lit';
import {
  addPart,
  claimChild,
  flags,
  focusChain,
  icon,
  int,
  isPlacedByCode,
  layOutChildren,
  type Members,
  oneOf,
  type Parent,
  placeChild,
  setCustomState,
  signal,
} from '../../authoring/api.js';
import { type QChildEvent, QEvent, Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { QWidget } from '../../kernel/index.js';
import { type IconSource, QIcon } from '../../theme/index.js';
import { childElements, matchesSelector } from '../../util/dom.js';
import { report, warnOnce, wrong } from '../../util/errors.js';
import type { QAbstractButton } from '../buttons/abstract-button.js';
import { QPushButton } from '../buttons/push-button.js';
import { QDialog } from '../dialogs/dialog.js';
import { QLabel } from '../display/label.js';
import { isWidget } from '../shared/widget-tree.js';
import { WizardButton, WizardOption, WizardPixmap, WizardStyle } from './enums.js';
import { DEFAULT_PROPERTIES, type Field } from './fields.js';
import { WizardButtons } from './wizard-buttons.js';
import { linkOf, type PageHost, QWizardPage } from './wizard-page.js';
import styles from './wizard.scss?inline';

const members = {
  /** All styles look alike. MacStyle shows the background pixmap in place of the watermark. */
  wizardStyle: oneOf(WizardStyle, WizardStyle.ClassicStyle),
  options: flags(WizardOption),
  titleFormat: oneOf(Qt.TextFormat, Qt.TextFormat.AutoText),
  subTitleFormat: oneOf(Qt.TextFormat, Qt.TextFormat.AutoText),
  /** The first page. With -1 it is the one with the lowest id. */
  startId: int(-1),
  /** Setting it goes straight to that page. */
  currentId: int(-1),
  currentIdChanged: signal<[id: number]>(),
  customButtonClicked: signal<[which: number]>(),
  helpRequested: signal(),
  pageAdded: signal<[id: number]>(),
  pageRemoved: signal<[id: number]>(),
};

export interface QWizard extends Members<typeof members> {}

/** A dialog that leads through pages with Back and Next. In HTML, its `<qt-wizard-page>` children are the pages. */
export class QWizard extends QDialog {
  static readonly WizardButton = WizardButton;
  static readonly WizardOption = WizardOption;
  static readonly WizardPixmap = WizardPixmap;
  static readonly WizardStyle = WizardStyle;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    function refresh(this: QWizard): void {
      this.#refresh();
    }
    declareBuiltIn(this, 'QWizard', members, {
      wizardStyle: refresh,
      options: refresh,
      titleFormat: refresh,
      subTitleFormat: refresh,
    });
  }

  readonly #title = this.#addLabel('title');
  readonly #subTitle = this.#addLabel('sub-title');
  readonly #pictures = ['watermark', 'logo', 'banner'].map((name) => this.#addLabel(name));
  readonly #side = this.renderRoot.appendChild(
    Object.assign(document.createElement('div'), { className: 'side-widget' }),
  );
  readonly #buttons = new WizardButtons(this, (which) => this.#onButton(which));
  readonly #pages = new Map<number, QWizardPage>();
  /** The children that have been pages. One that code has removed is not taken up again. */
  readonly #known = new WeakSet<QWizardPage>();
  readonly #initialized = new Set<number>();
  readonly #fields = new Map<string, Field>();
  readonly #defaults = [...DEFAULT_PROPERTIES];
  readonly #pixmaps = new Map<number, QIcon>();
  #history: number[] = [];
  #current = -1;
  #start = -1;
  #sideWidget: QWidget | null = null;
  /** The answer of an async `validatePage()` that is still out. */
  #validation: Promise<boolean> | undefined;
  readonly #host: PageHost = {
    wizard: this,
    addField: (field, page) => this.#addField(field, page),
    refresh: () => this.#refresh(),
  };

  constructor(parent: Parent = null, flags = 0) {
    super(parent, flags);
    layOutChildren(this, () => this.updateGeometry());
    new MutationObserver(() => this.#followChildren()).observe(this, { childList: true });
    this.#refresh();
  }

  get startId(): number {
    return this.#start >= 0 ? this.#start : (this.pageIds()[0] ?? -1);
  }

  set startId(id: number) {
    if (id === -1 || this.page(id) || this.hasAttribute('start-id')) this.#start = id;
    else warnOnce(`QWizard.setStartId(): there is no page ${id}.`);
  }

  get currentId(): number {
    return this.#current;
  }

  set currentId(id: number) {
    if (id === this.#current) return;
    if (!this.page(id)) warnOnce(`QWizard.setCurrentId(): there is no page ${id}.`);
    else this.#whenValid(() => this.#goTo(id));
  }

  /** Returns the page's id, which is higher than any other. */
  addPage(page: QWizardPage): number {
    const id = (this.pageIds().at(-1) ?? -1) + 1;
    this.setPage(id, page);
    return id;
  }

  setPage(id: number, page: QWizardPage): void {
    if (!(page instanceof QWizardPage)) wrong('a QWizardPage', page, 'QWizard.setPage()');
    if (!Number.isInteger(id) || id === -1) wrong('a whole number other than -1 as the id', id, 'QWizard.setPage()');
    if (this.#pages.has(id)) return warnOnce(`QWizard.setPage(): there is a page ${id} already.`);
    if (page.wizard() === this) return warnOnce('QWizard.setPage(): the page is in the wizard already.');
    const link = linkOf(page);
    this.#known.add(page);
    if (page.parentNode !== this) placeChild(this, page);
    claimChild(page);
    // It keeps its room, so that the wizard does not change its size from page to page.
    setCustomState(page, 'stacked', true);
    page.hide();
    this.#pages.set(id, page);
    link.host = this.#host;
    for (const field of link.fields) this.#addField(field, page);
    this.#refresh();
    this.pageAdded.emit(id);
  }

  /** The page stays a hidden child: delete it, or put it elsewhere. */
  removePage(id: number): void {
    const page = this.#pages.get(id);
    if (!page) return;
    if (this.#start === id) this.#start = -1;
    this.pageRemoved.emit(id);
    const isOnlyVisit = id === this.#current && this.#history.length === 1;
    if (isOnlyVisit) this.#reset();
    else if (id === this.#current) this.back();
    const link = linkOf(page);
    // Without a wizard, the page leaves its fields as they are.
    if (link.host === this.#host) link.host = null;
    if (this.#initialized.delete(id)) this.cleanupPage(id);
    this.#history = this.#history.filter((each) => each !== id);
    this.#pages.delete(id);
    for (const field of link.fields) {
      field.detach();
      if (this.#fields.get(field.name) === field) this.#fields.delete(field.name);
    }
    setCustomState(page, 'stacked', false);
    if (isOnlyVisit && this.#pages.size) this.restart();
    this.#refresh();
  }

  page(id: number): QWizardPage | null {
    this.#followChildren();
    return this.#pages.get(id) ?? null;
  }

  pageIds(): number[] {
    this.#followChildren();
    return [...this.#pages.keys()].sort((a, b) => a - b);
  }

  currentPage(): QWizardPage | null {
    return this.#pages.get(this.#current) ?? null;
  }

  /** The way from the first page to the current one. Back takes a page off it. */
  visitedIds(): number[] {
    return [...this.#history];
  }

  hasVisitedPage(id: number): boolean {
    return this.#history.includes(id);
  }

  back(): void {
    if (this.#history.length > 1) this.#goTo(this.#history.at(-2)!);
  }

  next(): void {
    if (this.#current === -1) return;
    this.#whenValid(() => {
      const id = this.nextId();
      if (id === -1) return;
      if (this.hasVisitedPage(id)) warnOnce(`QWizard.next(): page ${id} has been visited already.`);
      else if (!this.page(id)) warnOnce(`QWizard.next(): there is no page ${id}.`);
      else this.#goTo(id);
    });
  }

  restart(): void {
    this.#reset();
    this.#goTo(this.page(this.startId) ? this.startId : -1);
  }

  /** The page that Next leads to, or -1 on the last. By default the current page says. */
  nextId(): number {
    return this.currentPage()?.nextId() ?? -1;
  }

  /** Called on Next and Finish; false stays on the page. By default the current page says. */
  validateCurrentPage(): boolean | Promise<boolean> {
    return this.currentPage()?.validatePage() ?? true;
  }

  /** Called before a page is entered, to fill it in. By default the page does that. */
  initializePage(id: number): void {
    this.#pages.get(id)?.initializePage();
  }

  /** Called when Back leaves a page. By default the page resets itself. */
  cleanupPage(id: number): void {
    this.#pages.get(id)?.cleanupPage();
  }

  /** Rejecting resets the wizard. Accepting first validates the current page. */
  override done(result: number): void {
    if (result !== QDialog.DialogCode.Rejected) return this.#whenValid(() => super.done(result));
    this.#reset();
    super.done(result);
  }

  field(name: string): unknown {
    return this.#field(name)?.value;
  }

  setField(name: string, value: unknown): void {
    const field = this.#field(name);
    if (field) field.value = value;
  }

  /** Says which property and signal `registerField()` takes for the widgets of a class. */
  setDefaultProperty(className: string, property: string, changedSignal: string): void {
    this.#defaults.push([className, property, changedSignal]);
  }

  testOption(option: number): boolean {
    return !!(this.options & option);
  }

  setOption(option: number, on = true): void {
    this.options = on ? this.options | option : this.options & ~option;
  }

  button(which: number): QAbstractButton | null {
    return this.#buttons.get(which);
  }

  /** Destroys the button that was there. */
  setButton(which: number, button: QAbstractButton): void {
    this.#buttons.set(which, button);
    this.#refresh();
  }

  buttonText(which: number): string {
    return this.#buttons.text(which);
  }

  setButtonText(which: number, text: string): void {
    this.#buttons.setText(which, text);
    this.#refresh();
  }

  /** The buttons and stretches in their order, in place of what the options say. */
  setButtonLayout(layout: readonly number[]): void {
    this.#buttons.setLayout(layout);
    this.#refresh();
  }

  pixmap(which: number): QIcon {
    return this.#pixmaps.get(which) ?? new QIcon();
  }

  /** Takes a QPixmap, a URL, or anything else that makes a QIcon. */
  setPixmap(which: number, pixmap: QIcon | IconSource): void {
    this.#pixmaps.set(which, icon().convert(pixmap));
    this.#refresh();
  }

  sideWidget(): QWidget | null {
    return this.#sideWidget?.parentWidget() === this ? this.#sideWidget : null;
  }

  /** Shows a widget beside the pages, and hides the one that was there. */
  setSideWidget(widget: QWidget | null): void {
    if (widget === this.sideWidget()) return;
    if (widget) placeChild(this.#side, widget);
    this.sideWidget()?.hide();
    this.#sideWidget = widget;
    widget?.show();
    this.requestUpdate();
  }

  override setVisible(visible: boolean): void {
    if (visible && #host in this && this.#current === -1) this.restart();
    super.setVisible(visible);
  }

  override event(event: QEvent): boolean {
    if (#host in this && event.type() === QEvent.Type.LanguageChange) this.#refresh();
    // A wizard inside another widget is shown along with that.
    if (#host in this && event.type() === QEvent.Type.Show && this.#current === -1 && this.pageIds().length)
      this.restart();
    return super.event(event);
  }

  override childEvent(event: QChildEvent): void {
    if (!(#host in this) || !event.removed()) return;
    for (const [id, page] of this.#pages) if (page === event.child()) this.removePage(id);
  }

  protected override render(): unknown {
    const [watermark, logo, banner] = this.#pictures;
    const hasHeader = [this.#title, this.#subTitle, logo].some((label) => !label.hidden);
    setCustomState(this, 'extended', this.testOption(WizardOption.ExtendedWatermarkPixmap));
    return html`<div class="frame">
      <div part="side" ?hidden=${watermark.hidden && !this.sideWidget()}>${watermark}${this.#side}</div>
      <div part="header" ?hidden=${!hasHeader}>
        ${banner}
        <div class="titles" aria-live="polite">${this.#title}${this.#subTitle}</div>
        ${logo}
      </div>
      ${this.#buttons.row}
      <div part="page" role="group" aria-label=${this.#title.text || nothing}><slot></slot></div>
    </div>`;
  }

  #addLabel(part: string): QLabel {
    return addPart(this, Object.assign(new QLabel(), { part, wordWrap: part.endsWith('title') }));
  }

  /** Takes in the pages that HTML has given. */
  #followChildren(): void {
    const isNew = (child: Element): child is QWizardPage =>
      child instanceof QWizardPage && !this.#known.has(child) && !isPlacedByCode(child);
    const pages = childElements(this).filter(isNew);
    for (const page of pages) this.#known.add(page);
    for (const page of pages) {
      const id = page.getAttribute('page-id');
      if (id === null) this.addPage(page);
      else this.setPage(Number(id), page);
    }
    if (pages.length && this.visible && this.#current === -1) this.restart();
  }

  #addField(field: Field, page: QWizardPage): void {
    if (this.#fields.get(field.name)?.isAlive) throw new RangeError(`The wizard has a field "${field.name}" already.`);
    field.attach(this.#defaults, linkOf(page).fieldChanged);
    this.#fields.set(field.name, field);
  }

  #field(name: string): Field | undefined {
    const field = this.#fields.get(name);
    if (field?.isAlive) return field;
    warnOnce(`The wizard has no field "${name}".`);
    return undefined;
  }

  #onButton(which: number): void {
    if (which === WizardButton.BackButton) this.back();
    else if (which === WizardButton.CancelButton) this.reject();
    else if (which === WizardButton.HelpButton) this.helpRequested.emit();
    else if (which >= WizardButton.CustomButton1) this.customButtonClicked.emit(which);
    else if (!this.reportValidity()) return;
    else if (which === WizardButton.FinishButton) this.accept();
    else this.next();
  }

  /** An answer that comes after the page has been left is dropped. */
  #whenValid(proceed: () => void): void {
    if (this.#validation) return;
    const answer = this.validateCurrentPage();
    if (!(answer instanceof Promise)) return answer ? proceed() : undefined;
    this.#validation = answer;
    answer
      .catch((error) => (report(error), false))
      .then((isValid) => {
        if (this.#validation !== answer) return;
        this.#validation = undefined;
        if (isValid) proceed();
      })
      .catch(report);
  }

  #reset(): void {
    if (this.#current === -1) return;
    this.currentPage()?.hide();
    const left = [...this.#initialized].filter((id) => !this.hasVisitedPage(id));
    for (const id of [...left, ...this.#history.toReversed()]) this.cleanupPage(id);
    this.#history = [];
    this.#initialized.clear();
    this.#validation = undefined;
    this.#current = -1;
    this.currentIdChanged.emit(-1);
  }

  #goTo(id: number): void {
    // A wizard that stands in a page does not take the focus from the rest of it.
    const oldFocus = this.focusWidget();
    const takesFocus = this.isWindow() || matchesSelector(this, ':focus-within');
    this.#validation = undefined;
    this.currentPage()?.hide();
    while (this.hasVisitedPage(id) && this.#history.at(-1) !== id) {
      const left = this.#history.pop()!;
      if (this.testOption(WizardOption.IndependentPages)) continue;
      this.cleanupPage(left);
      this.#initialized.delete(left);
    }
    this.#current = id;
    const page = this.currentPage();
    if (page && !this.#initialized.has(id)) {
      this.#initialized.add(id);
      this.initializePage(id);
      if (this.#current !== id) return;
    }
    if (page && this.#history.at(-1) !== id) this.#history.push(id);
    page?.show();
    this.#refresh();
    if (takesFocus) this.#focusPage(page, oldFocus);
    this.currentIdChanged.emit(id);
  }

  #focusPage(page: QWizardPage | null, oldFocus: QWidget | null): void {
    const { NextButton, CommitButton, FinishButton } = WizardButton;
    const button = this.button(this.nextId() === -1 ? FinishButton : page?.isCommitPage() ? CommitButton : NextButton)!;
    const isStop = (each: HTMLElement): boolean =>
      !isWidget(each) || (!!(each.focusPolicy & Qt.FocusPolicy.TabFocus) && each.enabled && each.isVisibleTo(page));
    const prefersButton = this.testOption(WizardOption.NoDefaultButton) && button.enabled;
    const target = (page && !prefersButton && focusChain(page).find(isStop)) || button;
    if (isWidget(target)) target.setFocus();
    else target.focus();
    if (!this.testOption(WizardOption.NoDefaultButton)) return;
    for (const each of [NextButton, CommitButton, FinishButton].map((which) => this.button(which)))
      if (each instanceof QPushButton) each.default = each.hasFocus() && each !== oldFocus;
  }

  #refresh(): void {
    const page = this.currentPage();
    const previous = this.#pages.get(this.#history.at(-2)!);
    this.#buttons.update({
      options: this.options,
      isAtStart: this.#history.length < 2,
      canGoBack: !!previous && !previous.isCommitPage(),
      canContinue: !!page && this.nextId() !== -1,
      canFinish: !!page?.isFinalPage(),
      isComplete: !!page?.isComplete(),
      isCommit: !!page?.isCommitPage(),
      pageTexts: page ? linkOf(page).buttonTexts : undefined,
    });
    const subTitle = this.testOption(WizardOption.IgnoreSubTitles) ? '' : (page?.subTitle ?? '');
    Object.assign(this.#title, { textFormat: this.titleFormat, text: page?.title ?? '', hidden: !page?.title });
    Object.assign(this.#subTitle, { textFormat: this.subTitleFormat, text: subTitle, hidden: !subTitle });
    this.#pictures.forEach((label, which) => {
      const isBackground = which === WizardPixmap.WatermarkPixmap && this.wizardStyle === WizardStyle.MacStyle;
      const pixmap = (page ?? this).pixmap(isBackground ? WizardPixmap.BackgroundPixmap : which);
      // The logo and the banner belong to the header of a page that has a subtitle.
      Object.assign(label, {
        pixmap,
        hidden: pixmap.isNull() || (which !== WizardPixmap.WatermarkPixmap && !subTitle),
      });
    });
    this.requestUpdate();
  }
}
