declare module 'virtual:api' {
  export interface Member {
    name: string;
    kind: 'enum' | 'property' | 'signal' | 'method';
    type: string;
    doc: string;
    isStatic: boolean;
    attribute?: string;
    event?: string;
  }

  export interface Export {
    entry: string;
    name: string;
    kind: string;
    doc: string;
    base?: string;
    tag?: string;
    signatures: string[];
    members: Member[];
  }

  const api: Export[];
  export default api;
}
