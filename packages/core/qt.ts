// The enums and flags that many classes share. Flag types are plain numbers, because `|` yields one.
import type { ValueOf } from '../util/types.js';

export { Key } from './keys.js';

/** Where content sits in its box. */
export const AlignmentFlag = {
  AlignLeft: 1,
  AlignLeading: 1,
  AlignRight: 2,
  AlignTrailing: 2,
  AlignHCenter: 4,
  AlignJustify: 8,
  AlignAbsolute: 16,
  AlignHorizontal_Mask: 31,
  AlignTop: 32,
  AlignBottom: 64,
  AlignVCenter: 128,
  AlignVertical_Mask: 0x1e0,
  AlignCenter: 132,
  AlignBaseline: 0x100,
} as const;
export type AlignmentFlag = number;

/** The arrow on a tool button. */
export const ArrowType = {
  NoArrow: 0,
  UpArrow: 1,
  DownArrow: 2,
  LeftArrow: 3,
  RightArrow: 4,
} as const;
export type ArrowType = ValueOf<typeof ArrowType>;

/** How a size is fitted to another. */
export const AspectRatioMode = {
  IgnoreAspectRatio: 0,
  KeepAspectRatio: 1,
  KeepAspectRatioByExpanding: 2,
} as const;
export type AspectRatioMode = ValueOf<typeof AspectRatioMode>;

/** What a transform turns around. */
export const Axis = {
  XAxis: 0,
  YAxis: 1,
  ZAxis: 2,
} as const;
export type Axis = ValueOf<typeof Axis>;

/** Whether a painter's background fills the gaps of text, dashes and patterns. */
export const BGMode = {
  TransparentMode: 0,
  OpaqueMode: 1,
} as const;
export type BGMode = ValueOf<typeof BGMode>;

/** What a brush fills with. */
export const BrushStyle = {
  NoBrush: 0,
  SolidPattern: 1,
  Dense1Pattern: 2,
  Dense2Pattern: 3,
  Dense3Pattern: 4,
  Dense4Pattern: 5,
  Dense5Pattern: 6,
  Dense6Pattern: 7,
  Dense7Pattern: 8,
  HorPattern: 9,
  VerPattern: 10,
  CrossPattern: 11,
  BDiagPattern: 12,
  FDiagPattern: 13,
  DiagCrossPattern: 14,
  LinearGradientPattern: 15,
  RadialGradientPattern: 16,
  ConicalGradientPattern: 17,
  TexturePattern: 24,
} as const;
export type BrushStyle = ValueOf<typeof BrushStyle>;

/** Whether letter case counts in a comparison. */
export const CaseSensitivity = {
  CaseInsensitive: 0,
  CaseSensitive: 1,
} as const;
export type CaseSensitivity = ValueOf<typeof CaseSensitivity>;

/** The three states of a check mark. */
export const CheckState = {
  Unchecked: 0,
  PartiallyChecked: 1,
  Checked: 2,
} as const;
export type CheckState = ValueOf<typeof CheckState>;

/** How a new clip combines with the one before. */
export const ClipOperation = {
  NoClip: 0,
  ReplaceClip: 1,
  IntersectClip: 2,
} as const;
export type ClipOperation = ValueOf<typeof ClipOperation>;

/** When a slot runs. Unique and SingleShot combine with the others. */
export const ConnectionType = {
  AutoConnection: 0,
  DirectConnection: 1,
  QueuedConnection: 2,
  UniqueConnection: 128,
  SingleShotConnection: 0x100,
} as const;
export type ConnectionType = number;

/** What a widget does when asked for a context menu. */
export const ContextMenuPolicy = {
  NoContextMenu: 0,
  PreventContextMenu: 4,
  DefaultContextMenu: 1,
  ActionsContextMenu: 2,
  CustomContextMenu: 3,
} as const;
export type ContextMenuPolicy = ValueOf<typeof ContextMenuPolicy>;

