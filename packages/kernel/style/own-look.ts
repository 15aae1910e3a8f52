// The CSS for a widget's font, palette and filled background. It loads with the style engine.
import { applicationLook } from '../../dispatch/state/application-style.js';
import { parentInWindow } from '../../dispatch/state/widget-tree.js';
import { ColorRole } from '../../paint/color-roles.js';
import { optionalClasses } from '../../util/optional-classes.js';
import type { QWidget } from '../widget.js';
import { themeValue } from './values.js';
import { givenFont, givenPalette, ownLookOf } from './inherited.js';

const HOST = ':host(:not(#_))';

function colorOf(role: ColorRole): string | undefined {
  const name = Object.keys(ColorRole).find((each) => ColorRole[each as 'Text'] === role)!;
  return themeValue(name.replace(/\B[A-Z]/g, '-$&').toLowerCase());
}

export function hasOwnLook(widget: QWidget): boolean {
  const { backgroundRole, foregroundRole } = ownLookOf(widget);
  const hasRole = (backgroundRole ?? foregroundRole) !== undefined;
  return hasRole || widget.autoFillBackground || !!(givenFont(widget) ?? givenPalette(widget));
}

export function ownLookCss(widget: QWidget): string {
  const { font, backgroundRole, foregroundRole } = ownLookOf(widget);
  const palette = givenPalette(widget);
  const [active, disabled] = ([0, 1] as const).map((group) =>
    palette ? optionalClasses.QPalette!.toCss(palette, group) : '',
  );
  const fonts = [!parentInWindow(widget) && applicationLook.font?._css(), font?._css()].filter(Boolean).join(';');
  const hasRole = widget.autoFillBackground || (backgroundRole ?? foregroundRole) !== undefined;
  const color = `color:${colorOf(widget.foregroundRole())}`;
  const inherits = hasRole || /--qt-(window|button)-text/.test(active + disabled);
  return [
    fonts && `${HOST}{${fonts}}`,
    active && `:host(:not(:state(disabled))){${active}}`,
    disabled && `:host(:state(disabled)){${disabled}}`,
    // The layer keeps these below the widget's own styles, which know the roles of a button or a field.
    inherits && `@layer{:host{${color}}}`,
    widget.autoFillBackground && `@layer{:host{background:${colorOf(widget.backgroundRole())}}}`,
    foregroundRole !== undefined && `:host{${color}}`,
  ]
    .filter(Boolean)
    .join('');
}
