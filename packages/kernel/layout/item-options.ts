import { flags } from '../../core/members.js';
import * as Qt from '../../core/qt.js';
import { report } from '../../util/errors.js';
import { toNumber } from '../../util/numbers.js';

/** What code says of an item's place. In HTML each is an attribute of the item, such as `layout-stretch`. */
export type ItemOptions = Record<string, number | undefined>;

export const itemOptions = new WeakMap<Element, ItemOptions>();
const reported = new WeakMap<Element, string>();
const alignmentFlags = flags(Qt.AlignmentFlag);

/** An option of an item, from code or else from its attribute. */
export function optionOf(item: Element, name: string): number | undefined {
  const given = itemOptions.get(item)?.[name];
  const text = given === undefined ? item.getAttribute(`layout-${name}`) : null;
  if (text === null) return given;
  try {
    return name === 'alignment' ? alignmentFlags.convert(text as never) : toNumber(text);
  } catch (error) {
    const message = `<${item.localName} layout-${name}> ${(error as Error).message}`;
    if (reported.get(item) !== message) report(new TypeError(message));
    reported.set(item, message);
    return undefined;
  }
}
