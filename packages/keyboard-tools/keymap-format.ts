// The JSON in which keymaps are stored and exchanged.
import { QKeySequence } from '../dispatch/keys/key-sequence.js';
import { decodeText } from '../util/decode-text.js';
import { shown, wrong } from '../util/errors.js';

/** From the name of an action or shortcut to the keys that the user has given it. */
export type Bindings = Map<string, QKeySequence[]>;
export type KeymapSource = string | ArrayBuffer | Uint8Array;

const FORMAT = 'cutelit-keymap';
const VERSION = 1;
export const MOST_BYTES = 1_000_000;
const MOST_KEYS = 32;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && !!value && !Array.isArray(value);
}

function refuse(problem: string): never {
  throw new SyntaxError(`The keymap cannot be read. ${problem}`);
}

function parseJson(source: KeymapSource): unknown {
  const isText = typeof source === 'string';
  if (!isText && !(source instanceof ArrayBuffer || source instanceof Uint8Array))
    wrong('text or bytes', source, 'The keymap');
  if ((isText ? source.length : source.byteLength) > MOST_BYTES) refuse('It is larger than 1 MB.');
  try {
    return JSON.parse(isText ? source.replace(/^\uFEFF/, '') : decodeText(new Uint8Array(source)).text);
  } catch (error) {
    return refuse(`${error instanceof SyntaxError ? 'It is not valid JSON: ' : ''}${(error as Error).message}`);
  }
}

function parseEntry(name: string, value: unknown): QKeySequence[] {
  const list: unknown[] = [value].flat();
  try {
    if (list.length > MOST_KEYS) throw new RangeError(`more than ${MOST_KEYS} keys`);
    const keys = list.map(
      (each) => new QKeySequence(typeof each === 'string' ? each.normalize() : wrong('keys as text', each)),
    );
    return keys.filter((each) => !each.isEmpty());
  } catch (error) {
    return refuse(`The entry ${shown(name)} is wrong: ${(error as Error).message}`);
  }
}

/** Reads all of a keymap, or throws an error that names what is wrong with it. */
export function parseKeymap(source: KeymapSource): Bindings {
  const json = parseJson(source);
  if (!isRecord(json) || json.format !== FORMAT) refuse(`It lacks "format": "${FORMAT}", so it is not a keymap.`);
  if (json.version !== VERSION && json.version !== `${VERSION}`)
    refuse(`Its version is ${shown(json.version)}, and this program reads version ${VERSION}.`);
  if (!isRecord(json.bindings)) refuse('Its "bindings" are not an object from names to keys.');
  return new Map(Object.entries(json.bindings).map(([name, value]) => [name, parseEntry(name, value)]));
}

export function formatKeymap(bindings: Bindings): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, bindings: Object.fromEntries(bindings) }, null, 2)}\n`;
}
