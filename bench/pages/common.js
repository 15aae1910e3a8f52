export const now = () => performance.now();

export function check(ok, message) {
  if (!ok) throw new Error(message);
}

/** Resolves in the first task after the main thread has rendered the next frame. */
export function painted() {
  return new Promise((done) =>
    requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => done();
      channel.port2.postMessage(0);
    }),
  );
}
