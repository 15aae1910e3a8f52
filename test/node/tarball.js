import { execSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';

export const run = (command, cwd) =>
  execSync(command, { cwd, encoding: 'utf8', env: { ...process.env, npm_config_ignore_scripts: 'true' } });

/** Packs what has been built, into a folder that lasts until the tests are over. */
export function pack() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'cutelit-')));
  after(() => rmSync(folder, { recursive: true }));
  const [{ filename, files }] = JSON.parse(run(`npm pack --json --pack-destination "${folder}"`));
  return { folder, tarball: join(folder, filename), files };
}
