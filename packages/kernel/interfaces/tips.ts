// For modules that load on demand. Others use `requestToolTip()`, which leaves the tool tip out of their bundle.
export { showTip } from '../pointer/tool-tip.js';
