// A tool tip is no widget here. As in Qt, it counts as a child of the widget that it is shown for, and only its own name fits it.
import type { QWidget } from '../widget.js';
import { inkCss, paintCss } from './box.js';
import { unnest } from './compile.js';
import { Look } from './look.js';
import type { Rule } from './parse.js';
import { fitsAncestors } from './selectors.js';

const TYPES = [undefined, 'QToolTip'];

export function toolTipCss(rules: Rule[], widget: QWidget | null): string {
  const own = rules.filter(({ selector: { compounds, subControl, states }, conditions }) => {
    const { type, tests } = compounds.at(-1)!;
    const isInState = states.every(([name, isNegated]) => (name === 'enabled') !== isNegated);
    const holds = conditions.every((each) => each.startsWith('@media') && matchMedia(each.slice(6)).matches);
    return (
      TYPES.includes(type) && !tests.length && !subControl && isInState && holds && fitsAncestors(compounds, widget)
    );
  });
  const look = new Look(
    [...own.flatMap(({ longhands }) => longhands), ...own.flatMap(({ important }) => important)],
    1,
  );
  // There is nothing behind a tool tip in Qt. Here its text would lie on the page's.
  if (/^(transparent|rgba\(.*,0\))$/.test(look.get('background-color') ?? '') && !look.get('background-brush')) {
    for (const name of ['background-color', 'color']) look.values.delete(name);
  }
  const opacity = Number(look.get('opacity'));
  const limits = ['min-width', 'max-width', 'min-height', 'max-height'].map((name) =>
    look.get(name) ? `${name}:${look.get(name)};` : '',
  );
  const css = (look.hasBorder ? 'border-radius:0;' : '') + inkCss(look, true) + paintCss(look) + limits.join('');
  return unnest('[popover]', css + (opacity > 1 ? `opacity:${opacity / 255};` : ''));
}
