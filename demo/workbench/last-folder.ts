// A folder's handle outlasts the page only in IndexedDB. Where that is blocked, the folder is forgotten.

export type StoredFolder = FileSystemDirectoryHandle & {
  queryPermission?(options: object): Promise<PermissionState>;
  requestPermission?(options: object): Promise<PermissionState>;
};

const answer = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function withStore<T>(use: (store: IDBObjectStore) => IDBRequest<T>): Promise<T | undefined> {
  try {
    const opening = indexedDB.open('cutelit.workbench');
    opening.onupgradeneeded = () => opening.result.createObjectStore('folders');
    const database = await answer(opening);
    return await answer(use(database.transaction('folders', 'readwrite').objectStore('folders'))).finally(() =>
      database.close(),
    );
  } catch {
    return undefined;
  }
}

export const lastFolder = (): Promise<StoredFolder | undefined> => withStore((store) => store.get('last'));

export const rememberFolder = (handle: FileSystemDirectoryHandle): Promise<unknown> =>
  withStore((store) => store.put(handle, 'last'));
