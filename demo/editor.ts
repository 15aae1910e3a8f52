import './site.js';
import { EditorWindow } from './editor/editor-window.js';
import './editor.scss';

const editorWindow = new EditorWindow();
editorWindow.showExample();
document.querySelector('#editor')!.append(editorWindow);
