// What a key or the mouse does to the selection, in each selection mode.
import { EventType } from '../../../core/event-type.js';
import * as Qt from '../../../core/qt.js';
import type { QInputEvent } from '../../../dispatch/events/input-event.js';
import type { QKeyEvent } from '../../../dispatch/events/key-event.js';
import type { QMouseEvent } from '../../../dispatch/events/pointer-events.js';
import { CTRL, SHIFT } from '../../../dispatch/keys/chord.js';
import { currentModifiers } from '../../../dispatch/state/key-state.js';
import { SelectionFlag } from '../../../models/item-selection.js';
import type { QModelIndex } from '../../../models/model-index.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { SelectionMode } from '../enums.js';
import type { Uses } from '../view-context.js';

const { NoUpdate, Clear, Select, Deselect, Toggle, SelectCurrent, ToggleCurrent, ClearAndSelect } = SelectionFlag;

/** The flag that widens a command to rows or columns. */
export function behaviorFlag(view: QAbstractItemView): number {
  return [0, SelectionFlag.Rows, SelectionFlag.Columns][view.selectionBehavior];
}

export function selectionCommand(context: Uses<'mouse'>, index: QModelIndex, event?: QInputEvent | null): number {
  const command = commandFor(context, index, event);
  return command > Clear ? command | behaviorFlag(context.view) : command;
}

function commandFor({ view, mouse }: Uses<'mouse'>, index: QModelIndex, event?: QInputEvent | null): number {
  const type = event?.type();
  const isPress = type === EventType.MouseButtonPress || type === EventType.MouseButtonDblClick;
  const isRelease = type === EventType.MouseButtonRelease;
  const isMove = type === EventType.MouseMove;
  const key = type === EventType.KeyPress ? (event as QKeyEvent).key() : 0;
  const button = isPress || isRelease ? (event as QMouseEvent).button() : 0;
  const isRight = button === Qt.MouseButton.RightButton;
  const modifiers = event?.modifiers() ?? currentModifiers();
  const ctrl = modifiers & CTRL;
  const shift = key !== Qt.Key.Key_Backtab && modifiers & SHIFT;
  const isSelected = view.selectionModel()!.isSelected(index);
  const isClick = index.equals(mouse.pressed);
  // A press on what is selected may start a drag, so it is the release that toggles.
  const mayDrag = mouse.wasSelected && view.dragEnabled && index.flags() & Qt.ItemFlag.ItemIsDragEnabled;

  const extended = (): number => {
    if (isMove && ctrl) return ToggleCurrent;
    if (isPress) {
      if (!index.isValid()) return isRight || shift || ctrl ? NoUpdate : Clear;
      if (shift || ctrl ? isRight || (ctrl && mayDrag) : isSelected) return NoUpdate;
    } else if (isRelease && !(ctrl && mayDrag && isClick && !isRight)) {
      const narrows = index.isValid() ? isClick && isSelected && !isRight : true;
      return narrows && !mouse.isSelecting && !shift && !ctrl ? ClearAndSelect : NoUpdate;
    }
    if (key === Qt.Key.Key_Space) return ctrl ? Toggle : Select;
    if (key && ctrl) return NoUpdate;
    if (shift) return SelectCurrent;
    if (ctrl) return Toggle;
    return mouse.isSelecting ? Clear | SelectCurrent : ClearAndSelect;
  };

  switch (view.selectionMode) {
    case SelectionMode.SingleSelection:
      if (isPress && mouse.wasSelected) return NoUpdate;
      return (key || isRelease) && ctrl && isSelected ? Deselect : ClearAndSelect;
    case SelectionMode.MultiSelection: {
      if (isMove) return ToggleCurrent;
      const toggles = button === Qt.MouseButton.LeftButton && (isPress ? !mayDrag : mayDrag && isClick);
      return !event || key === Qt.Key.Key_Space || toggles ? Toggle : NoUpdate;
    }
    case SelectionMode.ExtendedSelection:
      return extended();
    case SelectionMode.ContiguousSelection: {
      const command = extended();
      if (!command) return isPress || isRelease ? NoUpdate : ClearAndSelect;
      return command === Clear || command === ClearAndSelect ? command : SelectCurrent;
    }
    default:
      return NoUpdate;
  }
}
