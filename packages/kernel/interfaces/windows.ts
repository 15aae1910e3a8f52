// What dialogs and main windows need of the kernel beyond the authoring API.
export { keepTogetherInTabOrder } from '../focus/focus-chain.js';
export { sendFocusEvent } from '../focus/focus-widget.js';
export { conceal } from '../tree/visibility.js';
export { closeWithoutAsking } from '../windows/closing.js';
export { embedAsWindow } from '../windows/windows.js';
