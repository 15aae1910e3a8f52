// node tools/api/write.js manifest | report | check
// `manifest` writes the manifest and framework typings into dist. `report` rewrites docs/api-report.txt,
// which announces a change of the public API; `check` fails where that has not been done.
import { readFileSync, writeFileSync } from 'node:fs';
import { toJsxTypings, toManifest, toVueTypings } from './manifest.js';
import { readApi } from './model.js';

const REPORT = 'docs/api-report.txt';

function toReport(api) {
  const lines = api.flatMap(({ entry, kind, name, base, tag, signatures, members }) => [
    `${entry} ${kind} ${name}${base ? ` extends ${base}` : ''}${tag ? ` <${tag}>` : ''}`,
    ...signatures.map((each) => `  ${name}${each}`),
    ...members
      .map((each) => `  ${name}.${each.name} ${each.isStatic ? 'static ' : ''}${each.kind} ${each.type}`)
      .sort(),
  ]);
  return `${lines.join('\n')}\n`;
}

const commands = {
  manifest(api) {
    const manifest = toManifest(api);
    writeFileSync('dist/custom-elements.json', JSON.stringify(manifest));
    writeFileSync('dist/jsx.d.ts', toJsxTypings(manifest));
    writeFileSync('dist/vue.d.ts', toVueTypings(manifest));
  },
  report: (api) => writeFileSync(REPORT, toReport(api)),
  check(api) {
    const [before, now] = [readFileSync(REPORT, 'utf8'), toReport(api)].map((text) => new Set(text.split('\n')));
    const only = (lines, others, sign) =>
      [...lines].filter((line) => !others.has(line)).map((line) => `${sign} ${line}`);
    const changes = [...only(before, now, '-'), ...only(now, before, '+')];
    if (!changes.length) return;
    console.error(`${changes.join('\n')}\nThe public API has changed. If that is meant, run: npm run api:report`);
    process.exitCode = 1;
  },
};

commands[process.argv[2]](readApi());
