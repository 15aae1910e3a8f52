// Bundles a peer as its users would, from the built package and from bench/node_modules.
import { basename, dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const folder = import.meta.dirname;

const ownPackage = {
  name: 'cutelit',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^cutelit($|\/)/ }, ({ path, kind, resolveDir }) =>
      resolveDir === dirname(folder) ? undefined : resolve(path, { kind, resolveDir: dirname(folder) }),
    );
  },
};

async function run(contents, options) {
  const stdin = { contents, resolveDir: folder };
  const fixed = { bundle: true, minify: true, format: 'esm', target: 'es2023', legalComments: 'none', write: false };
  return build({
    stdin,
    ...fixed,
    outdir: 'out',
    tsconfigRaw: '{}',
    plugins: [ownPackage],
    logLevel: 'error',
    ...options,
  });
}

/** The files of a page, by name. The entry is stdin.js, with stdin.css where there is a style sheet. */
export async function bundle(contents) {
  const { outputFiles } = await run(contents, { splitting: true });
  return new Map(outputFiles.map((file) => [basename(file.path), file.text]));
}

/** Leaves out what `import()` fetches later. */
const lazy = {
  name: 'lazy',
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
};

/** The minified and gzipped bytes that an import loads at start. */
export async function startSize(contents) {
  const { outputFiles } = await run(contents, { plugins: [lazy, ownPackage] });
  return outputFiles.reduce((sum, file) => sum + gzipSync(file.contents, { level: 9 }).length, 0);
}

/** The paths of the modules that an import loads at start. */
export async function startModules(contents) {
  const { metafile } = await run(contents, { plugins: [lazy, ownPackage], metafile: true });
  const { inputs } = Object.values(metafile.outputs)[0];
  return Object.keys(inputs).filter((path) => inputs[path].bytesInOutput);
}