/** A corner of a rectangle. */
export const Corner = { TopLeftCorner: 0, TopRightCorner: 1, BottomLeftCorner: 2, BottomRightCorner: 3 } as const;
export type Corner = ValueOf<typeof Corner>;

/** The mouse cursors. */
export const CursorShape = {
  ArrowCursor: 0,
  UpArrowCursor: 1,
  CrossCursor: 2,
  WaitCursor: 3,
  IBeamCursor: 4,
  SizeVerCursor: 5,
  SizeHorCursor: 6,
  SizeBDiagCursor: 7,
  SizeFDiagCursor: 8,
  SizeAllCursor: 9,
  BlankCursor: 10,
  SplitVCursor: 11,
  SplitHCursor: 12,
  PointingHandCursor: 13,
  ForbiddenCursor: 14,
  WhatsThisCursor: 15,
  BusyCursor: 16,
  OpenHandCursor: 17,
  ClosedHandCursor: 18,
  DragCopyCursor: 19,
  DragMoveCursor: 20,
  DragLinkCursor: 21,
  BitmapCursor: 24,
} as const;
export type CursorShape = ValueOf<typeof CursorShape>;

/** What a drop does with the dragged data. */
export const DropAction = {
  CopyAction: 1,
  MoveAction: 2,
  LinkAction: 4,
  IgnoreAction: 0,
} as const;
export type DropAction = number;

/** Which areas of a shape that crosses itself are inside. */
export const FillRule = {
  OddEvenFill: 0,
  WindingFill: 1,
} as const;
export type FillRule = ValueOf<typeof FillRule>;

/** How deep findChild() and findChildren() look. */
export const FindChildOption = {
  FindDirectChildrenOnly: 0,
  FindChildrenRecursively: 1,
} as const;
export type FindChildOption = ValueOf<typeof FindChildOption>;

/** How a widget gets the focus. */
export const FocusPolicy = {
  NoFocus: 0,
  TabFocus: 1,
  ClickFocus: 2,
  StrongFocus: 11,
  WheelFocus: 15,
} as const;
export type FocusPolicy = number;

/** Why the focus moved. */
export const FocusReason = {
  MouseFocusReason: 0,
  TabFocusReason: 1,
  BacktabFocusReason: 2,
  ActiveWindowFocusReason: 3,
  PopupFocusReason: 4,
  ShortcutFocusReason: 5,
  MenuBarFocusReason: 6,
  OtherFocusReason: 7,
  NoFocusReason: 8,
} as const;
export type FocusReason = ValueOf<typeof FocusReason>;

/** Ready colours. They are texts, which go wherever a colour or a brush does. */
export const GlobalColor = {
  color0: '#ffffff',
  color1: '#000000',
  black: '#000000',
  white: '#ffffff',
  darkGray: '#808080',
  gray: '#a0a0a4',
  lightGray: '#c0c0c0',
  red: '#ff0000',
  green: '#00ff00',
  blue: '#0000ff',
  cyan: '#00ffff',
  magenta: '#ff00ff',
  yellow: '#ffff00',
  darkRed: '#800000',
  darkGreen: '#008000',
  darkBlue: '#000080',
  darkCyan: '#008080',
  darkMagenta: '#800080',
  darkYellow: '#808000',
  transparent: 'transparent',
} as const;
export type GlobalColor = ValueOf<typeof GlobalColor>;

/** The aspects of an item that a model answers for. */
export const ItemDataRole = {
  DisplayRole: 0,
  DecorationRole: 1,
  EditRole: 2,
  ToolTipRole: 3,
  StatusTipRole: 4,
  WhatsThisRole: 5,
  FontRole: 6,
  TextAlignmentRole: 7,
  BackgroundRole: 8,
  ForegroundRole: 9,
  CheckStateRole: 10,
  AccessibleTextRole: 11,
  AccessibleDescriptionRole: 12,
  SizeHintRole: 13,
  InitialSortOrderRole: 14,
  UserRole: 0x100,
} as const;
export type ItemDataRole = number;

