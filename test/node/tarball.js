import { execSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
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

/** Makes a new project with the files of `sources` and the tarball, and returns its folder. `others` are its own dependencies. */
export function install(sources, others = []) {
  const { folder: root, tarball } = pack();
  const installed = join(root, 'node_modules/cutelit');
  cpSync(sources, root, { recursive: true });
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  mkdirSync(installed, { recursive: true });
  run(`tar -xzf "${tarball}" --strip-components 1`, installed);

  // Only what the package declares is there.
  const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  for (const name of [...Object.keys({ ...dependencies, ...peerDependencies }), ...others]) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link, 'junction');
  }
  return root;
}
