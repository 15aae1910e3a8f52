import type { Members } from '../../../core/members.js';
import type { Reactions } from '../../../core/meta.js';

import type { QWidget } from '../widget.js';

const members = {};

const reactions: Reactions<QWidget, typeof members> = {};

export interface LookFacet extends Members<typeof members> {}

/** How a QWidget looks. */
export class LookFacet {
  /** @internal */
  static _declaration = { members, reactions };
}
