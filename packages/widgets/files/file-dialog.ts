import { wrong } from '../../util/errors.js';
import { lastSegment, pickedFile, remember, rememberHandle } from '../../util/picked-files.js';

interface Filter {
  description: string;
  /** Empty where the filter lets through names that no list of extensions describes. */
  extensions: string[];
}

interface Pickers {
  showOpenFilePicker?(options: object): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker?(options: object): Promise<FileSystemFileHandle>;
}

/** The browser owns the dialog, so the parent and the caption only keep Qt's order of arguments. */
type Request = [parent?: Element | null, caption?: string, directory?: string, filter?: string];

/** Reads `Text (*.txt *.md);;All files (*)`. */
function parseFilters(text: string): Filter[] {
  if (typeof text !== 'string') wrong('a filter such as "Text files (*.txt)"', text, 'QFileDialog');
  const entries = text.split(/;;|\n/).filter((each) => each.trim());
  return entries.map((entry) => {
    const [, name = '', list = entry] = /^(.*)\(([^()]*)\)\s*$/.exec(entry) ?? [];
    const patterns = list.trim().split(/[\s;,]+/);
    const arePlain = patterns.every((each) => /^\*(?=.{2,16}$)(\.[a-z\d+]+)+$/i.test(each));
    return { description: name.trim(), extensions: arePlain ? patterns.map((each) => each.slice(1)) : [] };
  });
}

function pickerOptions(filters: Filter[], directory: string): object {
  const usable = filters.filter(({ extensions }) => extensions.length);
  return {
    // A real media type would bring in its other extensions.
    types: usable.map(({ description, extensions }) => ({ description, accept: { 'application/x-qt': extensions } })),
    excludeAcceptAllOption: usable.length > 0 && usable.length === filters.length,
    startIn: pickedFile(directory)?.handle,
  };
}

/** Undefined where the page may not use the picker, as in a frame of another origin. */
async function pick(show: () => Promise<FileSystemFileHandle[]> | undefined): Promise<string[] | undefined> {
  try {
    const handles = await show();
    return handles && (await Promise.all(handles.map(rememberHandle)));
  } catch (error) {
    const { name } = error as Error;
    if (name === 'AbortError') return [];
    if (name === 'SecurityError' && navigator.userActivation?.isActive) return undefined;
    throw error;
  }
}

function pickByInput(filters: Filter[], multiple: boolean): Promise<string[]> {
  const isOpen = filters.some(({ extensions }) => !extensions.length);
  const accept = isOpen ? '' : filters.flatMap(({ extensions }) => extensions).join();
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  input.style.setProperty('display', 'none', 'important');
  // Safari on iOS sends no events to an input outside the document.
  document.body.append(input);
  return new Promise<string[]>((resolve) => {
    input.oncancel = input.onchange = (event) => {
      event.stopPropagation();
      resolve([...input.files!].map((file) => remember({ name: file.name, file })));
    };
    // Unlike click(), this throws where the browser refuses.
    input.showPicker();
  }).finally(() => input.remove());
}

/** A folder is no name. A new name without a suffix gets that of the first filter. */
function suggestedName(path: string, filters: Filter[]): string {
  const name = pickedFile(path)?.name;
  if (name) return name;
  const last = lastSegment(path.replaceAll('\\', '/'));
  const stem = /^(\.*|~|[a-z]:)$/i.test(last) ? 'untitled' : last;
  return stem.includes('.') ? stem : stem + (filters[0]?.extensions[0] ?? '');
}

async function pickToOpen(multiple: boolean, [, , directory = '', filter = '']: Request): Promise<string[]> {
  const filters = parseFilters(filter);
  const options = { ...pickerOptions(filters, directory), multiple };
  return (await pick(() => (globalThis as Pickers).showOpenFilePicker?.(options))) ?? pickByInput(filters, multiple);
}

/** The browser's file pickers, which open only soon after a key or a click. They give paths for QFile. */
export class QFileDialog {
  /** Resolves to '' if the user cancels. */
  static async getOpenFileName(...request: Request): Promise<string> {
    return (await pickToOpen(false, request))[0] ?? '';
  }

  static getOpenFileNames(...request: Request): Promise<string[]> {
    return pickToOpen(true, request);
  }

  /**
   * Resolves to '' if the user cancels. `directory` ends in the name to suggest. The browser empties the file that
   * is picked. Where it has no picker for saving, nothing is asked, and writing downloads a file of that name.
   */
  static async getSaveFileName(...[, , directory = '', filter = '']: Request): Promise<string> {
    const filters = parseFilters(filter);
    const name = suggestedName(directory, filters);
    const options = { ...pickerOptions(filters, directory), suggestedName: name };
    const paths = await pick(() => (globalThis as Pickers).showSaveFilePicker?.(options).then((handle) => [handle]));
    return paths ? (paths[0] ?? '') : remember({ name });
  }
}
