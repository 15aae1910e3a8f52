// Files in memory, behind the part of the browser's handle interface that the toolkit uses.
import { wrong } from '../../util/errors.js';
import type { FileHandle } from '../../util/picked-files.js';

export interface FolderHandle {
  readonly kind: 'directory';
  readonly name: string;
  values(): AsyncIterable<Handle> | Iterable<Handle>;
  getFileHandle(name: string, options?: { create: boolean }): Promise<FileHandle>;
  getDirectoryHandle(name: string, options?: { create: boolean }): Promise<FolderHandle>;
  removeEntry(name: string, options?: { recursive: boolean }): Promise<void>;
}

export type Handle = (FileHandle | FolderHandle) & { move?(folder: FolderHandle, name: string): Promise<void> };
export type FileContent = string | Blob | Uint8Array<ArrayBuffer>;

export const isName = (name: string): boolean => !/^\.{0,2}$|[/\\\0]/.test(name);

abstract class Entry {
  name: string;
  #siblings: Map<string, Entry> | undefined;

  constructor(name: string, folder?: MemoryFolder) {
    this.name = name;
    this.#siblings = folder?.entries.set(name, this);
  }

  async move(folder: FolderHandle, name: string): Promise<void> {
    this.#siblings?.delete(this.name);
    this.#siblings = (folder as MemoryFolder).entries.set((this.name = name), this);
  }
}

class MemoryFile extends Entry implements FileHandle {
  readonly kind = 'file';
  content = new File([], '');

  async getFile(): Promise<File> {
    return this.content;
  }

  async createWritable(): ReturnType<FileHandle['createWritable']> {
    const parts: Blob[] = [];
    return {
      write: async (part) => void parts.push(part),
      close: async () => void (this.content = new File(parts, this.name)),
    };
  }
}

class MemoryFolder extends Entry implements FolderHandle {
  readonly kind = 'directory';
  readonly entries = new Map<string, Entry>();

  values(): Handle[] {
    return [...this.entries.values()] as (MemoryFile | MemoryFolder)[];
  }

  async getFileHandle(name: string, options?: { create: boolean }): Promise<MemoryFile> {
    return this.find(MemoryFile, name, options?.create);
  }

  async getDirectoryHandle(name: string, options?: { create: boolean }): Promise<MemoryFolder> {
    return this.find(MemoryFolder, name, options?.create);
  }

  async removeEntry(name: string, options?: { recursive: boolean }): Promise<void> {
    const entry = this.entries.get(name);
    if (!entry) throw new DOMException(name, 'NotFoundError');
    if (entry instanceof MemoryFolder && entry.entries.size && !options?.recursive)
      throw new DOMException(name, 'InvalidModificationError');
    this.entries.delete(name);
  }

  find<T extends Entry>(type: new (name: string, folder: MemoryFolder) => T, name: string, create = false): T {
    const entry = this.entries.get(name) ?? (create ? new type(name, this) : undefined);
    if (entry instanceof type) return entry;
    if (!entry) throw new DOMException(name, 'NotFoundError');
    throw new DOMException(`"${name}" cannot be both a file and a folder.`, 'TypeMismatchError');
  }
}

/** A path that ends in a slash is an empty folder. */
export function memoryFolder(name: string, files: Iterable<[path: string, content: FileContent]>): FolderHandle {
  const root = new MemoryFolder(name);
  for (const [path, content] of files) {
    const names = path.split('/');
    const last = names.pop()!;
    if (names.some((each) => /^\.{0,2}$/.test(each)) || /^\.\.?$/.test(last))
      wrong('a relative path such as "src/main.js"', path, 'QDir.fromFiles()');
    if (typeof content !== 'string' && !(content instanceof Blob) && !(content instanceof Uint8Array))
      wrong(`text, bytes or a Blob for "${path}"`, content, 'QDir.fromFiles()');
    const folder = names.reduce((above, each) => above.find(MemoryFolder, each, true), root);
    if (last)
      folder.find(MemoryFile, last, true).content = content instanceof File ? content : new File([content], last);
  }
  return root;
}
