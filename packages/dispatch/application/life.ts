// The application's run, from `exec()` to `exit()`, and whether it is in front.
import { post, send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import { QEvent } from '../../core/event.js';
import * as Qt from '../../core/qt.js';
import { wrong } from '../../util/errors.js';
import type { QApplication } from '../application.js';
import { shownWindows } from './find-widgets.js';

let run: { finished: Promise<number>; finish(code: number): void } | undefined;

export function isRunning(): boolean {
  return !!run;
}

export function startRun(app: QApplication): Promise<number> {
  if (run) return run.finished;
  const { promise: finished, resolve } = Promise.withResolvers<number>();
  const connection = app.lastWindowClosed.connect(() => {
    if (app.quitOnLastWindowClosed) post(() => run?.finished === finished && app.quit());
  });
  const finish = (code: number): void => {
    run = undefined;
    connection.disconnect();
    app.aboutToQuit.emit();
    resolve(code);
  };
  run = { finished, finish };
  return finished;
}

export function endRun(code: number): void {
  if (!Number.isInteger(code)) wrong('a whole number', code, 'QApplication.exit()');
  run?.finish(code);
}

/** Closes the windows, topmost first, and ends the run unless one refuses. It waits only for one that asks first. */
export async function closeAndEnd(): Promise<void> {
  for (const window of shownWindows().toReversed()) {
    const closes = !window.visible || window.close();
    if (closes !== true && !(await closes)) return;
  }
  endRun(0);
}

export function applicationState(): Qt.ApplicationState {
  if (document.hidden) return Qt.ApplicationState.ApplicationHidden;
  return document.hasFocus() ? Qt.ApplicationState.ApplicationActive : Qt.ApplicationState.ApplicationInactive;
}

/** `current` gives the application, since an App may take the place of another. */
export function watchState(current: () => QApplication): void {
  let known = applicationState();
  const check = (): void => {
    const [app, before, state] = [current(), known, applicationState()];
    if (state === before) return;
    known = state;
    if (state === Qt.ApplicationState.ApplicationActive) send(app, new QEvent(EventType.ApplicationActivate));
    if (before === Qt.ApplicationState.ApplicationActive) send(app, new QEvent(EventType.ApplicationDeactivate));
    send(app, new QEvent(EventType.ApplicationStateChange));
    app.applicationStateChanged.emit(state);
  };
  addEventListener('focus', check);
  // While the focus moves into one of the page's own frames, the page briefly has none.
  addEventListener('blur', () => post(check));
  document.addEventListener('visibilitychange', check);
}
