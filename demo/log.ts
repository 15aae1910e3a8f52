import './site.js';
import { makeEntry } from './log/entries.js';
import { LogWindow } from './log/log-window.js';
import './log.scss';

const logWindow = new LogWindow();
document.querySelector('#log')!.append(logWindow);
logWindow.add(Array.from({ length: 60 }, (_, index) => makeEntry(new Date(Date.now() - (60 - index) * 100))));
