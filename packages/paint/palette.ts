import { Value } from '../core/value.js';
import { wrong } from '../util/errors.js';
import { optionalClasses } from '../util/optional-classes.js';
import type { ValueOf } from '../util/types.js';
import { type BrushLike, QBrush, toBrush } from './brush.js';
import { ColorRole } from './color-roles.js';
import { type ColorLike, QColor, toColor } from './color.js';
import { themeColorsAt } from './theme-colors.js';

const ColorGroup = { Active: 0, Normal: 0, Disabled: 1, Inactive: 2, NColorGroups: 3, Current: 4, All: 5 } as const;
type ColorGroup = ValueOf<typeof ColorGroup>;

const GROUPS = [ColorGroup.Active, ColorGroup.Disabled, ColorGroup.Inactive];
const ROLE_COUNT = ColorRole.NColorRoles;

/** By role: the token that it sets, then those that it falls back on, and last its colour under forced colours. */
const TOKENS = [
  'window-text text CanvasText',
  'button ButtonFace',
  'light popup Canvas',
  'divider ButtonBorder',
  'strong-border ButtonBorder',
  'border ButtonBorder',
  'base-text text FieldText',
  'bright-text accent-text HighlightText',
  'button-text text ButtonText',
  'base Field',
  'window Canvas',
  'dark-shadow muted-text CanvasText',
  'accent Highlight',
  'accent-text HighlightText',
  'link LinkText',
  'visited-link link VisitedText',
  'alternate-base Field',
  'no-role text CanvasText',
  'tool-tip-base popup Canvas',
  'tool-tip-text text CanvasText',
  'placeholder-text muted-text GrayText',
  'accent Highlight',
].map((row) => row.split(' '));

/** The roles that fade in the disabled group, as the built-in widgets do. */
const FADING: number[] = [
  ColorRole.WindowText,
  ColorRole.Text,
  ColorRole.ButtonText,
  ColorRole.PlaceholderText,
  ColorRole.Highlight,
  ColorRole.Accent,
];
const DISABLED_OPACITY = 0.45;

/** Brushes by `group * ROLE_COUNT + role`. Those that are not set are holes. The brushes are never changed. */
type Brushes = QBrush[];

function blend(top: QColor, bottom: QColor, share: number): QColor {
  const [red, green, blue] = top.getRgb().map((each, i) => Math.trunc(each * share + bottom.getRgb()[i] * (1 - share)));
  return new QColor(red, green, blue, top.alpha());
}

/** Looks colours up only when they are asked for, since a paint event needs few. */
function themeAt(element: Element | null): (slot: number) => QBrush {
  let colorOf: ReturnType<typeof themeColorsAt> | undefined;
  const color = (role: number): QColor =>
    (colorOf ??= themeColorsAt(element))(TOKENS[role].slice(0, -1), TOKENS[role].at(-1)!);
  return (slot) => {
    const role = slot % ROLE_COUNT;
    const fades = Math.floor(slot / ROLE_COUNT) === ColorGroup.Disabled && FADING.includes(role);
    return new QBrush(fades ? blend(color(role), color(ColorRole.Window), DISABLED_OPACITY) : color(role));
  };
}

/** What widgets need of palettes. They reach it through `optionalClass()`, so that other pages do not load it. */
interface PaletteTools {
  type: typeof QPalette;
  /** A palette that has `own`'s brushes set, and reads the others from `inherited` and then from the theme. */
  resolveAt(element: Element | null, own?: QPalette, inherited?: QPalette): QPalette;
  /** The brushes that are set in a group, as declarations of tokens. */
  toCss(palette: QPalette, group: ColorGroup): string;
  /** The same for palettes that have the same brushes set. */
  keyOf(palette: QPalette): string;
}

declare module '../util/optional-classes.js' {
  interface OptionalClasses {
    QPalette: PaletteTools;
  }
}

export let paletteTools: PaletteTools;

