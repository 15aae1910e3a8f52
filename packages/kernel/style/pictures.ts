// The natural sizes of the pictures that sheets name. A sub-control takes its size from its image.

const sizes = new Map<string, [number, number] | undefined>();
let waiting = 0;
let onLoaded: () => void;

export function whenPicturesLoad(callback: () => void): void {
  onLoaded = callback;
}

/** The size of a `url("…")`. The first call starts to load it, and gives nothing. */
export function pictureSize(value: string | undefined): [number, number] | undefined {
  const url = /^url\((".*")\)$/.exec(value ?? '')?.[1];
  if (url && !sizes.has(url)) {
    sizes.set(url, undefined);
    waiting++;
    const image = new Image();
    image.onload = image.onerror = () => {
      if (image.naturalWidth) sizes.set(url, [image.naturalWidth, image.naturalHeight]);
      if (!--waiting) onLoaded();
    };
    image.src = JSON.parse(url) as string;
  }
  return url ? sizes.get(url) : undefined;
}