/** What can be done with an item. */
export const ItemFlag = {
  NoItemFlags: 0,
  ItemIsSelectable: 1,
  ItemIsEditable: 2,
  ItemIsDragEnabled: 4,
  ItemIsDropEnabled: 8,
  ItemIsUserCheckable: 16,
  ItemIsEnabled: 32,
  ItemNeverHasChildren: 128,
  ItemIsUserTristate: 0x100,
  ItemIsAutoTristate: 64,
} as const;
export type ItemFlag = number;

/** The modifiers of an input event. On macOS, Control is the Command key and Meta the Control key. */
export const KeyboardModifier = {
  NoModifier: 0,
  ShiftModifier: 0x2000000,
  ControlModifier: 0x4000000,
  AltModifier: 0x8000000,
  MetaModifier: 0x10000000,
  KeypadModifier: 0x20000000,
  GroupSwitchModifier: 0x40000000,
  KeyboardModifierMask: 0xfe000000,
} as const;
export type KeyboardModifier = number;

/** The direction of text and layouts. */
export const LayoutDirection = {
  LeftToRight: 0,
  RightToLeft: 1,
  LayoutDirectionAuto: 2,
} as const;
export type LayoutDirection = ValueOf<typeof LayoutDirection>;

/** Whether a mask keeps the pixels of a colour, or all the others. */
export const MaskMode = {
  MaskInColor: 0,
  MaskOutColor: 1,
} as const;
export type MaskMode = ValueOf<typeof MaskMode>;

/** How a search compares items. */
export const MatchFlag = {
  MatchExactly: 0,
  MatchFixedString: 8,
  MatchContains: 1,
  MatchStartsWith: 2,
  MatchEndsWith: 3,
  MatchWildcard: 5,
  MatchCaseSensitive: 16,
  MatchWrap: 32,
  MatchRecursive: 64,
  MatchRegularExpression: 4,
} as const;
export type MatchFlag = number;

/** Short names of the modifiers, for key codes such as `Qt.Modifier.CTRL | Qt.Key.Key_P`. */
export const Modifier = {
  META: 0x10000000,
  SHIFT: 0x2000000,
  CTRL: 0x4000000,
  ALT: 0x8000000,
  MODIFIER_MASK: 0xfe000000,
} as const;
export type Modifier = number;

/** The buttons that browsers report. */
export const MouseButton = {
  NoButton: 0,
  AllButtons: 0x7ffffff,
  LeftButton: 1,
  RightButton: 2,
  MiddleButton: 4,
  XButton1: 8,
  XButton2: 16,
  BackButton: 8,
  ForwardButton: 16,
} as const;
export type MouseButton = number;

/** An axis. */
export const Orientation = {
  Horizontal: 1,
  Vertical: 2,
} as const;
export type Orientation = ValueOf<typeof Orientation>;

/** How a line ends. */
export const PenCapStyle = {
  FlatCap: 0,
  SquareCap: 16,
  RoundCap: 32,
} as const;
export type PenCapStyle = ValueOf<typeof PenCapStyle>;

/** How two lines meet. */
export const PenJoinStyle = {
  MiterJoin: 0,
  BevelJoin: 64,
  RoundJoin: 128,
  SvgMiterJoin: 256,
} as const;
export type PenJoinStyle = ValueOf<typeof PenJoinStyle>;

/** The dashes of a line. */
export const PenStyle = {
  NoPen: 0,
  SolidLine: 1,
  DashLine: 2,
  DotLine: 3,
  DashDotLine: 4,
  DashDotDotLine: 5,
  CustomDashLine: 6,
} as const;
export type PenStyle = ValueOf<typeof PenStyle>;

/** When a scroll bar shows. */
export const ScrollBarPolicy = {
  ScrollBarAsNeeded: 0,
  ScrollBarAlwaysOff: 1,
  ScrollBarAlwaysOn: 2,
} as const;
export type ScrollBarPolicy = ValueOf<typeof ScrollBarPolicy>;

/** Where the focus must be for a shortcut to fire. */
export const ShortcutContext = {
  WidgetShortcut: 0,
  WindowShortcut: 1,
  ApplicationShortcut: 2,
  WidgetWithChildrenShortcut: 3,
} as const;
export type ShortcutContext = ValueOf<typeof ShortcutContext>;

