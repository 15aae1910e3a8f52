// Builds dist/cutelit.js, and the tests with the pages that they open. What has not changed is not built again.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import { build, loadConfigFromFile } from 'vite';

const [TESTS, REPLAYER] = ['.cache/test', '.cache/replayer'];
export const OUTPUTS = [TESTS, REPLAYER];

const filesIn = (folder, pattern = /\.\w+$/) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name).replaceAll('\\', '/'))
    .filter((path) => pattern.test(path));

async function unlessCurrent(output, sources, make, variant = '') {
  const hash = createHash('sha256').update(variant);
  for (const path of sources) hash.update(path).update(readFileSync(path));
  const digest = () => (existsSync(output) ? hash.copy().update(readFileSync(output)).digest('hex') : '');
  const stamp = `.cache/${output.replaceAll('/', '-')}.stamp`;
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest()) return;
  await make();
  mkdirSync('.cache', { recursive: true });
  writeFileSync(stamp, digest());
}

/** Any wildcard may stand for anything, since building too much does no harm. */
const matches = (path, glob) => new RegExp(`^${glob.replace(/(\*+\/?|\?|\{.*\}|\[.*\])+/g, '.*')}$`).test(path);

/** The entries of the tests' build. The demo's pages are left out where no picked test opens them. */
function inputsFor(picked) {
  const tests = filesIn('test', /\.test\.js$/).filter((path) => !picked || picked.some((glob) => matches(path, glob)));
  const needsDemo = tests.some((path) => readFileSync(path, 'utf8').includes('demo'));
  const pages = filesIn('test', /-page\.js$|\/pages\/entry\.html$/);
  return tests.length ? [...tests, ...pages, ...(needsDemo ? filesIn('demo', /\.html$/) : [])] : [];
}

async function buildTests(input) {
  const { config } = await loadConfigFromFile({ command: 'build', mode: 'test' });
  await build({
    ...config,
    configFile: false,
    root: process.cwd(),
    base: '/',
    logLevel: 'warn',
    build: {
      ...config.build,
      outDir: TESTS,
      minify: false,
      sourcemap: false,
      modulePreload: false,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: {
        input: Object.fromEntries(input.map((path) => [path.replace(/\.js$/, ''), path])),
        external: /^\/(__web-dev-server|dist\/)|^util$/,
        preserveEntrySignatures: 'allow-extension',
        checks: { ineffectiveDynamicImport: false, pluginTimings: false },
        output: { entryFileNames: '[name].js', keepNames: true },
      },
    },
  });
}

/** `picked` has the patterns that were given with --files, if any were. */
export async function buildForTests(picked) {
  const library = [...filesIn('packages'), 'vite.config.ts', ...filesIn('tools', /^tools\/(build|api)\//)];
  library.push('package-lock.json');
  await unlessCurrent('dist/cutelit.js', library, () => build({ mode: 'bundle', logLevel: 'warn' }));
  const entry = 'test/oracle/replay.js';
  const options = { bundle: true, format: 'esm', external: ['/__web-dev-server*', 'util'] };
  await esbuild.build({ entryPoints: [entry], outfile: join(REPLAYER, entry), ...options });
  const input = inputsFor(picked);
  if (!input.length) return;
  const sources = [...library, ...filesIn('demo'), ...filesIn('test', /^test\/(?!cases|node|oracle).*\.\w+$/)];
  sources.push('README.md', ...filesIn('docs', /\.md$/));
  await unlessCurrent(join(TESTS, input[0]), sources, () => buildTests(input), input.join());
}
