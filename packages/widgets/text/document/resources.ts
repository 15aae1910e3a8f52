// What a program has given a document under a name, such as its pictures.
import { copyOf } from '../../../core/value.js';
import { wrong } from '../../../util/errors.js';
import type { TextBuffer } from './text-buffer.js';

export const ResourceType = {
  UnknownResource: 0,
  HtmlResource: 1,
  ImageResource: 2,
  StyleSheetResource: 3,
  MarkdownResource: 4,
  UserResource: 100,
} as const;

interface Resources {
  readonly byName: Map<string, unknown>;
  /** Grows with each one that is added. */
  version: number;
}

const all = new WeakMap<TextBuffer, Resources>();

export function resourcesOf(buffer: TextBuffer): Resources {
  return all.get(buffer) ?? all.set(buffer, { byName: new Map(), version: 0 }).get(buffer)!;
}

export function keepResource(buffer: TextBuffer, type: number, name: string, resource: unknown): void {
  const isPicture =
    typeof resource === 'string' || typeof (resource as { cacheKey?: unknown })?.cacheKey === 'function';
  if (type === ResourceType.ImageResource && !isPicture)
    wrong('a QImage, a QPixmap or an address', resource, 'addResource()');
  resourcesOf(buffer).byName.set(name, copyOf(resource));
  resourcesOf(buffer).version++;
  buffer.restyled.emit(0, 0);
}
