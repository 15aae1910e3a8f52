import { replayFolder } from './replay.js';

await replayFolder('item-views');
