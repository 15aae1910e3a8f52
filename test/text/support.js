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

/** A real folder with these files. A path that ends in a slash is an empty folder. */
export async function folderOnDisk(files, page = window) {
  const top = await page.navigator.storage.getDirectory();
  const root = await top.getDirectoryHandle(`project-${crypto.randomUUID()}`, { create: true });
  for (const [path, bytes] of Object.entries(files)) {
    const names = path.split('/');
    const last = names.pop();
    let folder = root;
    for (const name of names) folder = await folder.getDirectoryHandle(name, { create: true });
    if (!last) continue;
    const writable = await (await folder.getFileHandle(last, { create: true })).createWritable();
    await writable.write(toBytes(bytes));
    await writable.close();
  }
  return root;
}

/** Takes the folder picker away, and has the file input answer with these files. */
export function pickByInput(files, page = window) {
  const chosen = Object.entries(files).map(([value, text]) =>
    Object.defineProperty(new page.File([text], value.split('/').pop()), 'webkitRelativePath', { value }),
  );
  function showPicker() {
    Object.defineProperty(this, 'files', { value: this.webkitdirectory ? chosen : [] });
    this.dispatchEvent(new Event('change'));
  }
  standIn('showDirectoryPicker', undefined, page);
  standIn('showPicker', showPicker, page.HTMLInputElement.prototype);
}
