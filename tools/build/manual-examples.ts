// Turns a code block of the manual into what demo/manual-example.ts can run.
import { transformSync } from 'esbuild';

/** What the example's frame can provide. */
const KNOWN_MODULE =
  /^(cutelit(\/(?!vite|react|jsx|vue|svelte)[\w/-]+)?|(.*\/)?cutelit\.js|lit|@codemirror\/(lang-json|language))$/;
const IMPORT = /^\s*import\s+(?:([^'";]+?)\s+from\s+)?['"]([^'"]+)['"];?/gm;
const SCRIPT = /<script\b([^>]*)>(.*?)<\/script>/gs;

/** A file of the reader's own, or something that a page must not do unasked. */
const NEEDS_MORE = /\bfetch\(|['"][\w:./-]+\.(png|svg|jpe?g|gif|ui|qss|s?css)['"]|\.print\(|openUrl\(|QFileDialog\.get/;
/** Vue's and Svelte's attributes. */
const TEMPLATE_SYNTAX = /\s(v-\w+|[@:][\w-]+=|bind:)|=\{/;
const MAY_SHOW = /document\.body|\.(show\w*|exec|open)\(|console\.log|entrypoint|Dialog\.get|QMessageBox\./;
const OPENS_POPUP = /combo|menu|completer|popup/i;

/** Imports become calls of `importForExample()`, since the site's modules have other addresses once built. */
function compile(source: string, origin: string): string | null {
  const { code } = transformSync(source, { loader: 'ts', target: 'es2022', sourcefile: origin });
  const imports = [...code.matchAll(IMPORT)];
  if (imports.some(([, , from]) => !KNOWN_MODULE.test(from))) return null;
  const lines = imports.map(([, names = '{}', from]) => {
    const pattern = names.replace('* as ', '').replaceAll(' as ', ': ');
    return `const ${pattern} = await importForExample(${JSON.stringify(from)});`;
  });
  // WebKit hangs if a frame is removed while a module in it awaits at its top level.
  const body = code.replace(IMPORT, '').replace(/^export /gm, '');
  return `(async () => {${lines.join('')}exampleStarted();${body}})();`;
}

/** Returns null for a block that cannot run by itself. */
export function compileExample(language: string, source: string, origin: string): object | null {
  const isHtml = language === 'html';
  if (!/^(ts|js|html)$/.test(language) || NEEDS_MORE.test(source)) return null;
  if (isHtml && (TEMPLATE_SYNTAX.test(source.replace(SCRIPT, '')) || /<(link|head|html)\b/.test(source))) return null;
  const script = isHtml ? [...source.matchAll(SCRIPT)].map(([, , text]) => text).join('\n') : source;
  const code = compile(script, origin);
  if (code === null) return null;
  const markup = isHtml ? source.replace(SCRIPT, '') : '';
  return { origin, markup, code, mayShow: isHtml || MAY_SHOW.test(source), opensPopup: OPENS_POPUP.test(source) };
}
