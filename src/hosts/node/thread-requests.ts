// Requests to a worker thread and its answers: the code for both sides.
import { getEnvironmentData, type MessagePort, parentPort, type Worker } from "node:worker_threads";
import { type Failure, messageOf, undecided } from "../../trusted/failure.ts";
import type { AnsweringThread } from "../../trusted/host.ts";
import { adoptOldSpaceSize } from "./heap.ts";

export const OLD_SPACE_KEY = "proofseal old space";

type Message = { notice: unknown } | { answer: unknown };

function failureOf(cause: unknown): Failure {
  const isMemory = (cause as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY";
  return undecided(isMemory ? "limit-memory" : "internal-error", `a checking thread failed: ${messageOf(cause)}`);
}

/** The parent's side: sends one request at a time to the worker. */
export function connectToThread(worker: Worker): AnsweringThread {
  let pending: { onMessage(message: Message): void; reject(failure: Failure): void } | undefined;
  let failure: Failure | undefined;
  const fail = (cause: unknown): void => {
    failure ??= failureOf(cause);
    pending?.reject(failure);
  };
  worker.on("message", (message: Message) => pending?.onMessage(message));
  worker.on("error", fail).on("exit", () => fail("it stopped"));
  return {
    ask: (request, onNotice) =>
      new Promise((resolve, reject) => {
        if (failure) throw failure;
        const onMessage = (message: Message): void =>
          "answer" in message ? resolve(message.answer) : onNotice?.(message.notice);
        pending = { onMessage, reject };
        worker.postMessage(request);
      }),
    stop: () => void worker.terminate(),
  };
}

/** The worker's side, for a thread's entry point. Whatever `answer` throws ends the thread. */
export function answerRequests<Request>(
  answer: (request: Request, notify: (notice: unknown) => void) => Promise<unknown>,
): void {
  adoptOldSpaceSize(getEnvironmentData(OLD_SPACE_KEY) as number | undefined);
  const parent = parentPort as MessagePort;
  const send = (message: Message): void => parent.postMessage(message);
  parent.on("message", async (request: Request) =>
    send({ answer: await answer(request, (notice) => send({ notice })) }),
  );
}
