// What the checks of the source code share.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

export const PACKAGES = join(import.meta.dirname, '../../packages/').replaceAll('\\', '/');

/** The TypeScript files, relative to `packages/`. */
export function sourcePaths() {
  return readdirSync(PACKAGES, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.ts') && !path.endsWith('.d.ts'))
    .sort();
}

export function parse(path) {
  return ts.createSourceFile(PACKAGES + path, readFileSync(PACKAGES + path, 'utf8'), ts.ScriptTarget.Latest, true);
}

export function descendants(root) {
  const nodes = [];
  const visit = (node) => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

/** Prints a problem with its file and line, and makes the check fail. */
export function fail(node, message) {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  console.error(`packages/${file.fileName.slice(PACKAGES.length)}:${line + 1}: ${message}`);
  process.exitCode = 1;
}
