// Lets pictures read and write the files that the user has picked, without importing the file dialog.

export interface PickedPath {
  /** Changes when the file is picked or saved again. */
  version(): string;
  read(): Promise<Blob>;
  write(bytes: Uint8Array<ArrayBuffer>): Promise<unknown>;
}

export const pickedPaths = new Map<string, PickedPath>();
