/** What a drag carries, by format. Drags stay within the page, so a format can hold any value. */
export class QMimeData {
  readonly #values = new Map<string, unknown>();

  formats(): string[] {
    return [...this.#values.keys()];
  }

  hasFormat(format: string): boolean {
    return this.#values.has(format);
  }

  data(format: string): unknown {
    return this.#values.get(format);
  }

  setData(format: string, value: unknown): void {
    this.#values.set(format, value);
  }

  hasText(): boolean {
    return this.hasFormat('text/plain');
  }

  text(): string {
    return String(this.data('text/plain') ?? '');
  }

  setText(text: string): void {
    this.setData('text/plain', text);
  }
}
