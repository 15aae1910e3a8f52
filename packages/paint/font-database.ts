import { optionalClasses } from '../util/optional-classes.js';
import { resolveResource } from '../util/resources.js';
import { QFont, toFont } from './font.js';
import { textStyleOf } from './text-measure.js';

const GENERIC = ['system-ui', 'sans-serif', 'serif', 'monospace', 'cursive', 'fantasy'];
/** A page may not list the installed fonts, but it can try these. */
const COMMON =
  'Arial,Arial Black,Avenir,Baskerville,Calibri,Cambria,Candara,Cantarell,Cascadia Code,Comic Sans MS,Consolas,Courier,Courier New,DejaVu Sans,DejaVu Sans Mono,DejaVu Serif,Fira Code,Fira Sans,Futura,Garamond,Georgia,Gill Sans,Helvetica,Helvetica Neue,Impact,Inter,Liberation Mono,Liberation Sans,Liberation Serif,Lucida Console,Lucida Grande,Menlo,Monaco,Noto Sans,Noto Sans Mono,Noto Serif,Open Sans,Optima,Palatino,Palatino Linotype,Roboto,Roboto Mono,Segoe UI,Tahoma,Times,Times New Roman,Trebuchet MS,Ubuntu,Ubuntu Mono,Verdana';
const STYLES = ['Regular', 'Bold', 'Italic', 'Bold Italic'];
const SystemFont = { GeneralFont: 0, FixedFont: 1, TitleFont: 2, SmallestReadableFont: 3 } as const;

const added: (FontFace | undefined)[] = [];

function pageFamilies(): string[] {
  return Array.from(document.fonts as unknown as Iterable<FontFace>, (face) => face.family.replace(/^"|"$/g, ''));
}

function widthIn(families: string[], text: string): number {
  return textStyleOf(new QFont(families, 54)).width(text);
}

/** A family is there if it changes the width of a text from that in some fallback. */
function isAvailable(family: string): boolean {
  const sample = 'mmmwwwlli10O&Q';
  return (
    GENERIC.includes(family.toLowerCase()) ||
    ['serif', 'monospace'].some((fallback) => widthIn([family, fallback], sample) !== widthIn([fallback], sample))
  );
}

/** The font that the browser uses for a QFont. */
export class QFontInfo {
  readonly #font: QFont;

  constructor(font: QFont | QFontInfo | string) {
    this.#font = font instanceof QFontInfo ? font.#font : toFont(font);
  }

  /** The first of the font's families that is there, or else the generic one that stands in. */
  family(): string {
    return this.#font.families().find(isAvailable) ?? toFont(this.#font.toCss()).families().at(-1)!;
  }

