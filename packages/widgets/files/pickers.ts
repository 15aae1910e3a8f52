// The browser's pickers for files and folders. Each resolves to paths, and to none if the user cancels.
import { wrong } from '../../util/errors.js';
import { lastSegment, pickedFile, remember, rememberHandle } from '../../util/picked-files.js';
import { folderAt, folderOf, mount, mountOf, mountOnce, namesBelow } from './folders.js';
import { memoryFolder } from './memory-folder.js';

interface Filter {
  description: string;
  patterns: string[];
  mediaType?: string;
  /** Empty where the filter lets through names that no list of extensions describes. */
  extensions: string[];
}

interface Pickers {
  showOpenFilePicker?(options: object): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker?(options: object): Promise<FileSystemFileHandle>;
  showDirectoryPicker?(options: object): Promise<FileSystemDirectoryHandle>;
}

export function splitFilters(text: string): string[] {
  if (typeof text !== 'string') wrong('a filter such as "Text files (*.txt)"', text, 'QFileDialog');
  return text.split(/;;|\n/).filter((each) => each.trim());
}

/** Reads `Text (*.txt *.md);;All files (*)`. */
export function parseFilters(text: string): Filter[] {
  return splitFilters(text).map((entry) => {
    const [, name = '', list = entry] = /^(.*)\(([^()]*)\)\s*$/.exec(entry) ?? [];
    const patterns = list.trim().split(/[\s;,]+/);
    const arePlain = patterns.every((each) => /^\*(?=.{2,16}$)(\.[a-z\d+]+)+$/i.test(each));
    return { description: name.trim(), patterns, extensions: arePlain ? patterns.map((each) => each.slice(1)) : [] };
  });
}

const narrows = ({ extensions, mediaType }: Filter): boolean =>
  mediaType ? mediaType !== 'application/octet-stream' : extensions.length > 0;

async function startAt(path: string): Promise<object | undefined> {
  if (!mountOf(path)) return pickedFile(path)?.handle;
  const folder = await folderAt(path).catch(() => folderAt(folderOf(path)).catch(() => undefined));
  return globalThis.FileSystemHandle && folder instanceof FileSystemHandle ? folder : undefined;
}

async function pickerOptions(filters: Filter[], directory: string): Promise<object> {
  const usable = filters.filter(narrows);
  return {
    // A real media type would bring in its other extensions.
    types: usable.map(({ description, extensions, mediaType = 'application/x-qt' }) => ({
      description,
      accept: { [mediaType]: extensions },
    })),
    excludeAcceptAllOption: usable.length > 0 && usable.length === filters.length,
    startIn: await startAt(directory),
  };
}

const rememberAll = (handles: FileSystemFileHandle[]): Promise<string[]> => Promise.all(handles.map(rememberHandle));

/** Undefined where the page may not use the picker, as in a frame of another origin. */
async function pick(show: () => Promise<string[]> | undefined): Promise<string[] | undefined> {
  try {
    return await show();
  } catch (error) {
    const { name } = error as Error;
    if (name === 'AbortError') return [];
    if (name === 'SecurityError' && navigator.userActivation?.isActive) return undefined;
    throw error;
  }
}

function pickByInput(settings: { accept?: string; multiple?: boolean; webkitdirectory?: boolean }): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file' }, settings);
  input.style.setProperty('display', 'none', 'important');
  // Safari on iOS sends no events to an input outside the document.
  document.body.append(input);
  return new Promise<File[]>((resolve) => {
    input.oncancel = input.onchange = (event) => {
      event.stopPropagation();
      resolve([...input.files!]);
    };
    // Unlike click(), this throws where the browser refuses.
    input.showPicker();
  }).finally(() => input.remove());
}

/** A folder is no name. A new name without a suffix gets the default one, or that of the first filter. */
async function suggestedName(path: string, filters: Filter[], suffix: string): Promise<string> {
  const isInFolder = !!mountOf(path);
  const name = !isInFolder && pickedFile(path)?.name;
  if (name) return name;
  const last = lastSegment(path.replaceAll('\\', '/'));
  const isFolder = isInFolder && (!namesBelow(path).length || (await folderAt(path).then(Boolean, () => false)));
  const stem = isFolder || /^(\.*|~|[a-z]:)$/i.test(last) ? 'untitled' : last;
  return stem.includes('.') ? stem : stem + (suffix ? `.${suffix}` : (filters[0]?.extensions[0] ?? ''));
}

export async function pickToOpen(filters: Filter[], directory: string, multiple: boolean): Promise<string[]> {
  const options = { ...(await pickerOptions(filters, directory)), multiple };
  const paths = await pick(() => (globalThis as Pickers).showOpenFilePicker?.(options).then(rememberAll));
  if (paths) return paths;
  const accept = filters.every(narrows) ? filters.flatMap((each) => each.mediaType ?? each.extensions).join() : '';
  return (await pickByInput({ accept, multiple })).map((file) => remember({ name: file.name, file }));
}

export async function pickToSave(filters: Filter[], directory: string, suffix = ''): Promise<string[]> {
  const name = await suggestedName(directory, filters, suffix);
  const options = { ...(await pickerOptions(filters, directory)), suggestedName: name };
  const paths = await pick(() =>
    (globalThis as Pickers).showSaveFilePicker?.(options).then((handle) => rememberAll([handle])),
  );
  return paths ?? [remember({ name })];
}

export async function pickFolder(directory: string, isWritable: boolean): Promise<string[]> {
  const options = { mode: isWritable ? 'readwrite' : 'read', startIn: await startAt(directory) };
  const paths = await pick(() =>
    (globalThis as Pickers)
      .showDirectoryPicker?.(options)
      .then(async (handle) => [await mountOnce(handle, isWritable)]),
  );
  if (paths) return paths;
  const files = await pickByInput({ webkitdirectory: true });
  if (!files.length) return [];
  // Each path starts with the folder's name. Some phones pick only files, which have none.
  const name = files[0].webkitRelativePath.split('/')[0];
  const entries = files.map((file): [string, File] => [
    file.webkitRelativePath.slice(name.length + 1) || file.name,
    file,
  ]);
  return [mount(memoryFolder(name, entries), false)];
}
