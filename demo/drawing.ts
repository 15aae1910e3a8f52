import './site.js';
import { DrawingWindow } from './drawing/drawing-window.js';
import './drawing.scss';

document.querySelector('#drawing')!.append(new DrawingWindow());
