import { type Members, property, text } from '../../core/members.js';
import type { Reactions } from '../../core/meta.js';
import { wrong } from '../../util/errors.js';
import type { QFont } from '../../paint/font.js';
import { styleSheetChanged } from '../style/restyle.js';
import type { QWidget } from '../widget.js';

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
