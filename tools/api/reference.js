// The data of the site's API reference: model.js's, with the types as a reader should see them, enum values and parts.
import ts from 'typescript';
import { manualPageOf } from './manual-pages.js';
import { readApi } from './model.js';
import { partsOf } from './parts.js';

const FLAGS = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** Flags are plain numbers to the compiler. Where the source says no more than that, their name tells. */
const BY_NAME = [
  [/Alignment$/, 'Qt.AlignmentFlag'],
  [/^(Keyboard)?Modifier$/, 'Qt.KeyboardModifier'],
  [/^(Sort|Filter|Completion)?Role$/, 'Qt.ItemDataRole'],
  [/^(Supported|Possible|Proposed|Default)(Drop|Drag)?Action$/, 'Qt.DropAction'],
  [/^TextInteractionFlag$/, 'Qt.TextInteractionFlag'],
  [/^FilterMode$/, 'Qt.MatchFlag'],
  [/^(Tab)?Position$/, 'QTabWidget.TabPosition', /^QMainWindow$/],
  [/^Marker$/, 'QTextBlockFormat.MarkerType'],
  [/^Command$/, 'QItemSelectionModel.SelectionFlag'],
  [/^WindowFlag$/, 'Qt.WindowType'],
  [/^Flag$/, 'Qt.ItemFlag', /Model|^Q(Standard|\w+Widget)Item$/],
  [
    /^Flag$/,
    'Qt.WindowType',
    /^Q(Widget|Label|Frame|MainWindow|DockWidget|MdiSubWindow|Wizard|SplashScreen|\w*Dialog)$/,
  ],
  [/Button$/, 'Qt.MouseButton', /Event$|^QGraphicsItem$|^QApplication$|^QTest$/],
];

const capitalized = (name) => name[0].toUpperCase() + name.slice(1);
const oneLine = (text) =>
  text
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/([[(<]) (?:\| )?/g, '$1')
    .replace(/,? ([\])])/g, '$1')
    .replace(/^\| /, '');

