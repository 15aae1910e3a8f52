// What a file of `families/` says of a class: which parts its sub-controls are, and what gives way to a sheet.
import type { QWidget } from '../widget.js';
import type { Placement } from './box.js';
import type { Look } from './look.js';

export type Test = (widget: QWidget) => boolean;

/** A test of the widget, made at each render, or a selector of CSS. */
export type States = Record<string, Test | string>;

/** The rules that match one widget. Equal ones share their CSS, so a description sees no widget. */
export interface Sheet {
  /** The look of a sub-control, or without a name of the widget, in no state that only CSS knows. */
  look(subControl?: string): Look;
  /** The same with the rules of all states. */
  anyLook(subControl?: string): Look;
  isVertical: boolean;
  /** Whether a layout may make the widget wider, and higher, than its hint. */
  stretches: boolean[];
  /** What the description's `detail()` gave. */
  detail: string;
}

/** Declarations, among which `&…{…}` is a rule: `color:red;&::after{content:none}&:state(flat){border:0}`. */
type Css = string;

/** A child widget of Qt's that is only a part here. */
export interface StandIn {
  /** Its class and that class's bases. */
  types: string[];
  objectName?: string;
  /** The sub-control of it whose rules count. By default they are its own. */
  subControl?: string;
}

export interface SubControl {
  /** The part takes the rules for that widget. */
  standsFor?: StandIn;
  /** Its selector in the shadow root. `[part~=NAME]` by default. */
  part?: string;
  /** Selectors are of the part. Other states are the widget's. */
  states?: States;
  /** Whether the sheet takes over the drawing. By default, when it gives a background, border or image. */
  isRestyled?(look: Look, sheet: Sheet): boolean;
  /** What else goes then, besides our background, border, shadow and pseudo-elements. */
  dropped?: Css;
  /** Whether it is styled and placed even with no rule of its own. */
  isNeeded?(sheet: Sheet): boolean;
  /** Without this, or when it gives nothing, the part stays where our own layout has it. */
  place?(sheet: Sheet, look: Look): Placement | undefined;
  /** Comes after all the rest, for each state. */
  css?(look: Look, sheet: Sheet): Css;
}

export interface Description {
  /** The width of our own frame. */
  frame?: number;
  /** What else goes when the sheet gives the widget a border, besides our border, radius and shadow. */
  dropped?: Css;
  /** What goes when it gives a border, margin or padding. */
  unboxed?: Css;
  /** When the host has our focus ring, if not with `:focus-visible`. */
  focus?: string;
  /** False if the parts should not take the widget's `color` and `background-color` for the theme's tokens. */
  tintsParts?: boolean;
  /** A selector for the child widgets in its shadow root that no rule styles, unless they have a sheet of their own. */
  unstyled?: string;
  /** Selectors are of the host. */
  states?: States;
  /** A subclass adds to its base's, and replaces those of the same name. */
  subControls?: Record<string, SubControl>;
  /** Comes after the widget's box and before the sub-controls, for each state. A base's comes first. */
  css?(look: Look, sheet: Sheet): Css;
  /** What else of the widget the CSS depends on. */
  detail?(widget: QWidget): string;
  /** Runs after each render, for what CSS cannot do. Once the last rule has gone, the looks are empty. */
  updated?(widget: QWidget, sheet: Sheet): void;
}

/** By the name of the class. */
export type Family = Record<string, Description>;
