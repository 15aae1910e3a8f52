import type { Plugin } from 'vite';

const JSX_PRAGMA = /(?<=(\/\/|\*)\s*)@jsx(Frag|ImportSource|Runtime)? +[^\s*]+/g;
const JSX_FACTORY = /(?:\/\/|\*)\s*@jsx(?:Frag)? +([\w$]+)/g;

/** Vite passes standard decorators through, and browsers do not run them yet, so esbuild lowers them first. */
export function decorators(): Plugin {
  return {
    name: 'cutelit:decorators',
    enforce: 'pre',
    transform: {
      filter: {
        id: { include: /\.m?[jt]sx?$/, exclude: /\/node_modules\// },
        code: /^\s*(export\s+(default\s+)?)?@(widget|window|mainWindow|menu|action|entrypoint|stylesheet)\b/m,
      },
      async handler(code, id) {
        const { transform } = await import('esbuild').catch(() =>
          this.error('Decorators need the package esbuild: npm install --save-dev esbuild'),
        );
        // esbuild would drop the import of a JSX factory as unused.
        const factories = Array.from(code.matchAll(JSX_FACTORY), ([, name]) => `\n;typeof ${name};`);
        const lowered = await transform(code + factories.join(''), {
          loader: /[jt]sx?$/.exec(id)![0] as 'js' | 'jsx' | 'ts' | 'tsx',
          target: 'es2022',
          sourcefile: id,
          sourcemap: true,
          // JSX is left to the project's own settings, and to the file's comments, which esbuild would drop.
          jsx: 'preserve',
          banner:
            code
              .match(JSX_PRAGMA)
              ?.map((pragma) => `/** ${pragma} */`)
              .join('\n') ?? '',
        });
        return { code: lowered.code, map: lowered.map };
      },
    },
  };
}
