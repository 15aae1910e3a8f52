// What the item views need of the kernel beyond the authoring API.
export { acceptDropsChanged } from '../facets/drops.js';
export { addFacets, borrow } from '../facets/facet.js';
export { followInTabOrder } from '../focus/focus-chain.js';
export { deepestProxy } from '../focus/focus-widget.js';
export { boxToViewport, zoomOf } from '../geometry/coordinates.js';
export { requestToolTip } from '../pointer/tip-requests.js';
