// The enums of QAbstractItemView and of the delegates.
import type { ValueOf } from '../../util/types.js';

export const CursorAction = {
  MoveUp: 0,
  MoveDown: 1,
  MoveLeft: 2,
  MoveRight: 3,
  MoveHome: 4,
  MoveEnd: 5,
  MovePageUp: 6,
  MovePageDown: 7,
  MoveNext: 8,
  MovePrevious: 9,
} as const;
export type CursorAction = ValueOf<typeof CursorAction>;

export const DragDropMode = { NoDragDrop: 0, DragOnly: 1, DropOnly: 2, DragDrop: 3, InternalMove: 4 } as const;
export type DragDropMode = ValueOf<typeof DragDropMode>;

export const DropIndicatorPosition = { OnItem: 0, AboveItem: 1, BelowItem: 2, OnViewport: 3 } as const;
export type DropIndicatorPosition = ValueOf<typeof DropIndicatorPosition>;

export const EditTrigger = {
  NoEditTriggers: 0,
  CurrentChanged: 1,
  DoubleClicked: 2,
  SelectedClicked: 4,
  EditKeyPressed: 8,
  AnyKeyPressed: 16,
  AllEditTriggers: 31,
} as const;

export const EndEditHint = {
  NoHint: 0,
  EditNextItem: 1,
  EditPreviousItem: 2,
  SubmitModelCache: 3,
  RevertModelCache: 4,
} as const;
export type EndEditHint = ValueOf<typeof EndEditHint>;

export const ScrollHint = { EnsureVisible: 0, PositionAtTop: 1, PositionAtBottom: 2, PositionAtCenter: 3 } as const;
export type ScrollHint = ValueOf<typeof ScrollHint>;

export const ScrollMode = { ScrollPerItem: 0, ScrollPerPixel: 1 } as const;

export const SelectionBehavior = { SelectItems: 0, SelectRows: 1, SelectColumns: 2 } as const;

export const SelectionMode = {
  NoSelection: 0,
  SingleSelection: 1,
  MultiSelection: 2,
  ExtendedSelection: 3,
  ContiguousSelection: 4,
} as const;

export const State = { NoState: 0, DraggingState: 1, DragSelectingState: 2, EditingState: 3 } as const;
export type State = ValueOf<typeof State>;

export const ResizeMode = { Interactive: 0, Stretch: 1, Fixed: 2, Custom: 2, ResizeToContents: 3 } as const;
export type ResizeMode = ValueOf<typeof ResizeMode>;

export const Flow = { LeftToRight: 0, TopToBottom: 1 } as const;
