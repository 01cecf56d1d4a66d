// The entry point of a thread that helps with one proof. Whatever ends it, the lead goes on alone.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { Board } from "../../trusted/clausal/threads/board.ts";
import { Helper, type HelperSetup } from "../../trusted/clausal/threads/helper.ts";
import type { WasmSnapshot } from "../../trusted/clausal/wasm-instance.ts";

const parent = parentPort as MessagePort;
const setup: HelperSetup = workerData;
const askForImage = (): void => new Board(setup.buffer).wishForImage(setup.number);

let helper: Helper | undefined;

parent.on("message", (image: WasmSnapshot) => {
  helper ??= new Helper(setup, image.module);
  helper.join(image);
  let state = "going";
  while (state === "going") state = helper.advance(Infinity);
  if (state === "behind") askForImage();
  else parent.close();
});
askForImage();
