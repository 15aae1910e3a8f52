import type { Plugin } from 'vite';

/** Vite passes standard decorators through, and browsers do not run them yet, so esbuild lowers them first. */
export function decorators(): Plugin {
  return {
    name: 'cutelit:decorators',
    enforce: 'pre',
    transform: {
      filter: {
        id: { include: /\.m?[jt]s$/, exclude: /\/node_modules\// },
        code: /^\s*(export\s+(default\s+)?)?@(widget|window|mainWindow|menu|action|entrypoint|stylesheet)\b/m,
      },
      async handler(code, id) {
        const { transform } = await import('esbuild').catch(() =>
          this.error('Decorators need the package esbuild: npm install --save-dev esbuild'),
        );
        const loader = id.endsWith('ts') ? 'ts' : 'js';
        const lowered = await transform(code, { loader, target: 'es2022', sourcefile: id, sourcemap: true });
        return { code: lowered.code, map: lowered.map };
      },
    },
  };
}
