// Builds dist/autoload.js and the files that it fetches, from the modules in dist/.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, normalizePath } from 'vite';
import { splitModule } from './split-module.js';

const root = join(import.meta.dirname, '../..');
const dist = normalizePath(join(root, 'dist'));

/**
 * What these tags need goes into one file for each of their families, and one that every page loads. The bundler
 * divides the rest by who imports it.
 */
const COMMON_TAGS = ['push-button', 'check-box', 'line-edit'];

const element = (name) => `import '${dist}/elements/${name}.js';`;
const layer = (path) => `export * from '${dist}/${path}';`;
const tags = readdirSync(`${dist}/elements`).flatMap((file) => /^(?!index)([\w-]+)\.js$/.exec(file)?.[1] ?? []);

/** The source of each entry, by the name that `load()` takes. */
const ENTRIES = {
  ...Object.fromEntries(tags.map((name) => [`qt-${name}`, element(name)])),
  ...Object.fromEntries(['core', 'models', 'dispatch', 'theme'].map((name) => [name, layer(`${name}/index.js`)])),
  paint: `import '${dist}/paint/register.js';${layer('paint/index.js')}`,
  all: `import '${dist}/paint/register.js';${layer('index.js')}`,
};

async function bundle(entries, { plugins = [], define, output } = {}) {
  const virtual = {
    name: 'entries',
    resolveId: { filter: { id: /^entry:/ }, handler: (id) => `\0${id}` },
    load: { filter: { id: /^\0entry:/ }, handler: (id) => entries[id.split(':')[1]] },
  };
  const input = Object.fromEntries(Object.keys(entries).map((name) => [name, `entry:${name}`]));
  const [result] = await build({
    root,
    configFile: false,
    logLevel: 'warn',
    define,
    plugins: [virtual, ...plugins],
    build: {
      target: 'es2023',
      write: false,
      lib: { entry: input, formats: ['es'] },
      rolldownOptions: {
        input,
        preserveEntrySignatures: 'allow-extension',
        output: { minify: true, comments: { legal: true, annotation: false }, ...output },
      },
    },
  });
  return result.output;
}

/** The modules that the common tags load at start, each with the exports that they use. */
async function findCommonModules() {
  const leaveLateImports = { name: 'late', resolveDynamicImport: (id) => ({ id, external: true }) };
  const [{ modules }] = await bundle({ probe: COMMON_TAGS.map(element).join('') }, { plugins: [leaveLateImports] });
  return Object.entries(modules).filter(
    ([id, { renderedLength }]) => (renderedLength || !id.startsWith(dist)) && !id.startsWith(`${dist}/elements/`),
  );
}

const commonFileOf = (id) => /dist\/widgets\/(?!shared)([\w-]+)\//.exec(id)?.[1] ?? 'base';

async function bundleLibrary() {
  const sources = new Map();
  const files = new Map();
  for (const [id, { renderedExports }] of await findCommonModules()) {
    const neededId = id.replace(/\.js$/, '.needed.js');
    const parts = id.startsWith(dist) && splitModule(readFileSync(id, 'utf8'), new Set(renderedExports), neededId);
    if (parts) sources.set(id, parts.rest).set(neededId, parts.needed);
    files.set(parts ? neededId : id, commonFileOf(id));
  }
  const split = {
    name: 'split',
    enforce: 'pre',
    resolveId: { filter: { id: /\.needed\.js$/ }, handler: (id) => ({ id, moduleSideEffects: false }) },
    load: (id) => sources.get(id),
  };
  const groups = [{ debugName: 'common', name: (id) => files.get(id) ?? null }];
  const output = { codeSplitting: { groups, includeDependenciesRecursively: false } };
  for (;;) {
    const chunks = await bundle(ENTRIES, { plugins: [split], output });
    // A cut errs on the side of keeping code, and what that code imports has to come along.
    const imported = chunks
      .filter(({ moduleIds }) => moduleIds.some((id) => files.has(id)))
      .flatMap((each) => each.imports);
    const missing = chunks
      .filter(({ fileName }) => imported.includes(fileName))
      .flatMap((each) => each.moduleIds)
      .filter((id) => !files.has(id));
    if (!missing.length) return chunks;
    for (const id of missing) files.set(id, commonFileOf(id));
  }
}

const chunks = await bundleLibrary();
const numbers = new Map(chunks.map(({ fileName }, index) => [basename(fileName), index]));
const numberOf = (path) => numbers.get(basename(path));

const codes = chunks.map(({ code }) =>
  code
    .replace(
      /\bimport\(["`](\.\/[^"`]+)["`]\)/g,
      (_, path) => `globalThis[Symbol.for(import.meta.resolve("./"))](${numberOf(path)})`,
    )
    .replace(/(?<=\b(?:from|import)")\.\/[^"]+/g, (path) => `./${numberOf(path)}.js`)
    .replace("import 'cutelit/paint/register'", "await load('paint')"),
);

/** All that a file imports, directly or not. Files that import each other would run in the wrong order. */
const reached = [];
function reachedFrom(file, path = []) {
  if (path.includes(file)) throw new Error(`An import cycle: ${[...path, file].map((each) => chunks[each].name)}`);
  const direct = chunks[file].imports.map(numberOf);
  return (reached[file] ??= new Set([...direct, ...direct.flatMap((each) => [...reachedFrom(each, [...path, file])])]));
}

/** Leaves out what another import brings anyway, to keep the loader small. */
const imports = chunks.map((_, file) => {
  const all = [...reachedFrom(file)];
  return all.filter((each) => !all.some((other) => reachedFrom(other).has(each)));
});

// The folder is named for its content, so that a cache never mixes the files of two builds.
const folder = `autoload/${createHash('sha256').update(codes.join()).digest('hex').slice(0, 8)}/`;
const entries = Object.fromEntries(
  chunks.filter(({ isEntry }) => isEntry).map(({ name, fileName }) => [name, numberOf(fileName)]),
);
const [loader] = await bundle(
  { autoload: `export * from '${normalizePath(root)}/packages/autoload.ts';` },
  { define: { BUILD: JSON.stringify({ folder, imports, entries }) } },
);

rmSync(`${dist}/autoload`, { recursive: true, force: true });
mkdirSync(`${dist}/${folder}`, { recursive: true });
codes.forEach((code, file) => writeFileSync(`${dist}/${folder}${file}.js`, code));
writeFileSync(`${dist}/autoload.js`, loader.code);
