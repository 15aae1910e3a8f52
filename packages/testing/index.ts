export { QtDriver } from './driver.js';
export { QSignalSpy } from './signal-spy.js';
export { QTest } from './test.js';

// Keeps `@entrypoint` from starting, in any copy of the package, so that a test can import an application's module.
Object.assign(globalThis, { [Symbol.for('cutelit.testing')]: true });
