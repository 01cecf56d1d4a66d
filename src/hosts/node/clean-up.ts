// Runs clean-ups when the process ends, by an exit or by a signal that asks it to.

const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };
type Signal = keyof typeof SIGNALS;

const cleanUps = new Set<() => void>();
let isListening = false;

function runAll(): void {
  for (const cleanUp of cleanUps) cleanUp();
}

function onSignal(signal: Signal): void {
  // A program that uses the library may handle the signal itself. Whether it ends is then its own choice.
  if (process.listenerCount(signal) > 1) return;
  runAll();
  listen(false);
  // Dying by the signal, not by an exit, is what tells a shell to stop its script too.
  process.kill(process.pid, signal);
  // The first process of a container is not ended by a signal that it does not handle.
  process.exit(128 + SIGNALS[signal]);
}

function listen(isWanted: boolean): void {
  if (isWanted === isListening) return;
  isListening = isWanted;
  // First in line, so that `onSignal` still counts a listener that is to be called only once.
  const change = isWanted ? "prependListener" : "off";
  const events: NodeJS.EventEmitter = process;
  events[change]("exit", runAll);
  for (const signal of Object.keys(SIGNALS)) events[change](signal, onSignal);
}

/**
 * Has `cleanUp` run if the process ends before the returned function is called. Until then a signal takes effect only
 * when the event loop turns, so long work must pause now and then.
 */
export function atProcessEnd(cleanUp: () => void): () => void {
  cleanUps.add(cleanUp);
  listen(true);
  return () => {
    if (!cleanUps.delete(cleanUp) || cleanUps.size > 0) return;
    // A signal that has arrived meanwhile would be lost with its listener, so the loop gets a whole turn to deliver it.
    setImmediate(() => setImmediate(() => listen(cleanUps.size > 0)));
  };
}
