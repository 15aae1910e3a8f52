// What a program has given a document under a name, such as its pictures.
import { QUrl } from '../../../core/url.js';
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

/** Looks a name up under the document's base address first. */
class ResourceMap extends Map<string, unknown> {
  base = new QUrl();

  resolve(name: string): string {
    return this.base.isEmpty() || /^([a-z][a-z\d+.-]*)?:/i.test(name) ? name : this.base.resolved(name).toString();
  }

  override get(name: string): unknown {
    return super.get(this.resolve(name)) ?? super.get(name);
  }
}

interface Resources {
  readonly byName: ResourceMap;
  /** Grows with each one that is added. */
  version: number;
}

const all = new WeakMap<TextBuffer, Resources>();

export function resourcesOf(buffer: TextBuffer): Resources {
  return all.get(buffer) ?? all.set(buffer, { byName: new ResourceMap(), version: 0 }).get(buffer)!;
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

export function setResourceBase(buffer: TextBuffer, base: QUrl): void {
  resourcesOf(buffer).byName.base = base;
  resourcesOf(buffer).version++;
  buffer.restyled.emit(0, 0);
}
