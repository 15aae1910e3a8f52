// node tools/api/write.js manifest | report | release | check
// `manifest` writes the manifest and what the frameworks need into dist, after the package has been built.
// `report` rewrites docs/api-report.txt, which announces a change of the public API.
// `release` adds today's names to released.txt.
// `check` fails where the report is out of date, or a released name is gone.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { toManifest } from './manifest.js';
import { readApi } from './model.js';
import { namesOf } from './names.js';
import { toReactModules, toReactTypings } from './react.js';
import { toJsxTypings, toSvelteTypings, toVueTypings } from './tag-typings.js';
import { readTags } from './tags.js';

const REPORT = 'docs/api-report.txt';
const RELEASED = 'tools/api/released.txt';

const releasedNames = () => readFileSync(RELEASED, 'utf8').split('\n').filter(Boolean);

function fail(lines, message) {
  if (!lines.length) return;
  console.error(`${lines.join('\n')}\n${message}`);
  process.exitCode = 1;
}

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
  async manifest(api) {
    const manifest = toManifest(api);
    writeFileSync('dist/custom-elements.json', JSON.stringify(manifest));
    const tags = await readTags(manifest);
    writeFileSync('dist/jsx.d.ts', toJsxTypings(tags));
    writeFileSync('dist/vue.d.ts', toVueTypings(tags));
    writeFileSync('dist/svelte.d.ts', toSvelteTypings(tags));
    mkdirSync('dist/react/components', { recursive: true });
    for (const [path, code] of toReactModules(tags)) writeFileSync(`dist/${path}`, code);
    writeFileSync('dist/react.d.ts', toReactTypings(tags));
    copyFileSync('packages/theme/undefined.css', 'dist/undefined.css');
  },
  report: (api) => writeFileSync(REPORT, toReport(api)),
  release: (api) => writeFileSync(RELEASED, `${[...new Set([...releasedNames(), ...namesOf(api)])].join('\n')}\n`),
  check(api) {
    const [before, now] = [readFileSync(REPORT, 'utf8'), toReport(api)].map((text) => new Set(text.split('\n')));
    const only = (lines, others, sign) =>
      [...lines].filter((line) => !others.has(line)).map((line) => `${sign} ${line}`);
    const changes = [...only(before, now, '-'), ...only(now, before, '+')];
    fail(changes, 'The public API has changed. If that is meant, run: npm run api:report');
    const present = new Set(namesOf(api, { inherited: true }));
    fail(
      releasedNames().filter((name) => !present.has(name)),
      'These names have been released, and must stay.',
    );
  },
};

await commands[process.argv[2]](readApi());
