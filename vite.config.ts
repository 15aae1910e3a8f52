// Modes: `modules` builds the package's entries, `bundle` builds dist/cutelit.js, and any other is for the demo.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type UserConfig } from 'vite';
import { manualData } from './tools/build/manual.ts';
import { apiData, inlineEnums, lowerDecorators, renameHiddenMembers } from './tools/build/vite-plugins.ts';

const root = import.meta.dirname;
const packages = join(root, 'packages');
const filesIn = (folder: string, pattern: RegExp): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

const library = {
  target: 'es2023',
  cssTarget: ['chrome125', 'firefox128', 'safari17.5'],
  cssMinify: true,
  sourcemap: true,
};

const modules: UserConfig = {
  plugins: [inlineEnums(), renameHiddenMembers()],
  build: {
    ...library,
    minify: false,
    lib: {
      entry: filesIn(
        packages,
        /^([\w-]+[/\\])?index\.ts$|^elements[/\\]|(^paint|^react|markdown|data)[/\\]register\.ts$/,
      ),
      formats: ['es'],
    },
    rolldownOptions: {
      // Inlining would leave bare imports behind, which other bundlers warn of.
      optimization: { inlineConst: false },
      external: /^node:|^(?!\0)[@a-z][^:]*$/,
      output: {
        preserveModules: true,
        preserveModulesRoot: packages,
        entryFileNames: ({ name, facadeModuleId }) =>
          facadeModuleId?.includes('.scss') ? `${name.replace(/\.scss.*/, '')}.styles.js` : '[name].js',
      },
    },
  },
};

const bundle: UserConfig = {
  plugins: [inlineEnums(), renameHiddenMembers()],
  build: {
    ...library,
    emptyOutDir: false,
    lib: { entry: join(packages, 'bundle.ts'), formats: ['es'], fileName: () => 'cutelit.js' },
    rolldownOptions: { output: { codeSplitting: false, minify: true, comments: { legal: true } } },
  },
};

const demo: UserConfig = {
  root: join(root, 'demo'),
  base: './',
  cacheDir: join(root, '.cache/vite'),
  plugins: [apiData(), manualData(), lowerDecorators(), renameHiddenMembers()],
  resolve: {
    alias: [
      { find: /^cutelit$/, replacement: `${packages}/index.ts` },
      { find: /^cutelit\/(elements\/.+)$/, replacement: `${packages}/$1.ts` },
      { find: /^cutelit\/data-views$/, replacement: `${packages}/widgets/item-views/data/register.ts` },
      { find: /^cutelit\/([\w-]+)$/, replacement: `${packages}/$1/index.ts` },
    ],
  },
  build: {
    ...library,
    outDir: join(root, 'site'),
    emptyOutDir: true,
    // The API reference's data is one large chunk, which only its page loads.
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { input: filesIn(join(root, 'demo'), /\.html$/) },
  },
};

export default defineConfig(({ mode }) => ({ modules, bundle })[mode] ?? demo);
