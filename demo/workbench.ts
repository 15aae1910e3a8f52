import './site.js';
import { WorkbenchWindow } from './workbench/workbench-window.js';
import './workbench.scss';

const workbench = new WorkbenchWindow();
document.querySelector('main')!.append(workbench);
void workbench.start();
