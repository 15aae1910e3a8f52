// Turns the files that the declarative layer's style sheets name into modules, which take edits without a reload.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

/** As much of a syntax tree as is needed here. */
interface Node {
  type: string;
  start: number;
  end: number;
  name?: string;
  value?: unknown;
  key?: Node;
  callee?: Node;
  property?: Node;
  arguments?: Node[];
  properties?: Node[];
  elements?: Node[];
}

/** A file's name in the code, and the options that stand beside it. */
type Mention = [path?: Node, options?: Node];

interface Sheet {
  file: string;
  loadPaths: string[];
  /** What it was last compiled from. These are still watched while a mistake keeps it from compiling. */
  sources: string[];
}

const PREFIX = 'virtual:cutelit-style-sheet/';
const FILE = /^[^{;\n]+\.(qss|css|s[ac]ss)$/;

function optionOf(options: Node | undefined, name: string): Node | undefined {
  return options?.properties?.find(({ key }) => (key?.name ?? key?.value) === name)?.value as Node | undefined;
}

function* mentionsIn(tree: unknown): Generator<Mention> {
  if (typeof tree !== 'object' || !tree) return;
  const { type, callee, arguments: args = [] } = tree as Node;
  const called = (type === 'CallExpression' && (callee!.name ?? callee!.property?.name)) || '';
  if (/^(stylesheet|loadStylesheet)$/.test(called)) yield [args[0], args[1]];
  if (/^(entrypoint|widget|window|mainWindow)$/.test(called)) yield [optionOf(args[0], 'stylesheet'), args[0]];
  for (const child of Object.values(tree)) yield* mentionsIn(child);
}

/** The object outlives each version of the module, so that the widgets which hold it hear of the next one. */
function moduleOf(text: string): string {
  return `const sheet = import.meta.hot?.data.sheet ?? {};
sheet.text = ${JSON.stringify(text)};
if (import.meta.hot) {
  import.meta.hot.data.sheet = sheet;
  import.meta.hot.accept();
  sheet.changed?.();
}
export default sheet;`;
}

function readText(file: string): string {
  const bytes = readFileSync(file);
  const encoding = { 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' }[bytes[0] * 256 + bytes[1]];
  return new TextDecoder(encoding).decode(bytes);
}

export function styleSheets(): Plugin {
  let root = '';
  /** By the id of their module. An id holds no path, so a request cannot ask for a file that no code names. */
  const sheets = new Map<string, Sheet>();
  return {
    name: 'cutelit:style-sheets',
    configResolved(config) {
      root = config.root;
    },
    transform: {
      filter: { id: { include: /\.m?[jt]sx?$/, exclude: /\/node_modules\// }, code: /[sS]tylesheet/ },
      handler(code, id) {
        const places = (path: string): string[] => [resolve(dirname(id), path), join(root, path)];
        const mentions = [...mentionsIn(this.parse(code))].sort(([a], [b]) => (b?.start ?? 0) - (a?.start ?? 0));
        let imports = '';
        for (const [index, [path, options]] of mentions.entries()) {
          // What is no file of the project stays a URL.
          const file = typeof path?.value === 'string' && FILE.test(path.value) && places(path.value).find(existsSync);
          if (!file) continue;
          const folders = optionOf(options, 'scssSearchPaths')?.elements ?? [];
          const loadPaths = folders.flatMap(({ value }) => places(String(value)));
          const name = `${PREFIX}${createHash('sha256')
            .update(`${[file, loadPaths]}`)
            .digest('hex')
            .slice(0, 16)}.js`;
          if (!sheets.has(`\0${name}`)) sheets.set(`\0${name}`, { file, loadPaths, sources: [file] });
          imports += `\nimport $q${index} from '${name}';`;
          // Everything keeps its line and column, so the source map stays right.
          code = code.slice(0, path.start) + `$q${index}`.padEnd(path.end - path.start) + code.slice(path.end);
        }
        return imports ? { code: code + imports, map: null } : null;
      },
    },
    resolveId: (id) => (sheets.has(`\0${id}`) ? `\0${id}` : null),
    async load(id) {
      const sheet = sheets.get(id);
      if (!sheet) return null;
      const { file, loadPaths } = sheet;
      try {
        if (!/\.s[ac]ss$/.test(file)) return moduleOf(readText(file));
        const sass = await import('sass').catch(() =>
          this.error(`${file} needs the package sass: npm install --save-dev sass`),
        );
        const { css, loadedUrls } = sass.compile(file, { loadPaths, charset: false });
        sheet.sources = loadedUrls.map((url) => fileURLToPath(url));
        return moduleOf(css);
      } finally {
        for (const source of sheet.sources) this.addWatchFile(source);
      }
    },
  };
}
