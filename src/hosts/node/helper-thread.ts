// The entry point of a thread that helps with one proof. However it ends, the coordinator goes on alone.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { Helper, type HelperSetup } from "../../trusted/clausal/threads/helper.ts";
import { SharedProof } from "../../trusted/clausal/threads/shared-proof.ts";
import type { WasmSnapshot } from "../../trusted/clausal/wasm-instance.ts";

const parent = parentPort as MessagePort;
const setup: HelperSetup = workerData;
const requestSnapshot = (): void => new SharedProof(setup.buffer).requestSnapshot(setup.number);

let helper: Helper | undefined;

parent.on("message", (snapshot: WasmSnapshot) => {
  helper ??= new Helper(setup, snapshot.module);
  helper.restore(snapshot);
  let state = "going";
  while (state === "going") state = helper.advance(Infinity);
  if (state === "behind") requestSnapshot();
  else parent.close();
});
requestSnapshot();
