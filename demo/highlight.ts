// Colours the examples' TypeScript and HTML.
import { html } from 'lit';
import './highlight.scss';

const TOKENS =
  /(?<comment>\/\*\*.*\*\/)|(?<string>'[^'\n]*'|"[^"\n]*"|`[^`]*`)|(?<mark>@\w+|<\/?qt-[\w-]+>?)|\b(?<keyword>import|from|export|default|class|extends|override|async|await|const|new|return|for|this|super)\b|\w+|[^]/g;

export function highlight(source: string): unknown[] {
  return [...source.matchAll(TOKENS)].map(({ 0: text, groups }) => {
    const kind = Object.keys(groups!).find((name) => groups![name]);
    return kind ? html`<span class=${kind}>${text}</span>` : text;
  });
}
