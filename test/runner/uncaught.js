// Runs first in each page and frame. Mocha fails the running test on an error event at the top window.
{
  const fail = (error) => top.dispatchEvent(new ErrorEvent('error', { error, message: `${error?.message ?? error}` }));
  addEventListener('unhandledrejection', ({ reason }) => fail(reason));
  if (window !== top) addEventListener('error', ({ error, message }) => fail(error ?? message));
}