/** The colours of a widget, by role and by the widget's state. What is not set is inherited, or else the theme's. */
export class QPalette extends Value {
  static readonly ColorRole = ColorRole;
  /** A palette has colours for the active window, for other windows, and for disabled widgets. */
  static readonly ColorGroup = ColorGroup;

  static {
    optionalClasses.QPalette = paletteTools = {
      type: this,
      resolveAt(element, own, inherited) {
        const palette = new QPalette(own);
        const theme = themeAt(element);
        palette.#fallback = (slot) => (inherited && inherited.#own[slot]) ?? theme(slot);
        return palette;
      },
      toCss(palette, group) {
        const brushes = palette.#own.slice(group * ROLE_COUNT, (group + 1) * ROLE_COUNT);
        const declare = (token: string, role: number): string =>
          brushes[role] ? `--qt-${token}:${String(brushes[role])};` : '';
        return (
          TOKENS.map(([token], role) => declare(token, role)).join('') +
          declare('selection', ColorRole.Highlight) +
          declare('selected-text', ColorRole.HighlightedText)
        );
      },
      keyOf: (palette) => palette.#own.map((brush) => `${brush.style()} ${String(brush)}`).join(),
    };
  }

  #own: Brushes = [];
  #fallback = themeAt(null);
  #group: ColorGroup = ColorGroup.Active;

