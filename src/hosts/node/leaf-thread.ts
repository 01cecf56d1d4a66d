// The entry point of a thread that checks leaves.

import { workerData } from "node:worker_threads";
import { cubeAdviceFor } from "../../advice/clausal-advice.ts";
import type { LeafThreadSetup } from "../../trusted/checkers/leaf-threads.ts";
import { leafAnswerer } from "../../trusted/checkers/leaf-threads.ts";
import { messageOf } from "../../trusted/failure.ts";
import { adoptHost } from "../../trusted/host.ts";
import { FileError } from "./files.ts";
import { nodeHost } from "./host.ts";
import type { LeafLocation, UnreadableLeaf } from "./leaf-files.ts";
import { LeavesOnDisk } from "./leaf-files.ts";
import { answerRequests } from "./thread-requests.ts";

function asPlainData(error: unknown): UnreadableLeaf {
  if (!(error instanceof FileError)) throw error;
  return { path: error.path, reason: messageOf(error.cause) };
}

const setup: LeafThreadSetup = workerData;
adoptHost(nodeHost);
answerRequests(leafAnswerer(setup, new LeavesOnDisk(setup.location as LeafLocation), cubeAdviceFor, asPlainData));
