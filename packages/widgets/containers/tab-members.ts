// The properties and signals of a tab bar.
import { bool, geometric, int, oneOf, readOnly, signal } from '../../authoring/api.js';
import { QSize, Qt } from '../../core/index.js';

export const Shape = {
  RoundedNorth: 0,
  RoundedSouth: 1,
  RoundedWest: 2,
  RoundedEast: 3,
  TriangularNorth: 4,
  TriangularSouth: 5,
  TriangularWest: 6,
  TriangularEast: 7,
} as const;
export const SelectionBehavior = { SelectLeftTab: 0, SelectRightTab: 1, SelectPreviousTab: 2 } as const;
export const SIDES = ['north', 'south', 'west', 'east'];

/** What a tab widget has in common with its bar. */
export const sharedMembers = {
  currentIndex: int(-1),
  count: readOnly<number>(),
  iconSize: geometric(QSize, new QSize(16), 'a QSize'),
  /** With any mode but ElideNone, tabs that lack room cut their texts at the end. */
  elideMode: oneOf(Qt.TextElideMode, Qt.TextElideMode.ElideNone),
  /** Whether tabs that lack room scroll. */
  usesScrollButtons: bool(true),
  /** Whether tabs have a close button. That, and Del, emit `tabCloseRequested`. */
  tabsClosable: bool(),
  movable: bool(false, 'isMovable'),
  currentChanged: signal<[index: number]>(),
  /** The user wants a tab closed. It stays until you remove it. */
  tabCloseRequested: signal<[index: number]>(),
  tabBarClicked: signal<[index: number]>(),
  tabBarDoubleClicked: signal<[index: number]>(),
};

export const members = {
  ...sharedMembers,
  /** The side that the tabs stand on. Rounded and triangular tabs look alike. */
  shape: oneOf(Shape, Shape.RoundedNorth),
  /** Whether a line runs along the foot of the tabs. */
  drawBase: bool(true),
  /** Whether the tabs grow to fill the bar. */
  expanding: bool(true),
  /** A hint for styles, which changes nothing here. */
  documentMode: bool(),
  /** Whether it hides while it has fewer than two tabs. */
  autoHide: bool(),
  /** Which tab becomes current when the current one is removed. */
  selectionBehaviorOnRemove: oneOf(SelectionBehavior, SelectionBehavior.SelectRightTab),
  tabMoved: signal<[from: number, to: number]>(),
};
