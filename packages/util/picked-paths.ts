// Lets pictures read and write the files that the user has picked, without importing the file dialog.

export interface PickedPath {
  /** Changes when the file is picked or saved again. */
  version(): string;
  read(): Promise<Blob>;
  write(bytes: Uint8Array<ArrayBuffer>): Promise<unknown>;
}

class PickedPaths extends Map<string, PickedPath> {
  /** Enters the path, if it is inside a folder that has been picked. */
  lookUp: ((path: string) => unknown) | undefined;

  override get(path: string): PickedPath | undefined {
    this.lookUp?.(path);
    return super.get(path);
  }
}

export const pickedPaths = new PickedPaths();
