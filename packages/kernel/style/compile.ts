// From the rules that match a widget to the CSS of its shadow root. Qt merges the rules of a state and then decides
// what to draw, so each combination of the states that only CSS knows gets a rule of its own.
import { flowCss, hasInnerMargin, inkCss, outlineCss, paintCss, placedCss, widgetBoxCss } from './box.js';
import type { Longhand } from './declarations.js';
import type { Description, Sheet, SubControl } from './description.js';
import { Look } from './look.js';
import type { Rule } from './parse.js';

/** A rule, and what CSS must still find true: `:host…` of the widget, `@…` of the page, the rest of the part. */
export interface Match {
  rule: Rule;
  conditions: string[];
}

const HOST = ':host(:not(#_)';
const MOST_COMBINATIONS = 200;
const TEXT_TOKENS = ['text', 'window-text', 'base-text', 'button-text', 'muted-text'];
const SURFACE_TOKENS = ['window', 'base', 'button', 'popup'];
const DROPPED =
  'background:none;border:0;border-radius:0;box-shadow:none;&::before{content:none}&::after{content:none}';

const isVisible = ([name, value]: Longhand): boolean =>
  /^(background|image|color|outline|border.*style)/.test(name) && !/^(none|0|0px|)$/.test(value);

const opposite = (condition: string): string =>
  condition.replace(/:(is|not)\(/, (all) => (all === ':is(' ? ':not(' : ':is('));

/** The sets of conditions that can hold together, the smaller first: the largest that holds wins. */
function combinationsOf(matches: Match[]): string[][] {
  const found = new Map<string, string[]>([['', []]]);
  for (const { conditions } of matches) {
    for (const other of found.size < MOST_COMBINATIONS ? [...found.values()] : [[]]) {
      const both = [...new Set([...other, ...conditions])].sort();
      if (both.every((each) => each[0] === '@' || !both.includes(opposite(each)))) found.set(both.join(), both);
    }
  }
  return [...found.values()].sort((a, b) => a.length - b.length);
}

function lookOf(matches: Match[], frame: number, holding?: string[]): Look {
  const rules = matches.filter(({ conditions }) => !holding || conditions.every((each) => holding.includes(each)));
  return new Look(
    [...rules.flatMap(({ rule }) => rule.longhands), ...rules.flatMap(({ rule }) => rule.important)],
    frame,
  );
}

const NESTING = /&((?::not\(:state\([\w-]+\)\)|:state\([\w-]+\)|:focus[\w-]*)*)/g;

/** The host's states stand inside its brackets. */
function withStates(selector: string, states: string): string {
  const isHost = selector.startsWith(HOST) && !selector.includes(') :is(');
  return isHost ? `${selector.slice(0, -1)}:where(${states}))` : selector + states;
}

/** Writes out the rules within declarations. Braces in strings do not count. */
export function unnest(selector: string, css: string): string {
  let inner = '';
  const own = css.replace(
    /"(?:\\.|[^"\\])*"|'[^']*'|(&[^{;]*)\{((?:"(?:\\.|[^"\\])*"|'[^']*'|[^"'}])*)\}/g,
    (all, head?: string, body?: string) => {
      if (!head) return all;
      inner += `${head.replace(NESTING, (_, states: string) => (states ? withStates(selector, states) : selector))}{${body}}`;
      return '';
    },
  );
  return (own.trim() && `${selector}{${own}}`) + inner;
}

function ruleFor(conditions: string[], part: string, css: string): string {
  const ofHost = conditions.flatMap((each) => (each.startsWith(':host') ? each.slice(5) : []));
  const ofPart = conditions.filter((each) => !/^(@|:host)/.test(each));
  const where = (all: string[]): string => (all.length ? `:where(${all.join('')})` : '');
  const rule = unnest(`${HOST}${where(ofHost)})${part && ` ${part}${where(ofPart)}`}`, css);
  return conditions.reduce((inner, each) => (each[0] === '@' && inner ? `${each}{${inner}}` : inner), rule);
}

/** `!important` also wins over the page's CSS. */
function importantCss(matches: Match[], part: string): string {
  const css = ({ important }: Rule): string =>
    important.map(([name, value]) => (CSS.supports(name, value) ? `${name}:${value}!important;` : '')).join('');
  return matches.map(({ rule, conditions }) => ruleFor(conditions, part, css(rule))).join('');
}

/** Our parts take the widget's colours, as they take its palette in Qt. The slots give the page's tokens back. */
function tintCss(look: Look): string {
  const tints = [
    ...(look.get('color') ? TEXT_TOKENS.map((token) => [token, 'color']) : []),
    ...(look.get('background-color') ? SURFACE_TOKENS.map((token) => [token, 'background-color']) : []),
  ];
  const each = (write: (token: string, source: string) => string): string =>
    tints.map(([token, source]) => write(token, source)).join('');
  const saved = each((token, source) => `--qss-page-${token}:var(--qt-${token});--qss-${source}:${look.get(source)};`);
  const given = each((token, source) => `--qt-${token}:var(--qss-${source});`);
  return saved && `${saved}&>:not(slot){${given}}& slot{${each((token) => `--qt-${token}:var(--qss-page-${token});`)}}`;
}

