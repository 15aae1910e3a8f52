// Bytes are written as strings with one character for each.
import { afterTest } from '../support/page.js';

export const toBytes = (text) => Uint8Array.from(text, (char) => char.charCodeAt(0));

/** WebKitGTK has no file handles. The tests of the file input and the download cover it. */
export const describeWithHandles = navigator.storage?.getDirectory ? describe : describe.skip;

/** A real handle, in the origin's private file system. */
export async function fileOnDisk(name, bytes) {
  const handle = await (await navigator.storage.getDirectory()).getFileHandle(name, { create: true });
  const writable = await handle.createWritable();
  await writable.write(toBytes(bytes));
  await writable.close();
  return handle;
}

export async function bytesOf(handle) {
  return String.fromCharCode(...new Uint8Array(await (await handle.getFile()).arrayBuffer()));
}

/** Replaces one of the browser's functions for the test. */
export function standIn(name, value, owner = window) {
  const original = owner[name];
  owner[name] = value;
  afterTest(() => (owner[name] = original));
}
