import { flags, type Members, type Parent, property, signal } from '../../authoring/api.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import { QFont, toFont } from '../../paint/font.js';
import { QComboBox } from './combo-box.js';
import { familiesFor, FontFilter, indexOfFamily } from './font-families.js';

const members = {
  /** Choosing an item changes only its family. */
  currentFont: property(new QFont(), (font: QFont | string) => toFont(font)),
  fontFilters: flags(FontFilter),
  currentFontChanged: signal<[font: QFont]>(),
};

export interface QFontComboBox extends Members<typeof members> {}

/** A combo box of font families, each shown in its own face. */
export class QFontComboBox extends QComboBox {
  static readonly FontFilter = FontFilter;

  static {
    declareBuiltIn(this, 'QFontComboBox', members, {
      fontFilters() {
        this.#change(this.#font, true);
      },
    });
  }

  #font = new QFont();
  #families: string[] = [];
  #isFollowing = false;
  readonly #displayFonts = new Map<string, QFont>();

  constructor(parent?: Parent) {
    super(parent);
    this.editable = true;
    this.insertPolicy = QComboBox.InsertPolicy.NoInsert;
    this.#change(this.#font, true);
    this.currentIndexChanged.connect(() => this.#isFollowing || this.#change(this.currentFont));
  }

  get currentFont(): QFont {
    // The item has the last word, since it may have changed while the signals were blocked.
    const font = new QFont(this.#font);
    const family = this.itemText(this.currentIndex);
    if (family && family !== font.family()) font.setFamily(family);
    return font;
  }
  set currentFont(font: QFont) {
    this.#change(font);
  }

  /** The font in which the list shows a family, if that is not the family itself. */
  displayFont(family: string): QFont | null {
    return this.#displayFonts.has(family) ? new QFont(this.#displayFonts.get(family)) : null;
  }

  setDisplayFont(family: string, font: QFont | string): void {
    this.#displayFonts.set(family, toFont(font));
    this.setItemData(this.findText(family), this.displayFont(family), Qt.ItemDataRole.FontRole);
  }

  #change(font: QFont, refills = false): void {
    const before = this.#font;
    this.#isFollowing = true;
    if (refills || indexOfFamily(this.#families, font.family()) < 0) this.#fill(font.family());
    this.#font = new QFont(font);
    this.currentIndex = Math.max(0, indexOfFamily(this.#families, font.family()));
    this.#isFollowing = false;
    this.#font = this.currentFont;
    markChanged(this);
    if (!before.equals(this.#font)) this.currentFontChanged.emit(this.currentFont);
  }

  /** The items change silently, so that no slot sees a family that nobody chose. */
  #fill(wanted: string): void {
    const wasBlocked = this.blockSignals(true);
    this.clear();
    this.addItems((this.#families = familiesFor(this.fontFilters, wanted)));
    this.#families.forEach((family, row) =>
      this.setItemData(row, this.displayFont(family) ?? new QFont(family), Qt.ItemDataRole.FontRole),
    );
    this.currentIndex = -1;
    this.blockSignals(wasBlocked);
  }
}
