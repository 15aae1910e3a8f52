import type { Plugin } from 'vite';
import { decorators } from './decorators.js';
import { forms } from './forms.js';
import { styleSheets } from './style-sheets.js';

export interface CutelitOptions {
  /** Whether each imported `name.ui` gets a `name.ui.d.ts` beside it. On by default. */
  typings?: boolean;
}

/** Lets a Vite project use decorators, and import style sheets and the forms of Qt Designer. */
export default function cutelit({ typings = true }: CutelitOptions = {}): Plugin[] {
  return [decorators(), styleSheets(), forms(typings)].flat();
}