  /** Whether the browser has the family that was asked for. */
  exactMatch(): boolean {
    return isAvailable(this.#font.family());
  }

  fixedPitch(): boolean {
    return QFontDatabase.isFixedPitch(this.family());
  }

  pixelSize(): number {
    return Math.round(textStyleOf(this.#font).pixels);
  }

  pointSize(): number {
    return Math.round(this.pointSizeF());
  }

  pointSizeF(): number {
    return textStyleOf(this.#font).pixels * 0.75;
  }

  weight(): number {
    return this.#font.weight();
  }

  bold(): boolean {
    return this.#font.bold();
  }

  italic(): boolean {
    return this.#font.italic();
  }

  style(): number {
    return this.#font.style();
  }

  styleHint(): number {
    return this.#font.styleHint();
  }

  styleName(): string {
    return QFontDatabase.styleString(this.#font);
  }
}

/** The fonts that a page can use. */
export class QFontDatabase {
  static readonly SystemFont = SystemFont;

  /** The generic families, the page's web fonts, and those of fifty common ones that are installed. */
  static families(): string[] {
    return [...new Set([...GENERIC, ...pageFamilies(), ...COMMON.split(',').filter(isAvailable)])].sort((a, b) =>
      a.localeCompare(b),
    );
  }

  static hasFamily(family: string): boolean {
    return pageFamilies().includes(family) || isAvailable(family);
  }

  static systemFont(type: number): QFont {
    const font = new QFont();
    if (type === SystemFont.FixedFont) {
      font.setFamily('monospace');
      font.setStyleHint(QFont.StyleHint.Monospace);
    } else if (type === SystemFont.TitleFont) font.setBold(true);
    else if (type === SystemFont.SmallestReadableFont) font.setPointSize(8);
    return font;
  }

  static standardSizes(): number[] {
    return [6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 24, 26, 28, 36, 48, 72];
  }

  static pointSizes(family: string, _style = ''): number[] {
    return QFontDatabase.hasFamily(family) ? QFontDatabase.standardSizes() : [];
  }

  static smoothSizes(family: string, style = ''): number[] {
    return QFontDatabase.pointSizes(family, style);
  }

  /** The browser makes up those that a family lacks. */
  static styles(family: string): string[] {
    return QFontDatabase.hasFamily(family) ? [...STYLES] : [];
  }

  static styleString(font: QFont | QFontInfo): string {
    return STYLES[+font.bold() + 2 * +font.italic()]!;
  }

  static font(family: string, style: string, pointSize: number): QFont {
    return new QFont(family, pointSize, QFontDatabase.weight(family, style), QFontDatabase.italic(family, style));
  }

  static bold(_family: string, style: string): boolean {
    return /bold/i.test(style);
  }

  static italic(_family: string, style: string): boolean {
    return /italic|oblique/i.test(style);
  }

  static weight(family: string, style: string): number {
    return QFontDatabase.bold(family, style) ? QFont.Weight.Bold : QFont.Weight.Normal;
  }

  static isFixedPitch(family: string, _style = ''): boolean {
    return widthIn([family], 'iii') === widthIn([family], 'WWW');
  }

  static isScalable(family: string, _style = ''): boolean {
    return QFontDatabase.hasFamily(family);
  }

  static isSmoothlyScalable(family: string, _style = ''): boolean {
    return QFontDatabase.hasFamily(family);
  }

  /** Gives the font's id, or -1 if it does not load. Without `family`, the file's name serves as that. */
  static async addApplicationFont(url: string, family = /([^/]*?)(\.\w+)?([?#].*)?$/.exec(url)![1]!): Promise<number> {
    return add(family, `url(${JSON.stringify(resolveResource(url))})`);
  }

  static async addApplicationFontFromData(
    data: BufferSource,
    family = `Application font ${added.length}`,
  ): Promise<number> {
    return add(family, data);
  }

  static applicationFontFamilies(id: number): string[] {
    return added[id] ? [added[id].family.replace(/^"|"$/g, '')] : [];
  }

  static removeApplicationFont(id: number): boolean {
    const face = added[id];
    if (!face) return false;
    added[id] = undefined;
    fonts().delete(face);
    announce();
    return true;
  }

  static removeAllApplicationFonts(): boolean {
    return added.map((_, id) => QFontDatabase.removeApplicationFont(id)).includes(true);
  }
}

function fonts(): Set<FontFace> {
  return document.fonts as unknown as Set<FontFace>;
}

/** The browser is silent about a font that comes from memory, or goes. Measures and painted widgets listen for this. */
function announce(): void {
  document.fonts.dispatchEvent(new Event('loadingdone'));
}

async function add(family: string, source: string | BufferSource): Promise<number> {
  const id = added.push(undefined) - 1;
  const face = await new FontFace(family, source).load().catch(() => undefined);
  if (!face) return -1;
  fonts().add((added[id] = face));
  announce();
  return id;
}

declare module '../util/optional-classes.js' {
  interface OptionalClasses {
    QFontInfo: typeof QFontInfo;
  }
}

optionalClasses.QFontInfo = QFontInfo;
