import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { addPart, flags, type Members, type Parent, property, signal } from '../../authoring/api.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import { translate } from '../../core/translate.js';
import { type ColorLike, QColor, toColor } from '../../paint/color.js';
import { wrong } from '../../util/errors.js';
import { QPushButton } from '../buttons/push-button.js';
import type { QLabel } from '../display/label.js';
import { QSpinBox } from '../inputs/spin-box.js';
import { QLineEdit } from '../line-edit/line-edit.js';
import { addButtons, addLabel, connectForOneRun } from './chooser.js';
import styles from './color-dialog.scss?inline';
import { ColorPad, type PadAxis } from './color-pad.js';
import { ColorWell } from './color-well.js';
import { QDialog } from './dialog.js';

const ColorDialogOption = { ShowAlphaChannel: 1, NoButtons: 2, DontUseNativeDialog: 4, NoEyeDropperButton: 8 } as const;

const members = {
  currentColor: property(new QColor(255, 255, 255), (color: ColorLike) => toColor(color)),
  options: flags(ColorDialogOption),
  currentColorChanged: signal<[color: QColor]>(),
  colorSelected: signal<[color: QColor]>(),
};

const standardColors = Array.from({ length: 48 }, (_, index) => {
  const [green, red, blue] = [Math.floor(index / 12), Math.floor(index / 3) % 4, index % 3];
  return new QColor(85 * red, 85 * green, Math.floor(127.5 * blue));
});
const customColors = Array.from({ length: 16 }, () => new QColor(255, 255, 255));

const FIELDS = ['Hu&e:', '&Sat:', '&Val:', '&Red:', '&Green:', 'Bl&ue:', 'A&lpha channel:'];
const ALPHA = 6;

const tr = (text: string): string => translate('QColorDialog', text);

type EyeDropper = new () => { open(): Promise<{ sRGBHex: string }> };
const eyeDropper = (): EyeDropper | undefined => (globalThis as { EyeDropper?: EyeDropper }).EyeDropper;

function store(colors: QColor[], index: number, color: ColorLike): void {
  if (!colors[index]) wrong(`an index from 0 to ${colors.length - 1}`, index, 'QColorDialog');
  colors[index] = new QColor(toColor(color).name());
}

export interface QColorDialog extends Members<typeof members> {}

