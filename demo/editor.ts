import './site.js';
import { EditorWindow } from './editor/editor-window.js';
import './editor.scss';

document.querySelector('#editor')!.append(new EditorWindow());
