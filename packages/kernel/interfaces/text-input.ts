// What the line edit and the text edits need of the kernel beyond the authoring API.
export { boxFromViewport, boxToViewport } from '../geometry/coordinates.js';
export { notifyWidget } from '../tree/notify.js';
