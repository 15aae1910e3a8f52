// The build adds a component for each tag to this, and makes `cutelit/react` of it: see tools/api/react.js.
export { createComponent } from './component.js';
export type { ChildProps, ComponentProps, OwnProps } from './props.js';
