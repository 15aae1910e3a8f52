// Type-checks each `ts` and `js` example of the README and the docs, on its own. What it uses of Cutelit is imported for it.
// An example that cannot stand alone is marked `typescript`.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const FOLDER = '.cache/examples';
const entries = ['cutelit', 'cutelit/testing'];
const exported = await Promise.all(
  entries.map(async (entry) => Object.keys(await import(entry)).filter((name) => name !== 'window')),
);

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
const origins = new Map();
for (const page of [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]) {
  const text = readFileSync(page, 'utf8');
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(tsx?|js)\n(.*?)^```/gms)) {
    const isMissing = (name) =>
      new RegExp(`(?<![.\\w])${name}\\b`).test(code) &&
      !new RegExp(`(import [^;]*|const |class |function )\\b${name}\\b`).test(code);
    const imports = entries.map((entry, at) => `import { ${exported[at].filter(isMissing)} } from '${entry}';`);
    const file = `${FOLDER}/${origins.size}.${language === 'js' ? 'ts' : language}`;
    writeFileSync(file, `${imports.join(' ')}\n${code}`);
    origins.set(file, { page, line: text.slice(0, index).split('\n').length, isTyped: language !== 'js' });
  }
}

/** What JavaScript cannot say: implicit `any`, null checks, and the class of an element. */
const UNTYPED = new Set([2531, 2532, 7006, 7031, 18047, 18048]);
const options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.ReactJSX,
  types: [],
  noUncheckedSideEffectImports: false,
};
const program = ts.createProgram([...origins.keys(), 'dist/elements/index.d.ts'], options);
let failures = 0;
for (const [file, { page, line, isTyped }] of origins) {
  const source = program.getSourceFile(file);
  for (const { start, messageText, code } of [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ]) {
    if (!isTyped && UNTYPED.has(code)) continue;
    failures++;
    console.error(
      `${page}:${line + source.getLineAndCharacterOfPosition(start).line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  }
}
console.log(`${origins.size} examples, ${failures} errors`);
process.exitCode = failures ? 1 : 0;
