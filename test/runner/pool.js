/** A launcher that gives each running test file a browser of its own, since real input needs its page in front. */
export function pool(launchers) {
  const idle = [...launchers];
  const bySession = new Map();
  const all = (method, ...args) => Promise.all(launchers.map((each) => each[method]?.(...args)));
  return {
    name: launchers[0].name,
    type: launchers[0].type,
    concurrency: launchers.length,
    initialize: (...args) => all('initialize', ...args),
    stop: () => all('stop'),
    isActive: (id) => bySession.has(id),
    getPage: (id) => bySession.get(id).getPage(id),
    getBrowserUrl: (id) => bySession.get(id).getBrowserUrl(id),
    startSession(id, url) {
      bySession.set(id, idle.pop());
      return bySession.get(id).startSession(id, url);
    },
    async stopSession(id) {
      const launcher = bySession.get(id);
      try {
        return await launcher.stopSession(id);
      } finally {
        bySession.delete(id);
        idle.push(launcher);
      }
    },
  };
}
