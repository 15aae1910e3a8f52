import { replayFolder } from './replay.js';

await replayFolder('scrolling');
