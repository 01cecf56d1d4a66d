// Runs clean-ups when the process ends, by an exit or by a signal that asks it to.

const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };
type Signal = keyof typeof SIGNALS;

const cleanUps = new Set<() => void>();
let isListening = false;

function runAll(): void {
  for (const cleanUp of cleanUps) cleanUp();
}

/** First in line and for one call, so that it sees all other listeners, and they do not see it. */
function listenFor(signal: Signal): void {
  process.prependOnceListener(signal, () => {
    // A program that uses the library may handle the signal itself. Whether it ends is then its own choice.
    if (process.listenerCount(signal) > 0) return void process.nextTick(listenFor, signal);
    runAll();
    // Dying by the signal, not by an exit, is what tells a shell to stop its script too.
    process.kill(process.pid, signal);
    // The first process of a container is not ended by a signal that it does not handle.
    process.exit(128 + SIGNALS[signal]);
  });
}

/**
 * Has `cleanUp` run if the process ends before the returned function is called. From now on a signal takes effect only
 * when the event loop turns, so long work must pause now and then. The listeners stay, since a signal that had arrived
 * but was not yet delivered would be lost with them.
 */
export function atProcessEnd(cleanUp: () => void): () => void {
  if (!isListening) {
    process.on("exit", runAll);
    for (const signal of Object.keys(SIGNALS)) listenFor(signal as Signal);
    isListening = true;
  }
  cleanUps.add(cleanUp);
  return () => void cleanUps.delete(cleanUp);
}
