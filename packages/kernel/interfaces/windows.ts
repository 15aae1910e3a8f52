// What dialogs, main windows and menu bars need of the kernel beyond the authoring API.
export { keepTogetherInTabOrder } from '../focus/focus-chain.js';
export { sendFocusEvent } from '../focus/focus-widget.js';
export { announceNextShow, conceal } from '../tree/visibility.js';
export { closeWithoutAsking } from '../windows/closing.js';
export { askIdleWindow } from '../windows/idle-window.js';
export { embedAsWindow } from '../windows/windows.js';
