import { wrong } from '../../../core/errors.js';
import { type Members, property, text } from '../../../core/members.js';
import type { Reactions } from '../../../core/meta.js';
import type { QFont } from '../../style-sheets/font.js';
import type { QWidget } from '../widget.js';

let engine: typeof import('../../style-sheets/engine.js') | undefined;

/** A widget's style sheet has changed, or without one the application's. */
export function styleSheetChanged(widget?: QWidget): void {
  if (engine) engine.refresh(widget);
  else void import('../../style-sheets/engine.js').then((loaded) => (engine = loaded).refresh(widget));
}

/** Gives a widget that has been connected the rules of its new place. */
export function restyle(widget: QWidget): void {
  engine?.refresh(widget, false);
}

const members = {
  /** Qt's syntax. It styles this widget and those inside it. */
  styleSheet: text(),
  /** Null while the widget has its parent's. */
  font: property<QFont | null>(null, (font) => font!._copy?.() ?? wrong('a QFont', font)),
};

const reactions: Reactions<QWidget, typeof members> = {
  font() {
    styleSheetChanged(this);
  },
  styleSheet() {
    styleSheetChanged(this);
  },
};

export interface LookFacet extends Members<typeof members> {}

/** How a QWidget looks. */
export class LookFacet {
  /** @internal */
  static _declaration = { members, reactions };
}
