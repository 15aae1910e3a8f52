/** A value as a console would print it, on one line. */
export function format(value: unknown, depth = 0): string {
  if (typeof value === 'string') return depth ? `'${value}'` : value;
  if (typeof value !== 'object' || !value) return String(value);
  if (depth > 2) return '…';
  if (Array.isArray(value)) return `[${value.map((each) => format(each, depth + 1)).join(', ')}]`;
  if (value.constructor === Object) {
    const entries = Object.entries(value).map(([key, each]) => `${key}: ${format(each, depth + 1)}`);
    return `{ ${entries.join(', ')} }`;
  }
  const hasText = value.toString && value.toString !== Object.prototype.toString;
  return hasText ? String(value) : (value.constructor?.name ?? 'Object');
}
