declare module '*.scss';

declare module '*.scss?inline' {
  const css: string;
  export default css;
}

declare module 'color-name' {
  const names: Record<string, [red: number, green: number, blue: number]>;
  export default names;
}
