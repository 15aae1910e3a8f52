// What applies fonts and palettes loads with the first of them, and the engine for style sheets with the first sheet.
import { loop } from '../../core/event-loop.js';
import { OnDemand } from '../../util/on-demand.js';
import type { QWidget } from '../widget.js';
import { lookChanged } from '../geometry/applied-hints.js';

const styler = new OnDemand(() => import('./styler.js'));
export const engine = new OnDemand(() => import('./engine.js'));

/** A widget's style sheet, font or palette has changed, or without one the application's. */
export function styleSheetChanged(widget?: QWidget): void {
  (engine.module || (widget ?? loop.application)?.property('styleSheet') ? engine : styler).need(({ refresh }) => {
    refresh(widget);
    lookChanged(widget);
  });
}

/** Gives a widget that has been connected the rules of its new place. */
export function restyle(widget: QWidget): void {
  (engine.module ?? styler.module)?.refresh(widget, false);
}
