// The inside of the frame in which an example of the manual runs.
import './manual/isolation.js';
import * as cutelit from 'cutelit';
import 'cutelit/elements';
import type { Example } from 'virtual:manual';
import { format } from './manual/format.js';
import type { Stage, StageListener } from './manual/stage.js';

const ROOM_FOR_WINDOWS = 340;
const ROOM_FOR_POPUPS = 270;
const MAX_HEIGHT = 480;

const MODULES: Record<string, (() => Promise<object>) | undefined> = {
  'cutelit/testing': () => import('cutelit/testing'),
  lit: () => import('lit'),
  '@codemirror/lang-json': () => import('@codemirror/lang-json'),
  '@codemirror/language': () => import('@codemirror/language'),
};

/** The examples leave out their imports from Cutelit. */
function provide(module: object): void {
  for (const [name, value] of Object.entries(module))
    if (name !== 'window') Object.assign(globalThis, { [name]: value });
}

function neededHeight({ opensPopup }: Example): number {
  const { body } = document;
  const isInPage = [...body.children].some(
    (child) => !child.matches(':popover-open') && child.getBoundingClientRect().height,
  );
  const hasWindow = cutelit.QApplication.topLevelWidgets().some((each) => each.matches(':not(qt-menu)') && !isInPage);
  if (hasWindow) return Math.max(ROOM_FOR_WINDOWS, innerHeight);
  return isInPage
    ? Math.min(MAX_HEIGHT, Math.max(Math.ceil(body.getBoundingClientRect().height), opensPopup ? ROOM_FOR_POPUPS : 0))
    : 0;
}

let listener: StageListener | undefined;
const print = (isError: boolean, ...values: unknown[]): void =>
  listener?.printed(values.map((each) => format(each)).join(' '), isError);

console.log = console.info = console.warn = window.alert = (...values: unknown[]) => print(false, ...values);
console.error = (...values) => print(true, ...values);
console.assert = (isTrue, ...values) => void (isTrue || print(true, 'Assertion failed', ...values));
addEventListener('error', ({ error, message }) => print(true, error ?? message));
addEventListener('unhandledrejection', ({ reason }) => print(true, reason));
addEventListener('focus', () => listener?.focusChanged(true));
addEventListener('blur', () => listener?.focusChanged(false));

// A form has nowhere to go, so what it would send is printed.
addEventListener('submit', (event) => {
  const form = event.target as HTMLFormElement;
  if (event.defaultPrevented || form.method === 'dialog') return;
  event.preventDefault();
  print(false, Object.fromEntries(new FormData(form)));
});

// A window keeps Tab to itself, and so does a text edit.
let lastKey = '';
addEventListener(
  'keydown',
  ({ key }) => {
    const leaves = key === 'Escape' && lastKey === key;
    lastKey = leaves ? '' : key;
    if (leaves) setTimeout(() => listener?.left());
  },
  true,
);

const stage: Stage = {
  async run(example, given) {
    listener = given;
    if (/\b(QTest|QSignalSpy|QtDriver)\b/.test(example.code)) provide(await import('cutelit/testing'));
    document.body.insertAdjacentHTML('beforeend', example.markup);
    await new Promise((resolve) => {
      Object.assign(globalThis, { exampleStarted: resolve });
      for (const type of ['error', 'unhandledrejection']) addEventListener(type, resolve, { once: true });
      document.head.append(Object.assign(document.createElement('script'), { type: 'module', text: example.code }));
    });
    // The first timer lets an entry point start.
    await new Promise((resolve) => setTimeout(() => requestAnimationFrame(() => setTimeout(resolve))));
    const measure = (): void => given.measured(neededHeight(example));
    measure();
    new ResizeObserver(() => requestAnimationFrame(measure)).observe(document.body);
    addEventListener('toggle', measure, true);
  },
};

provide({ ...cutelit, importForExample: (name: string) => MODULES[name]?.() ?? cutelit });
frameElement?.dispatchEvent(new CustomEvent('stage-ready', { detail: stage }));
