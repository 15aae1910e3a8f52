import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { addPart, flags, type Members, type Parent, property, signal } from '../../authoring/api.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import type { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { translate } from '../../core/translate.js';
import type { QKeyEvent } from '../../dispatch/index.js';
import { QFontDatabase } from '../../paint/font-database.js';
import { QFont, toFont } from '../../paint/font.js';
import { QCheckBox } from '../buttons/check-box.js';
import { familiesFor, indexOfFamily } from '../item-widgets/font-families.js';
import { QListWidget } from '../item-widgets/list-widget.js';
import { QLineEdit } from '../line-edit/line-edit.js';
import { addButtons, addLabel, connectForOneRun } from './chooser.js';
import { QDialog } from './dialog.js';
import styles from './font-dialog.scss?inline';

const FontDialogOption = {
  NoButtons: 1,
  DontUseNativeDialog: 2,
  ScalableFonts: 4,
  NonScalableFonts: 8,
  MonospacedFonts: 16,
  ProportionalFonts: 32,
} as const;

const members = {
  currentFont: property(new QFont(), (font: QFont | string) => toFont(font)),
  options: flags(FontDialogOption),
  currentFontChanged: signal<[font: QFont]>(),
  fontSelected: signal<[font: QFont]>(),
};

const STYLES = ['Regular', 'Bold', 'Italic', 'Bold Italic'];
const LARGEST = 512;

const tr = (text: string): string => translate('QFontDialog', text);

/** A field, and under it the list that its arrow keys work. */
interface Column {
  edit: QLineEdit;
  list: QListWidget;
}

/** The font, and whether the user accepted it. */
type Answer = Promise<[font: QFont, ok: boolean]>;

export interface QFontDialog extends Members<typeof members> {}

