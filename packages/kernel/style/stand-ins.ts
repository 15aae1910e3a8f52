// Rules for the inner widgets of Qt's classes, such as a table's corner button, go to the parts that stand for them.
import type { QWidget } from '../widget.js';
import type { Description, StandIn } from './description.js';
import type { Rule } from './parse.js';
import { fitsAncestors } from './selectors.js';

const found = new WeakMap<Rule[], WeakMap<Description, Rule[]>>();

function fits({ selector }: Rule, { types, objectName = '', subControl = '' }: StandIn): boolean {
  const { type, tests } = selector.compounds.at(-1)!;
  if (selector.subControl !== subControl || (type && !types.includes(type))) return false;
  const widget = { objectName, classList: [], property: () => undefined, getAttribute: () => null };
  return tests.every((test) => test(widget as unknown as QWidget));
}

/** Those of a sheet's rules, each made a rule for a sub-control of `widget`. */
export function standInRules(rules: Rule[], widget: QWidget, description: Description): Rule[] {
  if (!found.has(rules)) found.set(rules, new WeakMap());
  const byClass = found.get(rules)!;
  if (!byClass.has(description)) {
    const own = Object.entries(description.subControls ?? {}).flatMap(([subControl, { standsFor }]) =>
      rules
        .filter((rule) => standsFor && fits(rule, standsFor))
        .map((rule) => ({
          ...rule,
          id: `${rule.id}${subControl}`,
          properties: [],
          selector: { ...rule.selector, subControl },
        })),
    );
    byClass.set(description, own);
  }
  return byClass.get(description)!.filter(({ selector }) => fitsAncestors(selector.compounds, widget));
}