/** Whether the radii of a rounded rectangle are lengths, or percentages of half its sides. */
export const SizeMode = {
  AbsoluteSize: 0,
  RelativeSize: 1,
} as const;
export type SizeMode = ValueOf<typeof SizeMode>;

/** The direction of a sort. */
export const ItemSelectionMode = {
  ContainsItemShape: 0,
  IntersectsItemShape: 1,
  ContainsItemBoundingRect: 2,
  IntersectsItemBoundingRect: 3,
} as const;
export type ItemSelectionMode = ValueOf<typeof ItemSelectionMode>;

/** Whether a new selection replaces the old one or adds to it. */
export const ItemSelectionOperation = {
  ReplaceSelection: 0,
  AddToSelection: 1,
} as const;
export type ItemSelectionOperation = ValueOf<typeof ItemSelectionOperation>;

export const SortOrder = {
  AscendingOrder: 0,
  DescendingOrder: 1,
} as const;
export type SortOrder = ValueOf<typeof SortOrder>;

/** Where text that does not fit is cut. */
export const TextElideMode = {
  ElideLeft: 0,
  ElideRight: 1,
  ElideMiddle: 2,
  ElideNone: 3,
} as const;
export type TextElideMode = ValueOf<typeof TextElideMode>;

/** How a painter lays text out. They combine with the alignment flags. */
export const TextFlag = {
  TextSingleLine: 0x100,
  TextDontClip: 0x200,
  TextExpandTabs: 0x400,
  TextShowMnemonic: 0x800,
  TextWordWrap: 0x1000,
  TextWrapAnywhere: 0x2000,
  TextDontPrint: 0x4000,
  TextHideMnemonic: 0x8000,
} as const;
export type TextFlag = number;

/** How a text is read. */
export const TextFormat = {
  PlainText: 0,
  RichText: 1,
  AutoText: 2,
  MarkdownText: 3,
} as const;
export type TextFormat = ValueOf<typeof TextFormat>;

/** What the user can do with a text. */
export const TextInteractionFlag = {
  NoTextInteraction: 0,
  TextSelectableByMouse: 1,
  TextSelectableByKeyboard: 2,
  LinksAccessibleByMouse: 4,
  LinksAccessibleByKeyboard: 8,
  TextEditable: 16,
  TextEditorInteraction: 19,
  TextBrowserInteraction: 13,
} as const;
export type TextInteractionFlag = number;

/** The accuracy that a timer asks for. The browser's timers have only one. */
export const TimerType = {
  PreciseTimer: 0,
  CoarseTimer: 1,
  VeryCoarseTimer: 2,
} as const;
export type TimerType = ValueOf<typeof TimerType>;

/** The sides of a main window. */
export const ToolBarArea = {
  LeftToolBarArea: 1,
  RightToolBarArea: 2,
  TopToolBarArea: 4,
  BottomToolBarArea: 8,
  AllToolBarAreas: 15,
  NoToolBarArea: 0,
} as const;
export type ToolBarArea = number;

/** The sides of a main window where docks go. */
export const DockWidgetArea = {
  LeftDockWidgetArea: 1,
  RightDockWidgetArea: 2,
  TopDockWidgetArea: 4,
  BottomDockWidgetArea: 8,
  AllDockWidgetAreas: 15,
  NoDockWidgetArea: 0,
} as const;
export type DockWidgetArea = number;

/** What a tool button shows. */
export const ToolButtonStyle = {
  ToolButtonIconOnly: 0,
  ToolButtonTextOnly: 1,
  ToolButtonTextBesideIcon: 2,
  ToolButtonTextUnderIcon: 3,
  ToolButtonFollowStyle: 4,
} as const;
export type ToolButtonStyle = ValueOf<typeof ToolButtonStyle>;

/** Whether a scaled picture is smoothed. */
export const TransformationMode = {
  FastTransformation: 0,
  SmoothTransformation: 1,
} as const;
export type TransformationMode = ValueOf<typeof TransformationMode>;