  /** With colours, the other roles are worked out from them. */
  constructor(button?: QPalette | ColorLike, window?: ColorLike) {
    super();
    if (button instanceof QPalette) {
      [this.#own, this.#fallback, this.#group] = [button.#own.slice(), button.#fallback, button.#group];
    } else if (button !== undefined) {
      this.#derive(toColor(button, 'QPalette'), window === undefined ? undefined : toColor(window, 'QPalette'));
    }
  }

  /** The group that is read where none is named. */
  currentColorGroup(): ColorGroup {
    return this.#group;
  }

  setCurrentColorGroup(group: ColorGroup): void {
    this.#group = Math.floor(this.#slot(group, 0) / ROLE_COUNT) as ColorGroup;
  }

  brush(...which: [role: ColorRole] | [group: ColorGroup, role: ColorRole]): QBrush {
    const slot = which.length > 1 ? this.#slot(which[0], which[1]!) : this.#slot(this.#group, which[0]);
    return new QBrush(this.#own[slot] ?? this.#fallback(slot));
  }

  color(...which: [role: ColorRole] | [group: ColorGroup, role: ColorRole]): QColor {
    return this.brush(...which).color();
  }

  /** Without a group it sets all three. */
  setBrush(
    ...args: [role: ColorRole, brush: BrushLike] | [group: ColorGroup, role: ColorRole, brush: BrushLike]
  ): void {
    const [group, role, brush] = args.length === 3 ? args : [ColorGroup.All, ...args];
    const copy = new QBrush(toBrush(brush, 'QPalette'));
    for (const each of group === ColorGroup.All ? GROUPS : [group]) this.#own[this.#slot(each, role)] = copy;
  }

  setColor(
    ...args: [role: ColorRole, color: ColorLike] | [group: ColorGroup, role: ColorRole, color: ColorLike]
  ): void {
    this.setBrush(...args);
  }

  /** Sets a group's main roles, and those that follow from them. */
  setColorGroup(
    group: ColorGroup,
    ...brushes: [
      windowText: BrushLike,
      button: BrushLike,
      light: BrushLike,
      dark: BrushLike,
      mid: BrushLike,
      text: BrushLike,
      brightText: BrushLike,
      base: BrushLike,
      window: BrushLike,
    ]
  ): void {
    const [WindowText, Button, Light, Dark, Mid, Text, BrightText, Base, Window] = brushes.map((each) => toBrush(each));
    const roles = {
      ...{ WindowText, Button, Light, Dark, Mid, Text, BrightText, Base, Window, ButtonText: Text },
      Midlight: blend(Button.color(), Light.color(), 0.5),
      AlternateBase: blend(Base.color(), Button.color(), 0.5),
      Shadow: '#000000',
      ToolTipBase: '#ffffdc',
      ToolTipText: '#000000',
    };
    for (const [name, brush] of Object.entries(roles)) this.setBrush(group, ColorRole[name as 'Text'], brush);
  }

  isBrushSet(group: ColorGroup, role: ColorRole): boolean {
    return this.#slot(group, role) in this.#own;
  }

  isEqual(first: ColorGroup, second: ColorGroup): boolean {
    return TOKENS.every((_, role) => this.brush(first, role as 0).equals(this.brush(second, role as 0)));
  }

  equals(other: QPalette): boolean {
    return GROUPS.every((group) =>
      TOKENS.every((_, role) => this.brush(group, role as 0).equals(other.brush(group, role as 0))),
    );
  }

  /** This palette, with what it leaves unset taken from another. */
  resolve(other: QPalette): QPalette {
    if (!(other instanceof QPalette)) wrong('a QPalette', other, 'resolve()');
    const palette = new QPalette(other);
    Object.assign(palette.#own, this.#own);
    palette.#group = this.#group;
    return palette;
  }

  windowText(): QBrush {
    return this.brush(ColorRole.WindowText);
  }

  button(): QBrush {
    return this.brush(ColorRole.Button);
  }

  light(): QBrush {
    return this.brush(ColorRole.Light);
  }

  midlight(): QBrush {
    return this.brush(ColorRole.Midlight);
  }

  dark(): QBrush {
    return this.brush(ColorRole.Dark);
  }

  mid(): QBrush {
    return this.brush(ColorRole.Mid);
  }

  text(): QBrush {
    return this.brush(ColorRole.Text);
  }

  brightText(): QBrush {
    return this.brush(ColorRole.BrightText);
  }

  buttonText(): QBrush {
    return this.brush(ColorRole.ButtonText);
  }

  base(): QBrush {
    return this.brush(ColorRole.Base);
  }

  window(): QBrush {
    return this.brush(ColorRole.Window);
  }

  shadow(): QBrush {
    return this.brush(ColorRole.Shadow);
  }

  highlight(): QBrush {
    return this.brush(ColorRole.Highlight);
  }

  highlightedText(): QBrush {
    return this.brush(ColorRole.HighlightedText);
  }

  link(): QBrush {
    return this.brush(ColorRole.Link);
  }

  linkVisited(): QBrush {
    return this.brush(ColorRole.LinkVisited);
  }

  alternateBase(): QBrush {
    return this.brush(ColorRole.AlternateBase);
  }

  toolTipBase(): QBrush {
    return this.brush(ColorRole.ToolTipBase);
  }

  toolTipText(): QBrush {
    return this.brush(ColorRole.ToolTipText);
  }

  placeholderText(): QBrush {
    return this.brush(ColorRole.PlaceholderText);
  }

  accent(): QBrush {
    return this.brush(ColorRole.Accent);
  }

  #slot(group: number, role: number): number {
    if (group === ColorGroup.Current) group = this.#group;
    if (!GROUPS.includes(group as 0)) wrong('a QPalette.ColorGroup', group, 'QPalette');
    if (typeof role !== 'number' || !TOKENS[role]) wrong('a QPalette.ColorRole', role, 'QPalette');
    return group * ROLE_COUNT + role;
  }

  #derive(button: QColor, window?: QColor): void {
    const [ink, base] = (window ?? button).value() > 128 ? ['#000000', '#ffffff'] : ['#ffffff', '#000000'];
    const [light, dark, mid] = [button.lighter(150), button.darker(), button.darker(150)];
    for (const group of GROUPS) {
      const isDisabled = group === ColorGroup.Disabled;
      const text = !isDisabled ? ink : window ? '#808080' : dark;
      const field = isDisabled && !window ? button : base;
      this.setColorGroup(group, text, button, light, dark, mid, text, '#ffffff', field, window ?? button);
      const placeholder = new QColor(text);
      placeholder.setAlpha(127);
      this.setBrush(group, ColorRole.PlaceholderText, placeholder);
    }
  }
}
