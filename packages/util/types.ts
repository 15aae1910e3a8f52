export type ValueOf<T> = T[keyof T];

/** A class, abstract or not, whatever its constructor takes. */
export type ClassOf<T> = abstract new (...args: never[]) => T;
