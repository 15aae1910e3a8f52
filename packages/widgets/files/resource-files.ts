// Registered resources, as files that can be read.
import { isResourcePath, resolveResource } from '../../util/resources.js';
import { lastSegment, type PickedFile } from '../../util/picked-files.js';

export function resourceFile(path: string): PickedFile | undefined {
  const url = isResourcePath(path) && resolveResource(path);
  return url ? { name: lastSegment(path), url } : undefined;
}
