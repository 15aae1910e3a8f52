import { type Members, signal } from './members.js';
import { declareBuiltIn } from './meta.js';
import { QObject } from './object.js';

type Mapping = number | string | QObject;

const members = {
  mappedInt: signal<[id: number]>(),
  mappedString: signal<[text: string]>(),
  mappedObject: signal<[object: QObject]>(),
};

export interface QSignalMapper extends Members<typeof members> {}

/** Re-emits signals with a value that stands for their sender: `button.clicked.connect(mapper, mapper.map)`. */
export class QSignalMapper extends QObject {
  static {
    declareBuiltIn(this, 'QSignalMapper', members);
  }

  /** A sender has at most one mapping of each kind. */
  readonly #mappings = new Map<QObject, Record<string, Mapping>>();

  setMapping(sender: QObject, value: Mapping): void {
    if (!this.#mappings.has(sender)) sender.destroyed.connect(this, this.removeMappings);
    this.#mappings.set(sender, { ...this.#mappings.get(sender), [typeof value]: value });
  }

  removeMappings(sender: QObject): void {
    this.#mappings.delete(sender);
    sender.destroyed.disconnect(this, this.removeMappings);
  }

  /** The sender that is mapped to `value`. */
  mapping(value: Mapping): QObject | null {
    return [...this.#mappings].find(([, values]) => values[typeof value] === value)?.[0] ?? null;
  }

  /** Emits for `sender`, or for the sender of the running signal where the argument is not a mapped object. */
  map(sender?: unknown): void {
    const { number, string, object } =
      this.#mappings.get(sender as QObject) ?? this.#mappings.get(this.sender()!) ?? {};
    if (number !== undefined) this.mappedInt.emit(number as number);
    if (string !== undefined) this.mappedString.emit(string as string);
    if (object) this.mappedObject.emit(object as QObject);
  }
}
