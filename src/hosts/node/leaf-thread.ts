// The entry point of a thread that checks leaves.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { Budget } from "../../trusted/budget.ts";
import type { LeafTask } from "../../trusted/cubes/leaf.ts";
import { LeafChecker } from "../../trusted/cubes/leaf-checker.ts";
import { Failure, Interruption, messageOf } from "../../trusted/failure.ts";
import { adoptHost } from "../../trusted/host.ts";
import { FileError } from "./files.ts";
import { nodeHost } from "./host.ts";
import { LeavesOnDisk } from "./leaf-files.ts";
import type { ThreadData, ThreadReply } from "./leaf-threads.ts";

const parent = parentPort as MessagePort;
const { setup, location, options } = workerData as ThreadData;
let checker: LeafChecker | undefined;

async function answer(tasks: LeafTask[]): Promise<ThreadReply> {
  try {
    checker ??= await LeafChecker.create(new Budget(options), setup, new LeavesOnDisk(location));
    return { results: await checker.check(tasks) };
  } catch (error) {
    if (error instanceof Failure) return { failure: { status: error.status, detail: error.detail } };
    const cause = error instanceof Interruption ? error.cause : error;
    if (cause instanceof FileError) return { unreadable: cause.path, reason: messageOf(cause.cause) };
    throw cause;
  }
}

adoptHost(nodeHost);
parent.on("message", async (tasks: LeafTask[]) => parent.postMessage(await answer(tasks)));
