import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transform } from 'esbuild';
import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { EventType } from '../../packages/core/event-type.ts';
import { SelectionFlag } from '../../packages/models/item-selection.ts';
import * as viewEnums from '../../packages/widgets/item-views/enums.ts';
import * as Qt from '../../packages/core/qt.ts';

/** Vite lowers neither standard decorators nor `accessor`, so esbuild does it first. */
export function lowerDecorators(): Plugin {
  return {
    name: 'lower-decorators',
    enforce: 'pre',
    transform: {
      filter: { id: /\.[jt]s(\?wtr-.*)?$/, code: /^\s*@\w/m },
      handler: (code, id) => transform(code, { loader: 'ts', target: 'es2022', sourcefile: id, sourcemap: true }),
    },
  };
}

/** Writes `Qt.Key.Key_A` and `EventType.Show` as numbers, so that an import loads no table it does not need. */
export function inlineEnums(): Plugin {
  const tables: Record<string, Record<string, number | string>> = {
    EventType,
    'QEvent.Type': EventType,
    SelectionFlag,
    ...viewEnums,
  };
  for (const [name, table] of Object.entries(Qt)) tables[`Qt.${name}`] = table;
  return {
    name: 'inline-enums',
    transform: {
      filter: { id: /\/packages\/.*\.ts$/ },
      handler(code) {
        const output = new MagicString(code);
        const visit = (node: unknown): void => {
          if (typeof node !== 'object' || !node) return;
          const { type, start, end } = node as { type?: string; start: number; end: number };
          const [, table, member] =
            (type === 'MemberExpression' && /^(\w+(?:\.\w+)?)\.([A-Z]\w*)$/.exec(code.slice(start, end))) || [];
          const value = Object.hasOwn(tables, table) ? tables[table][member] : undefined;
          if (value === undefined) Object.values(node).forEach(visit);
          else output.overwrite(start, end, JSON.stringify(value));
        };
        visit(this.parse(code));
        return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
      },
    },
  };
}

interface SyntaxNode {
  type?: string;
  start: number;
  end: number;
  name?: string;
  computed?: boolean;
  shorthand?: boolean;
  key?: SyntaxNode;
  property?: SyntaxNode;
}

/**
 * Renames each hidden member `_name` to `_qt$name`, so that it cannot clash with a member of a user's subclass. The
 * underscore stays, since the declarative layer and `.ui` files take it to mean private.
 */
export function renameHiddenMembers(): Plugin {
  const packages = join(import.meta.dirname, '../../packages/').replaceAll('\\', '/');
  return {
    name: 'rename-hidden-members',
    transform: {
      filter: { id: /\/packages\/.*\.ts$/, code: /\b_[a-z]/ },
      handler(code, id) {
        if (!id.startsWith(packages)) return null;
        const output = new MagicString(code);
        const visit = (value: unknown): void => {
          if (typeof value !== 'object' || !value) return;
          const { computed, shorthand, key, property } = value as SyntaxNode;
          const member = computed ? undefined : (key ?? property);
          if (member?.type === 'Identifier' && /^_[a-z]/.test(member.name!)) {
            const renamed = `_qt$${member.name!.slice(1)}`;
            if (shorthand) output.appendLeft(member.start, `${renamed}: `);
            else output.overwrite(member.start, member.end, renamed);
          }
          Object.values(value).forEach(visit);
        };
        visit(this.parse(code));
        return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
      },
    },
  };
}

/** Serves the public API as `virtual:api`, for the reference page. Reading it takes seconds, so that waits until asked for. */
export function apiData(): Plugin {
  const reader = pathToFileURL(join(import.meta.dirname, '../api/reference.js')).href;
  return {
    name: 'api-data',
    resolveId: (id) => (id === 'virtual:api' ? '\0api' : null),
    load: async (id) =>
      id === '\0api' ? `export default ${JSON.stringify((await import(reader)).readReference())}` : null,
  };
}