function widgetCss(look: Look, description: Description, sheet: Sheet): string {
  const brush = look.get('color-brush');
  return [
    look.hasBorder && description.dropped,
    (look.hasBorder || look.hasBox) && description.unboxed,
    inkCss(look, true),
    // The sheet's colour is also that of the disabled widget.
    look.get('color') && 'opacity:1;',
    widgetBoxCss(look, description.frame ?? 0, sheet.stretches),
    description.tintsParts !== false && tintCss(look),
    brush && `&>[part~=text]{background:${brush};background-clip:text;color:#0000}`,
    description.css?.(look, sheet),
  ]
    .filter(Boolean)
    .join('');
}

/**
 * Qt's outline is the focus frame. Ours goes where the sheet has a look of its own for the focus. Where the sheet
 * only takes it away, a thin line still shows the keyboard's focus.
 */
function focusCss(
  look: Look,
  holding: string[],
  showsFocus: boolean,
  { focus = ':focus-visible' }: Description,
): string {
  const outline = outlineCss(look) || (showsFocus && look.hasBorder ? 'outline:0;' : '');
  const isNone = /^outline(-style|-width)?:(none|0|0px)\b[^;]*;$/i.test(outline);
  const hint = isNone && !showsFocus && !look.get('box-shadow') ? 'box-shadow:inset 0 0 0 1px;' : '';
  const isAlways = isNone || holding.some((each) => /hover|focus/.test(each) && each.startsWith(':host:is'));
  const focused = [...holding, `:host:is(${focus})`];
  return ruleFor(isAlways ? holding : focused, '', outline) + ruleFor(focused, '', hint);
}

function subControlCss(look: Look, subControl: SubControl, sheet: Sheet): string {
  const placement = subControl.place?.(sheet, look);
  return [
    (subControl.isRestyled?.(look, sheet) ?? look.isDrawn) && DROPPED + (subControl.dropped ?? ''),
    inkCss(look, !sheet.look().get('color')),
    paintCss(look),
    placement ? placedCss(look, placement) : flowCss(look),
    subControl.css?.(look, sheet),
  ]
    .filter(Boolean)
    .join('');
}

export function sheetOf(matches: Match[], description: Description, facts: Omit<Sheet, 'look' | 'anyLook'>): Sheet {
  const looks = (holding?: string[]): Sheet['look'] => {
    const known = new Map<string, Look>();
    return (name = '') => {
      const own = (): Match[] => matches.filter(({ rule }) => rule.selector.subControl === name);
      if (!known.has(name)) known.set(name, lookOf(own(), name ? 0 : (description.frame ?? 0), holding));
      return known.get(name)!;
    };
  };
  return {
    look: looks([':host:is(:not(:state(disabled)))', ':host:not(:state(disabled))']),
    anyLook: looks(),
    ...facts,
  };
}

export function compile(matches: Match[], description: Description, sheet: Sheet): string {
  const { subControls = {}, frame = 0 } = description;
  const needed = Object.keys(subControls).filter((name) => subControls[name].isNeeded?.(sheet));
  const showsFocus = matches.some(
    ({ rule, conditions }) => conditions.includes(':host:is(:focus)') && rule.longhands.some(isVisible),
  );
  let css = '';
  let hasPlaced = needed.length > 0;
  for (const name of new Set(['', ...needed, ...matches.map(({ rule }) => rule.selector.subControl)])) {
    const own = matches.filter(({ rule }) => rule.selector.subControl === name);
    const subControl = subControls[name] ?? {};
    const part = name && `:is(${subControl.part ?? `[part~=${name}]`})`;
    let isPositioned = false;
    for (const holding of combinationsOf(own)) {
      const look = lookOf(own, name ? 0 : frame, holding);
      isPositioned ||= !!look.get('image') || (!name && hasInnerMargin(look));
      hasPlaced ||= !look.isEmpty && !!subControl.place?.(sheet, look);
      if (!name)
        css +=
          ruleFor(holding, part, widgetCss(look, description, sheet)) +
          focusCss(look, holding, showsFocus, description);
      else if (!look.isEmpty || needed.includes(name))
        css += ruleFor(holding, part, subControlCss(look, subControl, sheet));
    }
    // The layer keeps this below a position that the element has already.
    if (isPositioned) css += `@layer{${part || ':host'}{position:relative}}`;
    css += importantCss(own, part);
  }
  return hasPlaced ? `${css}@layer{:host{position:relative}}` : css;
}
