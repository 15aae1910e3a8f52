// Reads and stores picked files. The saves of one file run in the order in which they were started.
import { download } from './download.js';
import type { FileHandle, PickedFile } from './picked-files.js';

/** What a file holds, and a text that changes when that does. */
export interface Stored {
  content: Blob;
  revision: string;
}

async function current({ handle, locate, file, url, saves = 0 }: PickedFile): Promise<Stored> {
  const onDisk = await (handle ?? (await locate?.(false)))?.getFile();
  const content = onDisk ?? file ?? (url ? await fetchResource(url) : new Blob());
  // A download replaces nothing, so there is nothing to tell apart.
  return { content, revision: onDisk ? `${onDisk.lastModified} ${onDisk.size} ${saves}` : 'download' };
}

async function replace(handle: FileHandle, content: Blob): Promise<void> {
  // The browser writes to a copy, which replaces the file on closing.
  const writable = await handle.createWritable();
  try {
    await writable.write(content);
    await writable.close();
  } catch (error) {
    await writable.abort?.().catch(() => {});
    throw error;
  }
}

async function storeNow(entry: PickedFile, parts: BlobPart[], appends: boolean): Promise<string> {
  if (entry.isReadOnly) throw new DOMException('The folder can only be read.', 'NotAllowedError');
  const handle = entry.handle ?? (await entry.locate?.(true));
  const before = appends ? [await (await current(entry)).content.arrayBuffer()] : [];
  const content = new Blob([...before, ...parts], { type: 'application/octet-stream' });
  if (handle) await replace(handle, content);
  else download(entry.name, (entry.file = content));
  entry.saves = (entry.saves ?? 0) + 1;
  await entry.stored?.();
  return (await current(entry)).revision;
}

/** Waits for the saves under way. */
export async function load(entry: PickedFile): Promise<Stored> {
  await entry.saving;
  return current(entry);
}

/** Resolves to the new revision. */
export function store(entry: PickedFile, parts: BlobPart[], appends: boolean): Promise<string> {
  const stored = Promise.resolve(entry.saving).then(() => storeNow(entry, parts, appends));
  entry.saving = stored.catch(() => {});
  return stored;
}

async function fetchResource(url: string): Promise<Blob> {
  const response = await fetch(url);
  if (response.ok) return response.blob();
  throw new DOMException(`HTTP ${response.status}`, response.status === 404 ? 'NotFoundError' : 'NetworkError');
}
