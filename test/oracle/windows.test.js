import { replayFolder } from './replay.js';

await replayFolder('windows');
