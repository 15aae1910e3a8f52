// An ESLint rule: each piece of input, focus and window state is written by one module.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

const PACKAGES = join(import.meta.dirname, '../../packages');

/** The functions of dispatch/state/ that change something. */
const SETTER = /^(set|note|forget|leave)[A-Z]/;

/** Who may import each. */
const setters = {
  setFocusWidget: ['kernel/focus/focus-widget.ts'],
  setKeyboardGrabber: ['kernel/focus/focus-widget.ts'],
  setActiveWindow: ['kernel/windows/activation.ts'],
  setOpenWindows: ['kernel/windows/stacking.ts'],
  setOpenPopups: ['kernel/windows/stacking.ts'],
  noteModalOfFocus: ['dispatch/dispatcher.ts', 'kernel/focus/watch-focus.ts'],
  noteModalOfKey: ['dispatch/dispatcher.ts'],
  // key-state.ts keeps the state of the keys itself, and these report input to it.
  noteKeyPress: ['dispatch/dispatcher.ts'],
  noteKeyRelease: ['dispatch/dispatcher.ts'],
  noteModifiers: ['dispatch/dispatcher.ts', 'kernel/pointer/pointer.ts', 'testing/test.ts'],
  noteButtons: ['kernel/pointer/pointer.ts'],
  forgetLastKey: ['kernel/pointer/pointer.ts', 'widgets/item-views/editing/editor-events.ts'],
  leaveTabToBrowser: ['kernel/focus/tab-key.ts'],
};

/** In kernel/state.ts, a comment that names a module stands above the fields that it owns. */
function readFields() {
  const source = readFileSync(join(PACKAGES, 'kernel/state.ts'), 'utf8');
  const fields = {};
  for (const [, owner, group] of source.matchAll(/^ {2}\/\/ (\S+\.ts)\n((?:.+\n)+)/gm)) {
    for (const [, field] of group.matchAll(/^ {2}(\w+)/gm)) fields[field] = [`kernel/${owner}`];
  }
  return fields;
}

/** The rule's options. As options, a change to them empties ESLint's cache. */
export const owners = { setters, fields: readFields() };

export const stateOwners = {
  meta: { schema: false },
  create(context) {
    const [{ setters, fields }] = context.options;
    const file = relative(PACKAGES, context.filename).replaceAll('\\', '/');

    function check(node, name, allowed = []) {
      if (allowed.includes(file)) return;
      const message = allowed.length ? `${name} is for ${allowed.join(' and ')} alone.` : `${name} has no owner.`;
      context.report({ node, message });
    }

    function definitionOf(identifier) {
      let scope = context.sourceCode.getScope(identifier);
      while (scope && !scope.set.has(identifier.name)) scope = scope.upper;
      return scope?.set.get(identifier.name).defs[0];
    }

    /** Whether it is a call of `stateOf()`, or a variable that was given one or is typed as its result. */
    function isState(node) {
      if (!node) return false;
      if (/^TS(As|NonNull)Expression$/.test(node.type)) return isState(node.expression);
      if (node.type === 'Identifier') {
        const definition = definitionOf(node);
        const type = definition?.name.typeAnnotation?.typeAnnotation.typeName?.name;
        return (
          /^(Kernel|Widget)State$/.test(type) ||
          (definition?.node.id === definition?.name && isState(definition?.node.init))
        );
      }
      const imported = node.type === 'CallExpression' && node.callee.type === 'Identifier' && definitionOf(node.callee);
      return (
        imported?.node?.imported?.name === 'stateOf' && /\/(state|widget-tree)\.js$/.test(imported.parent.source.value)
      );
    }

    function checkWrite(target) {
      if (target?.type === 'ArrayPattern') target.elements.forEach(checkWrite);
      else if (target?.type === 'ObjectPattern') target.properties.forEach(({ value }) => checkWrite(value));
      else if (target?.type === 'MemberExpression' && isState(target.object)) {
        const name = context.sourceCode.getText(target.property);
        check(target, `Writing ${name}`, fields[name]);
      }
    }

    return {
      AssignmentExpression: ({ left }) => checkWrite(left),
      'UpdateExpression, UnaryExpression[operator=delete]': ({ argument }) => checkWrite(argument),
      'CallExpression[callee.object.name=Object][callee.property.name=assign]'(node) {
        if (isState(node.arguments[0])) context.report({ node, message: "Write a widget's state field by field." });
      },
      'ImportSpecifier, ExportSpecifier'(node) {
        const { name } = node.imported ?? node.local;
        if (SETTER.test(name) && /\/state\/[\w-]+\.js$/.test(node.parent.source?.value))
          check(node, `${name}()`, setters[name]);
      },
    };
  },
};
