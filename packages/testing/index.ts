export { QSignalSpy } from './signal-spy.js';
export { QTest } from './test.js';
