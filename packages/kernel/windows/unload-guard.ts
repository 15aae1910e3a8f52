// Makes the browser ask before it leaves a page that shows a modified window.
import type { QWidget } from '../widget.js';

let modified: WeakRef<QWidget>[] = [];

function ask(event: Event): void {
  if (modified.some((each) => each.deref()?.visible)) event.preventDefault();
}

/** Takes note of a widget's `windowModified`. The listener is there only while needed, since it rules out some caches. */
export function guardUnload(widget: QWidget): void {
  modified = modified.filter((each) => each.deref()?.windowModified && each.deref() !== widget);
  if (widget.windowModified) modified.push(new WeakRef(widget));
  if (modified.length) addEventListener('beforeunload', ask);
  else removeEventListener('beforeunload', ask);
}
