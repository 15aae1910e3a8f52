let collected: unknown[] | undefined;

/** Hands an error to the page's error handlers without unwinding the caller. */
export function report(error: unknown): void {
  if (collected) collected.push(error);
  else (globalThis.reportError ?? console.error)(error);
}

/** Runs `action`, and returns the errors that it would have reported. */
export function collectErrors(action: () => void): unknown[] {
  const outer = collected;
  const errors: unknown[] = (collected = []);
  try {
    action();
  } finally {
    collected = outer;
  }
  return errors;
}

const warned = new Set<string>();

export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`Cutelit: ${message}`);
  warned.add(message);
}

/** A short form of any value, for a message. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80));
  return Object(value) === value ? `a ${(value as object).constructor?.name ?? 'Object'}` : String(value);
}

/** Ends a message about `undefined`, which is what `Qt.AlignLeft` gives. */
export const SCOPED = '. Enums are scoped, as in Qt.AlignmentFlag.AlignLeft';

/** Throws for a wrong argument: `expected` says what would have been right. */
export function wrong(expected: string, value: unknown, where?: string): never {
  const mend = value instanceof Promise ? '. Write await' : value === undefined && /Qt\./.test(expected) ? SCOPED : '';
  throw new TypeError(`${where ? `${where}: ` : ''}expected ${expected}, but got ${shown(value)}${mend}`);
}
