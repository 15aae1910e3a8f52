export * from './core/index.js';
export * from './models/index.js';
export * from './dispatch/index.js';
export * from './theme/index.js';
export * from './widgets/index.js';
export * from './declarative/index.js';
export * from './designer/index.js';
export * from './keyboard-tools/index.js';
