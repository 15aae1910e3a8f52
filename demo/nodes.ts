import './site.js';
import { NodesWindow } from './nodes/nodes-window.js';
import './nodes.scss';

document.querySelector('#nodes')!.append(new NodesWindow());
