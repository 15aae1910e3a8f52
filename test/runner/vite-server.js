import { createServer, loadConfigFromFile, mergeConfig } from 'vite';

/** Serves the tests, the packages and the demo through Vite. What is built or recorded is served as it is. */
export function viteServer() {
  let vite;
  return {
    name: 'vite',
    async serverStart({ app }) {
      const { config } = await loadConfigFromFile({ command: 'serve', mode: 'test' });
      vite = await createServer(
        mergeConfig(config, {
          configFile: false,
          root: process.cwd(),
          cacheDir: '.cache/vite-test',
          appType: 'mpa',
          logLevel: 'warn',
          server: { middlewareMode: true, ws: false, hmr: false, watch: null, fs: { strict: false } },
          // Finding dependencies on the way would reload the page in the middle of a test.
          optimizeDeps: { entries: ['test/**/*.test.js', 'demo/**/*.html'], exclude: ['@web/test-runner-commands'] },
          plugins: [
            {
              name: 'runner-socket',
              resolveId: (id) => (id.startsWith('/__web-dev-server') ? { id, external: true } : null),
            },
          ],
        }),
      );
      app.middleware.unshift(async (context, next) => {
        if (!/^\/(@|\.cache|node_modules|packages|demo|tools|test\/(?!cases|pages|oracle\/frame))/.test(context.path))
          return next();
        context.respond = false;
        vite.middlewares(context.req, context.res, () => context.res.writeHead(404).end());
      });
    },
    serverStop: () => vite.close(),
  };
}
