// The project that the workbench opens on.

const README = `# Welcome to the workbench

This is a small project in memory: try anything, and reload to get it back.
Open a folder of your own to do real work. Nothing is uploaded.

## Keys

On a Mac, Ctrl is Command.

- \`Ctrl+O\` opens a folder, and \`Ctrl+P\` goes to a file by its name.
- \`Ctrl+Shift+E\` goes to the files. There \`F2\` renames and \`Del\` deletes.
- \`Ctrl+Shift+F\` searches all files, and \`F4\` goes to the next match.
- \`Ctrl+F\` finds in this file, and \`Ctrl+Shift+O\` goes to its outline.
- \`Ctrl+S\` saves, and \`Ctrl+Shift+S\` saves all.
- \`Ctrl+Alt+PgDown\` goes to the next tab, and \`Ctrl+Alt+W\` closes this one.
- \`F6\` goes to the next panel, where \`Ctrl+F10\` moves or floats it.
- \`F1\` lists every command, and \`Ctrl+J, Ctrl+K\` changes their keys.

## Panels

Drag a panel by its title to another side. The layout is back after a reload.
`;

export const SAMPLE_NAME = 'tide-table';
export const SAMPLE_TABS = ['src/tides.ts', 'README.md'];

export const SAMPLE_FILES: Record<string, string> = {
  'README.md': README,
  'package.json': `{
  "name": "tide-table",
  "version": "1.0.0",
  "type": "module",
  "scripts": { "start": "vite", "test": "node --test" }
}
`,
  'index.html': `<!doctype html>
<html lang="en">
  <title>Tide table</title>
  <link rel="stylesheet" href="style.css" />
  <h1>High and low water</h1>
  <!-- main.ts fills the list. -->
  <ol id="tides"></ol>
  <script type="module" src="src/main.ts"></script>
</html>
`,
  'style.css': `/* One column, on any screen. */
body {
  max-width: 40em;
  margin: 2em auto;
}

.high {
  color: #0b6a78;
  font-weight: 600;
}
`,
  'src/tides.ts': `// Predicts the tide as a sum of waves, one for each pull of the moon and the sun.
import type { Harbour } from './harbours.ts';

const RADIANS = Math.PI / 180;

export interface Turn {
  hour: number;
  height: number;
  kind: 'high' | 'low';
}

/** The height of the water in metres. */
export function heightAt(harbour: Harbour, hour: number): number {
  let height = harbour.meanLevel;
  for (const { amplitude, speed, phase } of harbour.waves) {
    height += amplitude * Math.cos((speed * hour - phase) * RADIANS);
  }
  return height;
}

/** Each high and low water, to the minute. */
export function* turns(harbour: Harbour, hours = 24): Generator<Turn> {
  const step = 1 / 60;
  for (let hour = 0; hour < hours; hour += step) {
    const height = heightAt(harbour, hour);
    const rise = height - heightAt(harbour, hour - step);
    const fall = height - heightAt(harbour, hour + step);
    if (rise * fall > 0) yield { hour, height, kind: rise > 0 ? 'high' : 'low' };
  }
}

export function clockTime(hour: number): string {
  return new Date(hour * 3_600_000).toISOString().slice(11, 16);
}
`,
  'src/harbours.ts': `export interface Harbour {
  name: string;
  meanLevel: number;
  waves: { amplitude: number; speed: number; phase: number }[];
}

// The harbour is made up. Speeds are in degrees an hour.
export const gullHaven: Harbour = {
  name: 'Gull Haven',
  meanLevel: 3.2,
  waves: [
    { amplitude: 1.9, speed: 28.984, phase: 112 },
    { amplitude: 0.6, speed: 30, phase: 158 },
  ],
};
`,
  'src/main.ts': `import { gullHaven } from './harbours.ts';
import { clockTime, turns } from './tides.ts';

for (const { hour, height, kind } of turns(gullHaven)) {
  const item = document.createElement('li');
  item.className = kind;
  item.textContent = clockTime(hour) + ', ' + height.toFixed(1) + ' m';
  document.querySelector('#tides')?.append(item);
}
`,
  'test/tides.test.js': `import assert from 'node:assert';
import test from 'node:test';
import { heightAt } from '../src/tides.ts';

test('still water stays at its mean level', () => {
  assert.equal(heightAt({ meanLevel: 2, waves: [] }, 7), 2);
});
`,
  'tools/mean_level.py': `"""Prints the mean of a gauge's readings, given one on each line."""
import sys


def mean_level(readings):
    return sum(readings) / len(readings)


print(mean_level([float(line) for line in sys.stdin]))
`,
};