export function readReference() {
  const api = readApi({ withSymbols: true });
  const { checker } = api[0];
  const classes = new Map(api.filter(({ kind }) => kind === 'class').map((item) => [item.name, item]));
  const lineage = (item) => (item ? [item, ...lineage(classes.get(item.base))] : []);
  const resolve = (symbol) => (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const docOf = (symbol) => ts.displayPartsToString(symbol?.getDocumentationComment(checker)).replace(/\s+/g, ' ');
  const keysOf = (type) => `${type.getProperties().map(({ name }) => name)}`;

  /** The public names of each enum, by its keys. */
  const enums = new Map();
  for (const { name: owner, members } of api) {
    for (const { name, symbol } of members.filter(({ kind }) => kind === 'enum')) {
      const keys = keysOf(checker.getTypeOfSymbol(symbol));
      if (keys) enums.set(keys, [...(enums.get(keys) ?? []), `${owner}.${name}`]);
    }
  }
  const enumNames = [...enums.values()].flat();

  function enumWith(keys, item) {
    const names = enums.get(keys) ?? [];
    return names.find((name) => lineage(item).some((each) => name.startsWith(`${each.name}.`))) ?? names[0];
  }

  function enumAt(node, item) {
    const symbol = resolve(checker.getSymbolAtLocation(node));
    if (!symbol) return undefined;
    if (symbol.flags & ts.SymbolFlags.Value) return enumWith(keysOf(checker.getTypeOfSymbol(symbol)), item);
    const aliased = symbol.declarations?.[0].type;
    return aliased && enumOfNode(aliased, item);
  }

  function enumOfNode(node, item) {
    if (!ts.isTypeReferenceNode(node)) return undefined;
    const [argument] = node.typeArguments ?? [];
    const isValueOf = node.typeName.getText() === 'ValueOf' && ts.isTypeQueryNode(argument);
    return enumAt(isValueOf ? argument.exprName : node.typeName, item);
  }

  function enumByName(name, item) {
    const wanted = capitalized(name.replace(/^set(?=[A-Z])/, '')).replace(/s$/, '');
    const own = enumNames.filter((each) => lineage(item).some((owner) => each.startsWith(`${owner.name}.`)));
    const endsSo = name.endsWith('s') ? own.filter((each) => each.endsWith(wanted)) : [];
    return (
      own.find((each) => each.endsWith(`.${wanted}`)) ??
      BY_NAME.find(([pattern, , owner = /./]) => pattern.test(wanted) && owner.test(item.name))?.[1] ??
      (endsSo.length === 1 ? endsSo[0] : enumNames.find((each) => each === `Qt.${wanted}`))
    );
  }

  /** An annotation's text, with its enums named in full. Null where it depends on what a reader cannot see. */
  function written(node, item) {
    let [text, end, isOpaque] = ['', node.getStart(), false];
    const source = node.getSourceFile().text;
    const visit = (each) => {
      const name = enumOfNode(each, item);
      if (name) {
        text += source.slice(end, each.getStart()) + name;
        end = each.end;
        return;
      }
      const symbol = ts.isTypeReferenceNode(each) && checker.getSymbolAtLocation(each.typeName);
      const isRenamed = symbol && resolve(symbol).name !== symbol.name;
      isOpaque ||= isRenamed || symbol?.flags & ts.SymbolFlags.TypeParameter;
      isOpaque ||= ts.isTypeQueryNode(each) || ts.isIndexedAccessTypeNode(each) || ts.isConditionalTypeNode(each);
      ts.forEachChild(each, visit);
    };
    visit(node);
    return isOpaque ? null : oneLine(text + source.slice(end, node.end));
  }

  function inferred(type, item) {
    return checker
      .typeToString(type, undefined, FLAGS)
      .replace(/import\("[^"]*"\)\./g, '')
      .replace(/ValueOf<\{([^{}]*)\}>/g, (_, body) => {
        const keys = [...body.matchAll(/(\w+): /g)].map(([, key]) => key);
        return enumWith(`${keys}`, item) ?? [...body.matchAll(/: ([^;]+);/g)].map(([, value]) => value).join(' | ');
      });
  }

  /** The type of a parameter, property or result, which `declaration` may annotate or give a first value. */
  function typeText(type, declaration, name, item) {
    const { type: annotation, initializer: first } = declaration ?? {};
    const isListed = first && ts.isCallExpression(first) && /^(flags|oneOf)$/.test(first.expression.getText());
    const isEnumValue = !annotation && first && ts.isPropertyAccessExpression(first);
    const text =
      (isListed && enumAt(first.arguments[0], item)) ||
      (isEnumValue && enumAt(first.expression, item)) ||
      (annotation && written(annotation, item)) ||
      inferred(type, item);
    const isNumber = /^(number|-?\d+( \| -?\d+)+)( \| undefined)?$/.test(text);
    return (isNumber && enumByName(name, item)) || text;
  }

  /** One text for each way to call: a rest parameter that is a choice of tuples is spelled out. */
  function parameterLists(parameters, memberName, item) {
    const print = (name, type, declaration, isOptional, isRest) => {
      const isValue = /^(value|args_\d+)$/.test(name);
      const text = typeText(type, declaration, isValue ? memberName : name, item);
      const label = `${isRest ? '...' : ''}${isValue ? 'value' : name.replace(/^__\d+$/, 'options').replace(/^_/, '')}`;
      return isOptional ? `${label}?: ${text.replace(/ \| undefined$/, '')}` : `${label}: ${text}`;
    };
    const spread = (tuple) =>
      checker.getTypeArguments(tuple).map((type, at) => {
        const [label, flags] = [tuple.target.labeledElementDeclarations?.[at], tuple.target.elementFlags[at]];
        const isRest = flags & ts.ElementFlags.Variable;
        const shownType = isRest ? checker.createArrayType(type) : type;
        return print(label?.name.getText() ?? 'value', shownType, label, flags & ts.ElementFlags.Optional, isRest);
      });
    let lists = [[]];
    for (const parameter of parameters) {
      const [type, declaration] = [checker.getTypeOfSymbol(parameter), parameter.valueDeclaration];
      const isRest = declaration?.dotDotDotToken;
      const choices = type.isUnion() ? type.types : [type];
      const endings =
        isRest && choices.every(checker.isTupleType)
          ? choices.map(spread)
          : [
              [
                print(
                  parameter.name,
                  type,
                  declaration,
                  declaration?.questionToken ?? declaration?.initializer,
                  isRest,
                ),
              ],
            ];
      lists = lists.flatMap((list) => endings.map((ending) => [...list, ...ending]));
    }
    return lists.map((list) => `(${list.join(', ')})`);
  }

  function signaturesOf(list, name, item, hasResult = true) {
    const texts = list.flatMap((each) => {
      const result = hasResult ? `: ${typeText(each.getReturnType(), each.declaration, name, item)}` : '';
      return parameterLists(each.parameters, name, item).map((parameters) => parameters + result);
    });
    return [...new Set(texts)];
  }

  function describeMember({ symbol, ...member }, item) {
    const type = checker.getTypeOfSymbol(symbol);
    const [declaration] = symbol.declarations ?? [];
    if (member.kind === 'method') {
      return { ...member, type: '', signatures: signaturesOf(type.getCallSignatures(), member.name, item) };
    }
    if (member.kind === 'enum' && !(type.flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.StringLike))) {
      const values = type.getProperties().map((each) => {
        const { value } = checker.getTypeOfSymbol(each);
        return { name: each.name, value, doc: docOf(each) || undefined };
      });
      const table = declaration?.initializer && resolve(checker.getSymbolAtLocation(declaration.initializer));
      return { ...member, type: '', doc: member.doc || docOf(table), values };
    }
    if (member.kind === 'signal') {
      const [annotation] = (declaration?.type ?? declaration?.initializer)?.typeArguments ?? [];
      const text = (annotation && written(annotation, item)) ?? inferred(checker.getTypeArguments(type)[0], item);
      return { ...member, type: text.replace(/^\[(.*)\]$/, '($1)') };
    }
    return { ...member, kind: 'property', type: typeText(type, declaration, member.name, item) };
  }

  function describe(item) {
    const { entry, name, kind, base, tag, symbol } = item;
    // A namespace is a module, which its first line describes.
    const [declaration] = symbol.declarations;
    const doc = ts.isSourceFile(declaration) ? /^\/\/ (.*)|/.exec(declaration.text)[1] : item.doc;
    const members = item.members.map((each) => describeMember(each, item));
    for (const property of members.filter((each) => each.kind === 'property')) {
      const setter = members.find((each) => each.name === `set${capitalized(property.name)}`);
      if (!setter?.signatures) continue;
      property.doc ||= setter.doc;
      const asProperty = `(value: ${property.type})`;
      setter.signatures = setter.signatures.map((each) =>
        each.replace(/^\(value: (number|\d+( \| \d+)+)\)/, asProperty),
      );
    }
    const value = checker.getTypeOfSymbol(symbol);
    const alias = declaration.type;
    const signatures = {
      class: () => signaturesOf(value.getConstructSignatures(), name, item, false),
      function: () => signaturesOf(value.getCallSignatures(), name, item),
      type: () => (alias ? [` = ${written(alias, item) ?? oneLine(alias.getText())}`] : []),
    }[kind]?.();
    const parts = tag && partsOf(lineage(item).flatMap(({ module, name }) => (name === 'QWidget' ? [] : module)));
    const page = kind === 'class' ? manualPageOf(item.module) : undefined;
    return { entry, name, kind, doc, base, tag, parts, page, signatures: signatures ?? [], members };
  }

  return api.map(describe);
}
