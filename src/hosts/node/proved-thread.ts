// The entry point of a thread that runs the proved clausal checker. The first request is the module.
import { CheckerInstance, type Packet } from "../../trusted/proved/checker-instance.ts";
import { answerRequests } from "./thread-requests.ts";

let instance: CheckerInstance | undefined;

answerRequests(async (request: WebAssembly.Module | Packet) => {
  if (instance) return instance.answer(request as Packet);
  instance = new CheckerInstance(request);
  return true;
});
