// Serves what build.js has built, and each file of recorded cases as a test file.
import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { buildForTests, OUTPUTS } from './build.js';

const UNCAUGHT = '<script src="/test/runner/uncaught.js"></script>';

const caseModule = (path) => `import { replay } from '/test/oracle/replay.js';
  await replay(${JSON.stringify(path)}, ${JSON.stringify(process.env.CASES ?? '')});`;

function serve(context, next) {
  const { path } = context;
  if (path.endsWith('.case') && 'wtr-session-id' in context.query) {
    return void Object.assign(context, { type: 'js', body: caseModule(path) });
  }
  const isOwn = /^\/(assets|demo|dist|test|tools)\//.test(path) && !path.includes('..');
  const file = isOwn && [...OUTPUTS, '.'].map((folder) => join(folder, path)).find(existsSync);
  if (!file) return next();
  const bytes = readFileSync(file);
  // Nothing changes during a run, and a browser keeps the compiled code of what it may cache.
  context.set('cache-control', 'max-age=3600');
  context.type = extname(path);
  // The frame of a recorded case prints its errors among the case's lines.
  const isWatched = path.endsWith('.html') && !path.startsWith('/test/oracle/');
  context.body = isWatched ? `${bytes}`.replace(/<!doctype html>/i, `$&${UNCAUGHT}`) : bytes;
}

export function server() {
  return {
    name: 'built-files',
    async serverStart({ app }) {
      const picked = process.argv.filter((each) => /^test\/(?!runner)/.test(each));
      await buildForTests(picked.length ? picked : undefined);
      app.middleware.unshift(serve);
    },
  };
}