/** The switches of `QWidget.setAttribute()`. */
export const WidgetAttribute = {
  WA_OpaquePaintEvent: 4,
  WA_StaticContents: 5,
  WA_NoSystemBackground: 9,
  WA_TransparentForMouseEvents: 51,
  WA_DeleteOnClose: 55,
  WA_NoMousePropagation: 73,
  WA_Hover: 74,
  WA_StyledBackground: 93,
  WA_ShowWithoutActivating: 98,
  WA_TranslucentBackground: 120,
} as const;
export type WidgetAttribute = ValueOf<typeof WidgetAttribute>;

/** Which windows a window blocks. */
export const WindowModality = {
  NonModal: 0,
  WindowModal: 1,
  ApplicationModal: 2,
} as const;
export type WindowModality = ValueOf<typeof WindowModality>;

/** Whether a window fills the viewport. */
export const WindowState = {
  WindowNoState: 0,
  WindowMinimized: 1,
  WindowMaximized: 2,
  WindowFullScreen: 4,
  WindowActive: 8,
} as const;
export type WindowState = number;

/** The standard ways to write a date or a time. */
export const DateFormat = {
  TextDate: 0,
  ISODate: 1,
  RFC2822Date: 8,
  ISODateWithMs: 9,
} as const;
export type DateFormat = ValueOf<typeof DateFormat>;

/** What a QDateTime's date and time are relative to. */
export const TimeSpec = {
  LocalTime: 0,
  UTC: 1,
  OffsetFromUTC: 2,
  TimeZone: 3,
} as const;
export type TimeSpec = ValueOf<typeof TimeSpec>;

export const DayOfWeek = {
  Monday: 1,
  Tuesday: 2,
  Wednesday: 3,
  Thursday: 4,
  Friday: 5,
  Saturday: 6,
  Sunday: 7,
} as const;
export type DayOfWeek = ValueOf<typeof DayOfWeek>;

export const ColorScheme = { Unknown: 0, Light: 1, Dark: 2 } as const;
export type ColorScheme = ValueOf<typeof ColorScheme>;

/** Whether the page is in use, in view without the focus, or hidden. */
export const ApplicationState = {
  ApplicationSuspended: 0,
  ApplicationHidden: 1,
  ApplicationInactive: 2,
  ApplicationActive: 4,
} as const;
export type ApplicationState = ValueOf<typeof ApplicationState>;

export const ScreenOrientation = {
  PrimaryOrientation: 0,
  PortraitOrientation: 1,
  LandscapeOrientation: 2,
  InvertedPortraitOrientation: 4,
  InvertedLandscapeOrientation: 8,
} as const;
export type ScreenOrientation = ValueOf<typeof ScreenOrientation>;

/** The kind of a window, and hints for its frame. */
export const WindowType = {
  Widget: 0,
  Window: 1,
  Dialog: 3,
  Sheet: 5,
  Popup: 9,
  Tool: 11,
  ToolTip: 13,
  SplashScreen: 15,
  SubWindow: 0x12,
  WindowType_Mask: 255,
  FramelessWindowHint: 0x800,
  WindowTitleHint: 0x1000,
  WindowSystemMenuHint: 0x2000,
  WindowMinimizeButtonHint: 0x4000,
  WindowMaximizeButtonHint: 0x8000,
  WindowMinMaxButtonsHint: 0xc000,
  WindowContextHelpButtonHint: 0x10000,
  MSWindowsFixedSizeDialogHint: 0x100,
  X11BypassWindowManagerHint: 0x400,
  BypassWindowManagerHint: 0x400,
  NoDropShadowWindowHint: 0x40000000,
  WindowStaysOnBottomHint: 0x4000000,
  WindowShadeButtonHint: 0x20000,
  WindowStaysOnTopHint: 0x40000,
  CustomizeWindowHint: 0x2000000,
  WindowCloseButtonHint: 0x8000000,
} as const;
export type WindowType = number;
