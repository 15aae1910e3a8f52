import {
  type IconShapes,
  type QAction,
  QActionGroup,
  QComboBox,
  QIcon,
  QKeySequence,
  type QMenu,
  QPixmap,
  Qt,
  QTextCharFormat,
  type QTextEdit,
  QTextFormat,
  QToolBar,
  QToolButton,
} from 'cutelit';
import {
  Baseline,
  Highlighter,
  List,
  ListIndentDecrease,
  ListIndentIncrease,
  ListOrdered,
  RemoveFormatting,
  Strikethrough,
  TextAlignCenter,
  TextAlignEnd,
  TextAlignJustify,
  TextAlignStart,
} from 'lucide';
import { addAction } from './actions.js';
import { indent, listKind, setHeading, toggleList } from './format-commands.js';

const Key = QKeySequence.StandardKey;
const { AlignLeft, AlignHCenter, AlignRight, AlignJustify, AlignAbsolute } = Qt.AlignmentFlag;
const { ForegroundBrush, BackgroundBrush } = QTextFormat.Property;

const STYLES = ['Body text', 'Heading 1', 'Heading 2', 'Heading 3'];
const FONTS = { Sans: 'sans-serif', Serif: 'serif', Monospace: 'monospace' };
const SIZES = [8, 9, 10, 11, 12, 14, 16, 18, 24, 32, 48];
/** The size of text that has none, as the style sheet sets it. */
const BODY_SIZE = 11;
/** The sizes of headings, as multiples of it, by their FontSizeAdjustment. */
const SCALES = [1, 1.2, 1.5, 2];
const INKS = {
  Red: '#c92a2a',
  Orange: '#b85c00',
  Green: '#237a35',
  Blue: '#1c5fd4',
  Violet: '#7b3fc9',
  Grey: '#666d76',
};
const MARKERS = { Yellow: '#fff3a3', Green: '#c9f2cd', Blue: '#cfe5ff', Pink: '#ffd6e7' };

/** The controls for the formats of an edit's selection. It puts the same commands in a menu. */
export class FormatBar extends QToolBar {
  readonly #edit: QTextEdit;
  readonly #menu: QMenu;
  /** Each brings one control up to date. */
  readonly #followers: ((format: QTextCharFormat) => void)[] = [];

  constructor(edit: QTextEdit, menu: QMenu) {
    super('Format');
    this.#edit = edit;
    this.#menu = menu;
    this.#addFonts();
    this.#addTraits();
    this.#addColors('Text &Colour', Baseline, ForegroundBrush, INKS);
    this.#addColors('&Highlight', Highlighter, BackgroundBrush, MARKERS);
    this.addAction(
      addAction(menu, 'Clear &Formatting', RemoveFormatting, 'Ctrl+\\', () =>
        edit.setCurrentCharFormat(new QTextCharFormat()),
      ),
    );
    this.#addParagraphs();
    edit.currentCharFormatChanged.connect(() => this.#follow());
    for (const signal of [edit.cursorPositionChanged, edit.textChanged]) signal.connect(() => this.#follow());
    this.#follow();
  }

  #follow(): void {
    const format = this.#edit.currentCharFormat();
    for (const follower of this.#followers) follower(format);
  }

  #merge(change: (format: QTextCharFormat) => void): void {
    const format = new QTextCharFormat();
    change(format);
    this.#edit.mergeCurrentCharFormat(format);
  }

  #separate(): void {
    this.addSeparator();
    this.#menu.addSeparator();
  }

