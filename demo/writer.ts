import './site.js';
import { EXAMPLE } from './writer/example.js';
import { WriterWindow } from './writer/writer-window.js';
import './writer.scss';

const writer = new WriterWindow();
writer.load(EXAMPLE);
document.querySelector('#writer')!.append(writer);
