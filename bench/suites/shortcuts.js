/* global bench, peer, tinykeys, hotkeys, Mousetrap, CommandRegistry, QShortcut, QWidget */
/** The floor: one listener, no registry. With `inShadows` the ten elements have a shadow root and a slot, as widgets do. */
const bare = (inShadows) => ({
  floor: true,
  nest() {
    const element = document.createElement('div');
    if (inShadows) element.attachShadow({ mode: 'open' }).append(document.createElement('slot'));
    return element;
  },
  bind(list) {
    const hit = list.findLast((s) => s.strokes.length === 1);
    document.addEventListener('keydown', (e) => {
      if (e.ctrlKey) hit.run();
    });
  },
});

const peers = {
  bare: { adapter: bare },
  'bare-shadows': { adapter: `() => (${bare})(true)` },
  tinykeys: {
    imports: `import {tinykeys} from 'tinykeys';`,
    keep: 'tinykeys',
    adapter: () => ({
      bind(list) {
        const n = { ctrl: 'Control', alt: 'Alt', shift: 'Shift', meta: 'Meta' };
        tinykeys(
          window,
          Object.fromEntries(
            list.map((s) => [s.strokes.map((k) => [...k.mods.map((m) => n[m]), k.key].join('+')).join(' '), s.run]),
          ),
        );
      },
    }),
  },
  'hotkeys-js': {
    imports: `import hotkeys from 'hotkeys-js';`,
    keep: 'hotkeys',
    adapter: () => ({
      noSequences: true,
      bind(list) {
        for (const s of list)
          hotkeys(
            [...s.strokes[0].mods.map((m) => (m === 'meta' ? 'command' : m)), ...s.strokes.map((k) => k.key)].join('+'),
            s.run,
          );
      },
    }),
  },
  mousetrap: {
    imports: `import Mousetrap from 'mousetrap';`,
    keep: 'Mousetrap',
    adapter: () => ({
      bind(list) {
        for (const s of list)
          Mousetrap.bind(s.strokes.map((k) => [...k.mods, k.key].join('+')).join(' '), s.run, 'keydown');
      },
    }),
  },
  '@lumino/commands': {
    imports: `import {CommandRegistry} from '@lumino/commands';`,
    keep: 'CommandRegistry',
    adapter: () => ({
      bind(list) {
        const r = new CommandRegistry(),
          cap = (w) => w[0].toUpperCase() + w.slice(1);
        list.forEach((s, i) => {
          r.addCommand('c' + i, { execute: s.run });
          r.addKeyBinding({
            command: 'c' + i,
            selector: 'body',
            keys: s.strokes.map((k) => [...k.mods, k.key].map(cap).join(' ')),
          });
        });
        document.addEventListener('keydown', (e) => r.processKeydownEvent(e));
        document.addEventListener('keyup', (e) => r.processKeyupEvent(e));
      },
    }),
  },
  cutelit: {
    imports: `import {QShortcut, QKeySequence} from 'cutelit/dispatch';`,
    keep: '[QShortcut, QKeySequence]',
    adapter: () => ({
      bind(list) {
        for (const s of list)
          new QShortcut(s.strokes.map((k) => [...k.mods, k.key].join('+')).join(', '), document.body, s.run);
      },
    }),
  },
  // The ten elements are widgets, so each key also propagates through them: as an override, a press and a release.
  'cutelit-widgets': {
    imports: `import {QShortcut, QWidget} from 'cutelit';`,
    adapter: () => ({
      nest: () => new QWidget(),
      bind(list, focused) {
        for (const s of list)
          new QShortcut(s.strokes.map((k) => [...k.mods, k.key].join('+')).join(', '), focused.window(), s.run);
      },
    }),
  },
};

export default {
  peers,
  page: 'shortcuts.js',
  counts: [10, 10000],
  measure: (page, count) => page.evaluate((n) => bench.shortcuts(peer, n), count),
  targets(median) {
    const ratio = (name, figure, floor = 'bare') => median(name, 10000, figure) / median(floor, 10000, figure);
    const nested = (figure) => ratio('cutelit-widgets', figure, 'bare-shadows');
    return [
      ['a bound key among 10,000 shortcuts, × a bare listener', ratio('cutelit', 'hitUs'), 2],
      ['an unbound key, × a bare listener', ratio('cutelit', 'missUs'), 2],
      ['a bound key ten widgets deep, × a bare listener ten shadow roots deep', nested('hitUs'), 1.5],
      ['an unbound key, × the same', nested('missUs'), 1.5],
    ];
  },
};