  #addBox(
    name: string,
    items: string[],
    choose: (index: number) => void,
    shown: (format: QTextCharFormat) => string,
  ): QComboBox {
    const box = Object.assign(new QComboBox(), { accessibleName: name, toolTip: name, objectName: name });
    box.addItems(items);
    box.activated.connect((index) => {
      choose(index);
      this.#edit.setFocus();
    });
    this.#followers.push((format) => {
      // What a pasted text brings along may not be in the list.
      box.placeholderText = shown(format);
      box.currentIndex = items.indexOf(box.placeholderText);
    });
    this.addWidget(box);
    return box;
  }

  #addFonts(): void {
    const edit = this.#edit;
    const setStyle = (level: number): void => setHeading(edit.textCursor(), level);
    const styleName = (level: number): string => STYLES[level] ?? `Heading ${level}`;
    this.#addBox('Paragraph style', STYLES, setStyle, () => styleName(edit.textCursor().blockFormat().headingLevel()));
    const styles = this.#menu.addMenu('&Paragraph Style');
    STYLES.forEach((name, level) => addAction(styles, name, '', `Ctrl+Alt+${level}`, () => setStyle(level)));

    const [names, families] = [Object.keys(FONTS), Object.values(FONTS)];
    const fontName = (family: string): string => names[families.indexOf(family || FONTS.Sans)] ?? family;
    const font = this.#addBox(
      'Font',
      names,
      (index) => edit.setFontFamily(families[index]),
      (format) => fontName(format.fontFamily()),
    );
    const sizeOf = (format: QTextCharFormat): number =>
      format.fontPointSize() ||
      Math.round(BODY_SIZE * (SCALES[format.intProperty(QTextFormat.Property.FontSizeAdjustment)] ?? 1));
    const size = this.#addBox(
      'Size',
      SIZES.map(String),
      (index) => edit.setFontPointSize(SIZES[index]),
      (format) => `${sizeOf(format)}`,
    );
    for (const [text, box] of [
      ['Fo&nt…', font],
      ['Si&ze…', size],
    ] as const) {
      addAction(this.#menu, text, '', '', () => {
        box.setFocus();
        box.showPopup();
      });
    }
  }

  #addToggle(
    text: string,
    icon: IconShapes | string,
    keys: Parameters<typeof addAction>[3],
    set: (on: boolean) => void,
    isOn: (format: QTextCharFormat) => boolean,
  ): QAction {
    const action = addAction(this.#menu, text, icon, keys, set);
    action.checkable = true;
    this.#followers.push((format) => (action.checked = isOn(format)));
    this.addAction(action);
    return action;
  }

  #addTraits(): void {
    const edit = this.#edit;
    this.#separate();
    this.#addToggle(
      '&Bold',
      'format-text-bold',
      Key.Bold,
      (on) => edit.setFontWeight(on ? 700 : 400),
      (format) => format.fontWeight() > 500,
    );
    this.#addToggle(
      '&Italic',
      'format-text-italic',
      Key.Italic,
      (on) => edit.setFontItalic(on),
      (format) => format.fontItalic(),
    );
    this.#addToggle(
      '&Underline',
      'format-text-underline',
      Key.Underline,
      (on) => edit.setFontUnderline(on),
      (format) => format.fontUnderline(),
    );
    this.#addToggle(
      '&Strike Out',
      Strikethrough,
      'Ctrl+Shift+X',
      (on) => this.#merge((format) => format.setFontStrikeOut(on)),
      (format) => format.fontStrikeOut(),
    );
  }

  #addColors(title: string, icon: IconShapes, key: number, colors: Record<string, string>): void {
    const menu = this.#menu.addMenu(title);
    const name = title.replace('&', '');
    const isInk = key === ForegroundBrush;
    const choose = (color: string): void =>
      this.#merge((format) => (isInk ? format.setForeground(color) : format.setBackground(color)));
    menu.icon = new QIcon(icon);
    addAction(menu, isInk ? 'Black' : 'None', '', '', () => choose(isInk ? 'black' : 'transparent'));
    for (const [text, color] of Object.entries(colors)) {
      const patch = new QPixmap(16, 16);
      patch.fill(color);
      Object.assign(
        addAction(menu, text, '', '', () => choose(color)),
        { icon: new QIcon(patch), objectName: `${name} ${text}` },
      );
    }
    const button = Object.assign(new QToolButton(), {
      icon: menu.icon,
      accessibleName: name,
      toolTip: name,
      autoRaise: true,
    });
    button.focusPolicy = Qt.FocusPolicy.NoFocus;
    button.popupMode = QToolButton.ToolButtonPopupMode.InstantPopup;
    button.setMenu(menu);
    this.addWidget(button);
  }

  #addParagraphs(): void {
    const edit = this.#edit;
    const group = new QActionGroup(this);
    this.#separate();
    for (const [text, icon, letter, alignment] of [
      ['Align &Left', TextAlignStart, 'L', AlignLeft],
      ['C&entre', TextAlignCenter, 'E', AlignHCenter],
      ['Align &Right', TextAlignEnd, 'R', AlignRight],
      ['&Justify', TextAlignJustify, 'J', AlignJustify],
    ] as const) {
      const isOn = (): boolean =>
        (edit.alignment() & ~AlignAbsolute & Qt.AlignmentFlag.AlignHorizontal_Mask) === alignment;
      group.addAction(this.#addToggle(text, icon, `Ctrl+Shift+${letter}`, () => edit.setAlignment(alignment), isOn));
    }
    this.#separate();
    for (const [text, icon, keys, kind] of [
      ['Bulle&ts', List, 'Ctrl+Shift+B', 'bullets'],
      ['Nu&mbers', ListOrdered, 'Ctrl+Shift+O', 'numbers'],
    ] as const)
      this.#addToggle(
        text,
        icon,
        keys,
        () => toggleList(edit.textCursor(), kind),
        () => listKind(edit.textCursor()) === kind,
      );
    this.addAction(
      addAction(this.#menu, '&Outdent', ListIndentDecrease, 'Ctrl+[', () => indent(edit.textCursor(), -1)),
    );
    this.addAction(addAction(this.#menu, 'In&dent', ListIndentIncrease, 'Ctrl+]', () => indent(edit.textCursor(), 1)));
  }
}
