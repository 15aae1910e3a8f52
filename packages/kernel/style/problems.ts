import { warnOnce } from '../../util/errors.js';

export function warn(problem: string): void {
  warnOnce(`style sheet: ${problem}`);
}

export function unsupported(what: string): undefined {
  warn(`${what.slice(0, 120)} is not supported, and is left out.`);
}
