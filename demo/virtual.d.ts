declare module 'virtual:api' {
  export interface Member {
    name: string;
    kind: 'enum' | 'property' | 'signal' | 'method';
    /** Of a property, or of a signal's arguments. */
    type: string;
    signatures?: string[];
    values?: { name: string; value?: number | string; doc?: string }[];
    doc: string;
    isStatic: boolean;
    attribute?: string;
    event?: string;
  }

  export interface Export {
    entry: string;
    name: string;
    kind: 'class' | 'function' | 'object' | 'type';
    doc: string;
    base?: string;
    tag?: string;
    parts?: string[];
    /** The page of the manual that explains a class. */
    page?: string;
    signatures: string[];
    members: Member[];
  }

  const api: Export[];
  export default api;
}

declare module 'virtual:manual' {
  export interface Example {
    /** The file and line. */
    origin: string;
    markup: string;
    code: string;
    /** False for a fragment, which only declares something. */
    mayShow: boolean;
    opensPopup: boolean;
  }

  export const groups: { title: string; names: string[] }[];
  export const pages: Record<string, { title: string; load(): Promise<{ html: string; examples: Example[] }> }>;
}

declare module 'virtual:manual/sections' {
  export interface Section {
    /** The page's name, and after a colon the heading's anchor. */
    address: string;
    page: string;
    title: string;
    text: string;
  }

  const sections: Section[];
  export default sections;
}

declare module 'virtual:manual/topics' {
  /** For a page and a class, the address of the section that says most about it. */
  const topics: Record<string, Record<string, string | undefined>>;
  export default topics;
}

declare module '*?raw' {
  const text: string;
  export default text;
}
