// Registered resources, as files that can be read.
import { isResourcePath, resolveResource } from '../../util/resources.js';
import { lastSegment, type PickedFile } from './picked-files.js';

export function resourceFile(path: string): PickedFile | undefined {
  const url = isResourcePath(path) && resolveResource(path);
  return url ? { name: lastSegment(path), url } : undefined;
}

export async function fetchResource(url: string): Promise<Blob> {
  const response = await fetch(url);
  if (response.ok) return response.blob();
  throw new DOMException(`HTTP ${response.status}`, response.status === 404 ? 'NotFoundError' : 'NetworkError');
}