/** Asks for a colour. */
export class QColorDialog extends QDialog {
  static readonly ColorDialogOption = ColorDialogOption;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QColorDialog', members, {
      options() {
        this.#applyOptions();
      },
    });
  }

  /** Resolves to an invalid colour if the user cancels. */
  static async getColor(initial: ColorLike = 'white', parent: Parent = null, title = '', options = 0): Promise<QColor> {
    const color = toColor(initial, 'getColor()');
    const dialog = new QColorDialog(parent);
    if (title) dialog.windowTitle = title;
    dialog.options = options;
    dialog.currentColor = color;
    await dialog.exec();
    dialog.deleteLater();
    return dialog.selectedColor();
  }

  /** All colour dialogs share the custom colours, until the page is left. */
  static customCount(): number {
    return customColors.length;
  }
  /** One of the user's own swatches, which all colour dialogs share. */
  static customColor(index: number): QColor {
    return new QColor(customColors[index] ?? 'white');
  }
  static setCustomColor(index: number, color: ColorLike): void {
    store(customColors, index, color);
  }
  /** One of the basic swatches, which all colour dialogs share. */
  static standardColor(index: number): QColor {
    return new QColor(standardColors[index] ?? 'white');
  }
  static setStandardColor(index: number, color: ColorLike): void {
    store(standardColors, index, color);
  }

  #color = new QColor(255, 255, 255);
  /** Kept beside the colour, since a grey has no hue and black no saturation. */
  #hsv = [0, 0, 255];
  /** It counts only while its field shows. */
  #alpha = 255;
  #selected = new QColor();
  #atStart = this.#color;

  readonly #basic = this.#addWell('basic-colors', standardColors);
  readonly #screen = this.#addButton('&Pick Screen Color', () => this.#pickFromScreen());
  readonly #custom = this.#addWell('custom-colors', customColors);
  readonly #add = this.#addButton('&Add to Custom Colors', () => this.#addCustom());
  readonly #pads = [
    new ColorPad('shades', [this.#axis('Saturation', 1), this.#axis('Value', 2)], (values) =>
      this.#setHsv([this.#hsv[0], ...values]),
    ),
    new ColorPad('hues', [this.#axis('Hue', 0)], ([hue]) => this.#setHsv(this.#hsv.with(0, hue))),
    new ColorPad('opacities', [this.#axis('Opacity', ALPHA)], ([alpha]) => this.#setField(ALPHA, alpha)),
  ].map((pad) => addPart(this, pad));
  readonly #fields = FIELDS.map((_, index) => {
    const box = addPart(this, new QSpinBox());
    box.maximum = index ? 255 : 359;
    box.wrapping = !index;
    box.valueChanged.connect((value) => this.#setField(index, value));
    return box;
  });
  readonly #name = addPart(this, new QLineEdit());
  readonly #buttons = addButtons(this);
  readonly #labels = FIELDS.map((text, index) => addLabel(this, tr(text), this.#fields[index]));
  readonly #captions: QLabel[] = [
    addLabel(this, tr('&Basic colors'), this.#basic),
    addLabel(this, tr('&Custom colors'), this.#custom),
    addLabel(this, tr('&HTML:'), this.#name),
  ];

  constructor(parent?: Parent);
  constructor(initial: ColorLike, parent?: Parent);
  constructor(first?: ColorLike | Parent, parent?: Parent) {
    const hasColor = typeof first === 'string' || first instanceof QColor;
    super(hasColor ? parent : first);
    this.windowTitle = tr('Select Color');
    this.#name.textEdited.connect((text) => this.#readName(text));
    this.#name.editingFinished.connect(() => (this.#name.text = this.#color.name()));
    this.#applyOptions();
    this.#show();
    if (hasColor) this.currentColor = toColor(first);
  }

  get currentColor(): QColor {
    return new QColor(this.#color);
  }
  set currentColor(color: QColor) {
    this.#setRgb(color);
    this.#setField(ALPHA, color.alpha());
  }

  /** What the user accepted. It is invalid until then, and after Cancel. */
  selectedColor(): QColor {
    return new QColor(this.#selected);
  }

  setOption(option: number, on = true): void {
    this.options = on ? this.options | option : this.options & ~option;
  }

  testOption(option: number): boolean {
    return !!(this.options & option);
  }

  /** `slot` gets the colour if the user accepts this time. */
  override open(slot?: (color: QColor) => unknown): void {
    if (slot) connectForOneRun(this, this.colorSelected, slot);
    super.open();
  }

  override setVisible(visible: boolean): void {
    if (visible && !this.visible) {
      this.#selected = new QColor();
      // An alpha that was set before its option shows in the field, so it must count.
      if (this.testOption(ColorDialogOption.ShowAlphaChannel)) this.#take(this.#color);
      this.#atStart = this.#color;
      const index = standardColors.findIndex((color) => color.rgb() === this.#color.rgb());
      this.#basic.setCurrentIndex(Math.max(0, index));
      this.#show();
    }
    super.setVisible(visible);
  }

  override done(result: number): void {
    this.#selected = result === QDialog.DialogCode.Accepted ? this.currentColor : new QColor();
    if (this.#selected.isValid()) this.colorSelected.emit(this.selectedColor());
    super.done(result);
  }

  protected override render(): unknown {
    const [basic, custom, name] = this.#captions;
    const colors = `--hue: ${this.#hsv[0]}; --solid: ${this.#color.name()}; --new: ${this.#color}; --old: ${this.#atStart}`;
    const field = (index: number): unknown => html`${this.#labels[index]}${this.#fields[index]}`;
    return html`<div class="dialog" .style=${colors}>
      <div class="swatches">${basic}${this.#basic}${this.#screen}<span></span>${custom}${this.#custom}${this.#add}</div>
      <div class="mixer">
        ${this.#pads[0]}
        <div class="strips">
          <span part="preview" title=${tr('The color at the start, and the new one')}></span>
          <div>${this.#pads.slice(1)}</div>
        </div>
        <div class="fields">
          <div>${[0, 1, 2].map(field)}${name}${this.#name}</div>
          <div>${[3, 4, 5, ALPHA].map(field)}</div>
        </div>
      </div>
      ${this.#buttons}
    </div>`;
  }

  #addWell(part: string, colors: QColor[]): ColorWell {
    const pick = (color: QColor): void => this.#setRgb(color);
    return addPart(this, new ColorWell(part, colors, () => this.#color, pick));
  }

  #addButton(text: string, slot: () => unknown): QPushButton {
    const button = addPart(this, new QPushButton(tr(text)));
    button.clicked.connect(slot);
    return button;
  }

  #axis(name: string, field: number): PadAxis {
    return { name: tr(name), most: field ? 255 : 359, get: () => this.#numbers()[field] };
  }

  /** In the order of the fields. */
  #numbers(): number[] {
    return [...this.#hsv, ...this.#color.getRgb().with(3, this.#alpha)];
  }

  #applyOptions(): void {
    const hasAlpha = this.testOption(ColorDialogOption.ShowAlphaChannel);
    for (const each of [this.#pads[2], this.#fields[ALPHA], this.#labels[ALPHA]]) each.hidden = !hasAlpha;
    this.#buttons.hidden = this.testOption(ColorDialogOption.NoButtons);
    this.#screen.hidden = !eyeDropper() || this.testOption(ColorDialogOption.NoEyeDropperButton);
  }

  #setField(index: number, value: number): void {
    const [hue, saturation, brightness, red, green, blue, alpha] = this.#numbers().with(index, value);
    if (index < 3) this.#setHsv([hue, saturation, brightness]);
    else if (index < ALPHA) this.#setRgb(new QColor(red, green, blue));
    else if (alpha !== this.#alpha) this.#take(this.#color, alpha);
  }

  #setHsv(hsv: number[]): void {
    this.#hsv = hsv;
    this.#take(QColor.fromHsv(hsv[0], hsv[1], hsv[2]));
  }

  #setRgb(color: QColor): void {
    const [hue, saturation, value] = color.getHsv();
    if (color.rgb() !== this.#color.rgb()) this.#hsv = [hue < 0 ? this.#hsv[0] : hue, saturation, value];
    this.#take(color);
  }

  #take(color: QColor, alpha = this.#alpha): void {
    const before = this.#color;
    this.#alpha = alpha;
    if (!this.testOption(ColorDialogOption.ShowAlphaChannel)) alpha = 255;
    this.#color = new QColor(color.red(), color.green(), color.blue(), alpha);
    this.#show();
    if (!before.equals(this.#color)) this.currentColorChanged.emit(this.currentColor);
  }

  #show(): void {
    this.#numbers().forEach((value, index) => {
      const box = this.#fields[index];
      box.blockSignals(true);
      if (box.value !== value) box.value = value;
      box.blockSignals(false);
    });
    const isTyped = this.#name.hasFocus() && readColor(this.#name.text).name() === this.#color.name();
    if (!isTyped) this.#name.text = this.#color.name();
    for (const each of [...this.#pads, this.#basic, this.#custom]) each.requestUpdate();
    markChanged(this);
  }

  #readName(text: string): void {
    const color = readColor(text);
    if (color.isValid()) this.#setRgb(color);
  }

  #addCustom(): void {
    const index = this.#custom.currentIndex();
    QColorDialog.setCustomColor(index, this.#color.name());
    this.#custom.setCurrentIndex(index + 1);
  }

  #pickFromScreen(): void {
    new (eyeDropper()!)().open().then(
      ({ sRGBHex }) => this.#readName(sRGBHex),
      // The user has cancelled.
      () => {},
    );
  }
}

/** Takes a colour's name too, and digits without their `#`. */
function readColor(text: string): QColor {
  return QColor.fromString(text.trim().replace(/^(?=[\da-f]+$)/i, '#'));
}
