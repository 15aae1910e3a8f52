// The public API as data, read from the source by the TypeScript compiler.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';

const root = join(import.meta.dirname, '../..');
const FLAGS = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

export const kebab = (name) => name.replace(/\B[A-Z]/g, '-$&').toLowerCase();

const setterOf = (name) => `set${name[0].toUpperCase()}${name.slice(1)}`;

function createProgram(entries) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  return ts.createProgram([...entries, join(root, 'packages/styles.d.ts')], { ...options, incremental: false });
}

/**
 * Returns `{ entry, name, kind, doc, base, tag, signatures, members }` for each export.
 * A member is `{ name, kind, type, doc, isStatic, attribute, event }`, and only a class's own are listed.
 * `withSymbols` adds the compiler's `symbol` to both, and its `checker` to each export.
 */
export function readApi({ withSymbols = false } = {}) {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const layers = Object.keys(exports).flatMap((entry) => /^\.\/([\w-]+)$/.exec(entry)?.[1] ?? []);
  const files = new Map(
    layers
      .filter((layer) => typeof exports[`./${layer}`] === 'string')
      .map((layer) => [layer, join(root, `packages/${layer}/index.ts`)]),
  );
  const program = createProgram(files.values());
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const docOf = (symbol) => {
    const doc = ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');
    // An override inherits the DOM's description, which is not about the widget.
    return doc.includes('[MDN Reference]') ? '' : doc;
  };
  const tidy = (text) => text.replace(/import\("[^"]*"\)\./g, '');
  const textOf = (type) => tidy(checker.typeToString(type, undefined, FLAGS));
  // A facet's methods declare their `this`, which is nothing that a caller passes.
  const signaturesOf = (list) =>
    list.map((each) => tidy(checker.signatureToString(each, undefined, FLAGS)).replace(/^\(this: \w+(, )?/, '('));

  const symbols = [...files].flatMap(([layer, file]) => {
    const module = program.getSourceFile(file) && checker.getSymbolAtLocation(program.getSourceFile(file));
    return (module ? checker.getExportsOfModule(module) : []).map((each) => ({
      layer,
      name: each.name,
      symbol: resolve(each),
    }));
  });
  const publicClasses = new Map(
    symbols.filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Class).map(({ name, symbol }) => [symbol, name]),
  );
  const tagMap = checker.resolveName('HTMLElementTagNameMap', undefined, ts.SymbolFlags.Type, false);
  const tags = new Map(
    checker
      .getDeclaredTypeOfSymbol(tagMap)
      .getProperties()
      .map((tag) => [checker.getTypeOfSymbol(tag).symbol, tag.name]),
  );

  /** The nearest ancestors that are public, or not the package's own. */
  function publicBases(type) {
    const bases = type.isIntersection() ? type.types : ((type.target ?? type).getBaseTypes?.() ?? []);
    return bases.flatMap((base) => {
      // `Omit<…>` is declared outside the package too, but its members are ours.
      const isClass = base.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
      const isForeign = isClass && base.symbol.declarations[0].getSourceFile().fileName.includes('node_modules');
      return publicClasses.has(base.symbol) || isForeign ? [base] : publicBases(base);
    });
  }

  function membersOf(type, inherited, isStatic) {
    const isHidden = (member) =>
      /^(_|#|prototype$)/.test(member.name) ||
      member.declarations?.some((each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Private);
    const isNew = (name) => type.getProperty(name) && !inherited.some((base) => base.getProperty(name));
    // A Qt property may take over a name of the DOM's, such as `title`.
    const own = type
      .getProperties()
      .filter((each) => !isHidden(each) && (isNew(each.name) || isNew(setterOf(each.name))));
    return own.map((member) => {
      const { name } = member;
      const memberType = checker.getTypeOfSymbol(member);
      const calls = memberType.getCallSignatures();
      const common = { name, doc: docOf(member), isStatic, ...(withSymbols && { symbol: member }) };
      if (calls.length) return { ...common, kind: 'method', type: signaturesOf(calls).join('; ') };
      if (memberType.symbol?.name === 'Signal') {
        return { ...common, kind: 'signal', type: textOf(checker.getTypeArguments(memberType)[0]), event: kebab(name) };
      }
      const hasSetter = !isStatic && type.getProperty(setterOf(name));
      const isEnum = isStatic && /^[A-Z]/.test(name) && !memberType.getConstructSignatures().length;
      if (isEnum)
        return {
          ...common,
          kind: 'enum',
          type: memberType
            .getProperties()
            .map((each) => each.name)
            .join(', '),
        };
      return { ...common, kind: 'property', type: textOf(memberType), attribute: hasSetter ? kebab(name) : undefined };
    });
  }

  // `cutelit/authoring` repeats some classes of other entries, where they are described.
  const isRepeat = ({ layer, symbol }) =>
    layer === 'authoring' && symbols.some((other) => other.symbol === symbol && other.layer !== layer);

  return symbols
    .filter((each) => !isRepeat(each))
    .map(({ layer, name, symbol }) => {
      const module = relative(join(root, 'packages'), symbol.declarations[0].getSourceFile().fileName);
      const common = { entry: `cutelit/${layer}`, name, doc: docOf(symbol), module, signatures: [], members: [] };
      if (withSymbols) Object.assign(common, { symbol, checker });
      if (module.includes('node_modules')) return { ...common, kind: 'object', doc: "Lit's, re-exported.", module: '' };
      const value = checker.getTypeOfSymbol(symbol);
      const constructors = value.getConstructSignatures();
      if (constructors.length) {
        const instance =
          symbol.flags & ts.SymbolFlags.Class
            ? checker.getDeclaredTypeOfSymbol(symbol)
            : constructors[0].getReturnType();
        const ancestors = publicBases(instance);
        // A class has one base in the report. What it takes from a second is listed as its own.
        const first = ancestors.find((each) => publicClasses.has(each.symbol));
        const bases = ancestors.filter((each) => each === first || !publicClasses.has(each.symbol));
        const statics = membersOf(
          value,
          bases.map((base) => checker.getTypeOfSymbol(base.symbol)),
          true,
        );
        const base = bases.map((each) => publicClasses.get(each.symbol)).find(Boolean);
        const members = [...statics, ...membersOf(instance, bases, false)];
        return {
          ...common,
          kind: 'class',
          base,
          tag: tags.get(symbol),
          signatures: signaturesOf(constructors),
          members,
        };
      }
      if (!(symbol.flags & ts.SymbolFlags.Value)) {
        const declared = checker.getDeclaredTypeOfSymbol(symbol);
        const isInterface = symbol.flags & ts.SymbolFlags.Interface;
        const alias = isInterface ? [] : [` = ${symbol.declarations[0].type?.getText().replace(/\s+/g, ' ')}`];
        return {
          ...common,
          kind: 'type',
          signatures: alias,
          members: isInterface ? membersOf(declared, [], false) : [],
        };
      }
      const calls = value.getCallSignatures();
      return calls.length
        ? { ...common, kind: 'function', signatures: signaturesOf(calls) }
        : { ...common, kind: 'object', members: membersOf(value, [], true) };
    });
}
