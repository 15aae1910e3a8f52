// The visitor's choice of light or dark, which holds on every page of the demo and in its frames.
import { setColorScheme } from 'cutelit';

const KEY = 'cutelit.demo.colorScheme';
const system = matchMedia('(prefers-color-scheme: dark)');
const listeners: ((isDark: boolean) => void)[] = [];

/** Null follows the system. */
let choice: 'light' | 'dark' | null = null;

const isDark = (): boolean => (choice ? choice === 'dark' : system.matches);

function apply(): void {
  document.documentElement.style.colorScheme = choice ?? '';
  setColorScheme(choice ?? 'system');
  for (const listener of listeners) listener(isDark());
}

function restore(): void {
  try {
    const stored = localStorage.getItem(KEY);
    choice = stored === 'light' || stored === 'dark' ? stored : null;
  } catch {
    // Where storage is blocked, the choice lasts as long as the page.
  }
  apply();
}

export function setDark(dark: boolean): void {
  if (dark === isDark()) return;
  choice = dark === system.matches ? null : dark ? 'dark' : 'light';
  apply();
  try {
    if (choice) localStorage.setItem(KEY, choice);
    else localStorage.removeItem(KEY);
  } catch {
    // As in restore().
  }
}

/** Calls `listener` now, and after each change. */
export function watchDark(listener: (isDark: boolean) => void): void {
  listeners.push(listener);
  listener(isDark());
}

restore();
system.addEventListener('change', apply);
addEventListener('storage', ({ key }) => key === KEY && restore());
addEventListener('pageshow', ({ persisted }) => persisted && restore());
