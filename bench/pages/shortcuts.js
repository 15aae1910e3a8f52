import { check, now } from './common.js';

const letters = [...'abcdefghijklmnopqrstuvwxyz'];
const strokes = (sets) => sets.flatMap((m) => letters.map((key) => ({ mods: m ? m.split('+') : [], key })));
function* sequences() {
  const all = strokes(['', 'shift', 'alt', 'alt+shift']);
  for (const b of all) for (const a of all) yield [a, b];
}
function* heldTriples() {
  // stand-in for a peer without sequences
  for (const m of [['alt'], ['shift'], ['alt', 'shift'], ['meta']])
    for (const a of letters)
      for (const b of letters)
        for (const c of letters) if (a < b && b < c) yield [a, b, c].map((key) => ({ mods: m, key }));
}

/** Microseconds for a key down and up, ten elements deep: one that is bound, and one that is not. */
export function shortcuts(peer, n) {
  let target = document.body;
  for (let i = 0; i < 10; i++) target = target.appendChild(peer.nest?.() ?? document.createElement('div'));
  target.tabIndex = 0;
  target.focus();
  const chords = strokes(['ctrl', 'ctrl+shift', 'ctrl+alt', 'ctrl+alt+shift']).slice(0, n / 2),
    all = chords.map((c) => [c]);
  for (const s of peer.noSequences ? heldTriples() : sequences()) if (all.length < n) all.push(s);
  check(new Set(all.map((s) => JSON.stringify(s))).size === n, 'shortcuts not distinct');
  let total = 0;
  const list = all.map((strokes) => {
    const s = {
      strokes,
      count: 0,
      run() {
        s.count++;
        total++;
      },
    };
    return s;
  });
  peer.bind(list, target);
  const init = ({ key, mods }) => {
    const keyCode = key.toUpperCase().charCodeAt(0);
    return {
      key: mods.includes('shift') ? key.toUpperCase() : key,
      code: (/\d/.test(key) ? 'Digit' : 'Key') + key.toUpperCase(),
      keyCode,
      which: keyCode,
      bubbles: true,
      cancelable: true,
      composed: true,
      ...Object.fromEntries(mods.map((m) => [m + 'Key', true])),
    };
  };
  const press = (i) => {
    target.dispatchEvent(new KeyboardEvent('keydown', i));
    target.dispatchEvent(new KeyboardEvent('keyup', i));
  };
  const time = (i, ms) => {
    let k = 0;
    const t = now();
    do {
      for (let j = 0; j < 10; j++) press(i);
      k += 10;
    } while (now() - t < ms);
    return [((now() - t) * 1000) / k, k];
  };
  let sequenceFires = null;
  if (!peer.floor && !peer.noSequences) {
    list.at(-1).strokes.map(init).forEach(press);
    sequenceFires = list.at(-1).count === 1 && total === 1;
  }
  const wanted = list[chords.length - 1],
    hit = init(wanted.strokes[0]),
    miss = init({ key: '7', mods: [] });
  time(miss, 50);
  time(hit, 50);
  total = wanted.count = 0;
  const [hitUs, k] = time(hit, 100),
    [missUs] = time(miss, 100);
  check(wanted.count === k && total === k, `${k} presses fired ${wanted.count} right of ${total} handlers`);
  return { hitUs, missUs, sequenceFires };
}
