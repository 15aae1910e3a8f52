import table from './tokens.scss?inline';

/** The default of each `--qt-*` token, by its name without that prefix. */
export function tokenDefaults(): Map<string, string> {
  const entries = table.matchAll(/var\(--qt-([\w-]+),\s*((?:[^()]|\([^()]*\))+)\)/g);
  return new Map([...entries].map(([, name, value]) => [name, value]));
}

/** Lets style sheets and scripts read a token that the page has not set. */
export function registerTokens({ defaultView }: Document): void {
  for (const [name, initialValue] of tokenDefaults()) {
    try {
      defaultView?.CSS.registerProperty({ name: `--qt-${name}`, inherits: true, initialValue });
    } catch {
      // The page, or another copy of the toolkit, has registered it.
    }
  }
}
