import { replayFolder } from './replay.js';

await replayFolder('layouts');