/** Asks for a font. What it has no control for, such as the spacing, stays as it was given. */
export class QFontDialog extends QDialog {
  static readonly FontDialogOption = FontDialogOption;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QFontDialog', members, {
      options() {
        this.#buttons.hidden = this.testOption(FontDialogOption.NoButtons);
        this.#listFamilies(this.#font.family());
        this.currentFont = this.#font;
      },
    });
  }

  /** Resolves to the initial font and false if the user cancels. */
  static getFont(parent?: Parent): Answer;
  static getFont(initial: QFont | string, parent?: Parent, title?: string, options?: number): Answer;
  static async getFont(first?: QFont | string | Parent, parent?: Parent, title = '', options = 0): Answer {
    const initial = isFont(first) ? toFont(first) : new QFont();
    const dialog = new QFontDialog(initial, isFont(first) ? parent : first);
    if (title) dialog.windowTitle = title;
    dialog.options = options;
    const ok = !!(await dialog.exec());
    dialog.deleteLater();
    return [ok ? dialog.selectedFont() : initial, ok];
  }

  #font = new QFont();
  #selected = new QFont();
  #families: string[] = [];
  #isShowing = false;
  /** The field whose text is being read, and so must not be rewritten. */
  #typedIn: QLineEdit | undefined;

  readonly #family = this.#addColumn('families', (font, row) => font.setFamily(this.#families[row]));
  readonly #style = this.#addColumn('styles', (font, row) => {
    font.setBold(QFontDatabase.bold('', STYLES[row]));
    font.setItalic(QFontDatabase.italic('', STYLES[row]));
  });
  readonly #size = this.#addColumn('sizes', (font, row) => font.setPointSize(QFontDatabase.standardSizes()[row]));
  readonly #strikeOut = this.#addEffect('Stri&keout', 'setStrikeOut');
  readonly #underline = this.#addEffect('&Underline', 'setUnderline');
  readonly #sample = addPart(this, new QLineEdit('AaBbYyZz'));
  readonly #buttons = addButtons(this);
  readonly #labels = ['&Font', 'Font st&yle', '&Size'].map((text, index) => {
    const { edit, list } = this.#columns()[index];
    list.accessibleName = tr(text).replace('&', '');
    return addLabel(this, tr(text), edit);
  });

  constructor(parent?: Parent);
  constructor(initial: QFont | string, parent?: Parent);
  constructor(first?: QFont | string | Parent, parent?: Parent) {
    super(isFont(first) ? parent : first);
    this.windowTitle = tr('Select Font');
    Object.assign(this.#sample, {
      part: 'sample',
      accessibleName: tr('Sample'),
      alignment: Qt.AlignmentFlag.AlignCenter,
    });
    this.#style.edit.readOnly = true;
    this.#style.list.addItems(STYLES.map(tr));
    this.#size.list.addItems(QFontDatabase.standardSizes().map(String));
    this.#family.edit.textEdited.connect((text) => this.#findFamily(text.trim().toLowerCase()));
    this.#size.edit.textEdited.connect((text) => {
      const size = Number(text.replace(',', '.'));
      if (size >= 1 && size <= LARGEST) this.#edit((font) => font.setPointSizeF(size), this.#size.edit);
    });
    this.currentFont = isFont(first) ? toFont(first) : this.#font;
  }

  get currentFont(): QFont {
    return new QFont(this.#font);
  }
  set currentFont(given: QFont) {
    const [before, font] = [this.#font, new QFont(given)];
    if (indexOfFamily(this.#families, font.family()) < 0) this.#listFamilies(font.family());
    if (indexOfFamily(this.#families, font.family()) < 0 && this.#families.length) font.setFamily(this.#families[0]);
    this.#font = font;
    this.#show();
    if (!before.equals(font)) this.currentFontChanged.emit(this.currentFont);
  }

  /** What the user accepted. It is the default font until then, and after Cancel. */
  selectedFont(): QFont {
    return new QFont(this.#selected);
  }

  setOption(option: number, on = true): void {
    this.options = on ? this.options | option : this.options & ~option;
  }

  testOption(option: number): boolean {
    return !!(this.options & option);
  }

  /** `slot` gets the font if the user accepts this time. */
  override open(slot?: (font: QFont) => unknown): void {
    if (slot) connectForOneRun(this, this.fontSelected, slot);
    super.open();
  }

  override setVisible(visible: boolean): void {
    if (visible && !this.visible) {
      this.#family.edit.setFocus();
      this.#family.edit.selectAll();
    }
    super.setVisible(visible);
    if (visible) for (const { list } of this.#columns()) list.scrollTo(list.currentIndex());
  }

  override done(result: number): void {
    const isAccepted = result === QDialog.DialogCode.Accepted;
    this.#selected = isAccepted ? this.currentFont : new QFont();
    if (isAccepted) this.fontSelected.emit(this.selectedFont());
    super.done(result);
  }

  override eventFilter(watched: QObject, event: QEvent): boolean {
    const column = event.type() === EventType.KeyPress && this.#columns().find(({ edit }) => edit === watched);
    const { Key_Up, Key_Down, Key_PageUp, Key_PageDown } = Qt.Key;
    if (!column || ![Key_Up, Key_Down, Key_PageUp, Key_PageDown].includes((event as QKeyEvent).key() as never))
      return false;
    column.list.keyPressEvent(event as QKeyEvent);
    column.edit.selectAll();
    event.accept();
    return true;
  }

  protected override render(): unknown {
    return html`<div class="dialog">
      <div class="columns">
        ${this.#columns().map(({ edit, list }, index) => html`<div>${this.#labels[index]}${edit}${list}</div>`)}
      </div>
      <div class="effects" role="group" aria-label=${tr('Effects')}>${this.#strikeOut}${this.#underline}</div>
      ${this.#sample}${this.#buttons}
    </div>`;
  }

  #columns(): Column[] {
    return [this.#family, this.#style, this.#size];
  }

  #addColumn(part: string, choose: (font: QFont, row: number) => void): Column {
    const [edit, list] = [addPart(this, new QLineEdit()), addPart(this, new QListWidget())];
    list.part.add(part);
    list.focusPolicy = Qt.FocusPolicy.NoFocus;
    list.currentRowChanged.connect((row) => row < 0 || this.#edit((font) => choose(font, row)));
    list.pressed.connect(() => edit.setFocus());
    edit.installEventFilter(this);
    edit.editingFinished.connect(() => this.#show());
    return { edit, list };
  }

  #addEffect(text: string, setter: 'setStrikeOut' | 'setUnderline'): QCheckBox {
    const box = addPart(this, new QCheckBox(tr(text)));
    box.toggled.connect((checked) => this.#edit((font) => font[setter](checked)));
    return box;
  }

  #edit(change: (font: QFont) => void, typedIn?: QLineEdit): void {
    if (this.#isShowing) return;
    const font = this.currentFont;
    change(font);
    this.#typedIn = typedIn;
    this.currentFont = font;
    this.#typedIn = undefined;
  }

  /** Goes to the first family that starts with the text, or else holds it. An unlisted one needs its whole name. */
  #findFamily(text: string): void {
    const find = (test: 'startsWith' | 'includes'): string | undefined =>
      this.#families.find((each) => each.toLowerCase()[test](text));
    const typed = this.#family.edit.text.trim();
    const family = find('startsWith') ?? find('includes') ?? (QFontDatabase.hasFamily(typed) && typed);
    if (text && family) this.#edit((font) => font.setFamily(family), this.#family.edit);
  }

  #listFamilies(wanted: string): void {
    const { list } = this.#family;
    // The filters are QFontComboBox's, two bits higher.
    this.#families = familiesFor(this.options >> 2, wanted);
    this.#isShowing = true;
    list.clear();
    list.addItems(this.#families);
    this.#families.forEach((family, row) => list.item(row)!.setFont(new QFont(family)));
    this.#isShowing = false;
  }

  #show(): void {
    const font = this.#font;
    const style = QFontDatabase.styleString(font);
    const points = font.pixelSize() > 0 ? font.pixelSize() * 0.75 : font.pointSizeF();
    const show = ({ edit, list }: Column, text: string, row: number): void => {
      if (edit !== this.#typedIn) edit.text = text;
      list.currentRow = row;
    };
    this.#isShowing = true;
    show(this.#family, font.family(), indexOfFamily(this.#families, font.family()));
    show(this.#style, tr(style), STYLES.indexOf(style));
    show(this.#size, `${points}`, QFontDatabase.standardSizes().indexOf(points));
    this.#strikeOut.checked = font.strikeOut();
    this.#underline.checked = font.underline();
    this.#sample.setFont(font);
    this.#isShowing = false;
    markChanged(this);
  }
}

function isFont(value: unknown): value is QFont | string {
  return typeof value === 'string' || value instanceof QFont;
}
