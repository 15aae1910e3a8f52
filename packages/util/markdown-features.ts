/** The single flags behind Qt's dialects. */
export const Feature = {
  BareLinks: 0x40c,
  NoHtml: 0x60,
  Tables: 0x100,
  StrikeOut: 0x200,
  TaskLists: 0x800,
  Underline: 0x4000,
  FrontMatter: 0x100000,
} as const;

export const MarkdownFeature = {
  MarkdownNoHTML: 0x60,
  MarkdownDialectCommonMark: 0,
  MarkdownDialectGitHub: 0x104f0c,
} as const;
