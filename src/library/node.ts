// The library under Node.

import { nodeHost } from "../hosts/node/host.ts";
import { adoptHost } from "../trusted/host.ts";

adoptHost(nodeHost);

export type { Outcome } from "../disk/check.ts";
export type { Unchecked } from "../gate/accounting.ts";
export type { GateResult } from "../gate/result.ts";
export { FileError, fromFile } from "../hosts/node/files.ts";
export { fromPattern } from "../hosts/node/leaf-files.ts";
export { MachineError } from "../trusted/failure.ts";
export {
  checkDirectories,
  checkRemotely,
  type DirectoriesRequest,
  type ProveRequest,
  prove,
  type RemoteRequest,
  type ServiceAddress,
} from "./node-tasks.ts";
export * from "./web.ts";
