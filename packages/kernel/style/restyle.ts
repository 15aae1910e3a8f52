// Style sheets are applied by an engine that loads with the first sheet, font or palette.
import { OnDemand } from '../../util/on-demand.js';
import type { QWidget } from '../widget.js';
import { lookChanged } from '../geometry/applied-hints.js';

const engine = new OnDemand(() => import('./engine.js'));

/** A widget's style sheet has changed, or without one the application's. */
export function styleSheetChanged(widget?: QWidget): void {
  engine.need(({ refresh }) => {
    refresh(widget);
    lookChanged(widget);
  });
}

/** Gives a widget that has been connected the rules of its new place. */
export function restyle(widget: QWidget): void {
  engine.module?.refresh(widget, false);
}
