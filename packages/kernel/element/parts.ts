// The pieces inside a widget's shadow root.
import { nothing } from 'lit';
import type { QSize } from '../../core/geometry.js';
import type { QPointerEvent } from '../../dispatch/events/pointer-events.js';
import { isComposed, QIcon } from '../../theme/icon.js';
import { reparent } from '../tree/reparent.js';
import type { QWidget } from '../widget.js';

/** Makes `part` a child that lives in the shadow root, and returns it. The template then gives it its place there. */
export function addPart<T extends QWidget>(host: QWidget, part: T): T {
  const lit = host as unknown as { renderRoot?: Node; createRenderRoot(): Node };
  reparent(part, (lit.renderRoot ??= lit.createRenderRoot()), { managed: true });
  return part;
}

/** Whether a mouse event happened on an element with that part name. */
export function isOnPart(event: QPointerEvent, name: string): boolean {
  return !!(event.nativeEvent()?.composedPath()[0] as Element | undefined)?.part?.contains(name);
}

/** What chooses among an icon's modes and states. */
interface IconLook {
  enabled?: boolean;
  active?: boolean;
  checked?: boolean;
}

const pictures = new WeakMap<object, [icon: QIcon, box: HTMLElement, look: string]>();

/** An `icon` part of that size. `holder` keeps the picture from being made again at each render. */
export function renderIcon(holder: object, icon: QIcon, size: QSize, look: IconLook = holder): unknown {
  if (icon.isNull()) return nothing;
  const { Mode, State } = QIcon;
  const mode = look.enabled === false ? Mode.Disabled : look.active === true ? Mode.Active : Mode.Normal;
  const state = look.checked ? State.On : State.Off;
  const key = isComposed(icon) ? `${[mode, state, size.width(), size.height()]}` : '';
  if (pictures.get(holder)?.[0] !== icon || pictures.get(holder)![2] !== key) {
    const box = Object.assign(document.createElement('span'), { part: 'icon', className: 'icon', ariaHidden: 'true' });
    box.append(icon.toElement(mode, state, size)!);
    pictures.set(holder, [icon, box, key]);
  }
  const box = pictures.get(holder)![1];
  box.style.width = `${size.width()}px`;
  box.style.height = `${size.height()}px`;
  return box;
}
