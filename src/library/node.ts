// The library under Node.

import { nodeHost } from "../hosts/node/host.ts";
import { adoptHost } from "../trusted/host.ts";

adoptHost(nodeHost);

export type { Outcome } from "../disk/check.ts";
export type { Unchecked } from "../gate/accounting.ts";
export type { ListRequest } from "../gate/release/sign-list.ts";
export type { GateResult } from "../gate/result.ts";
export { FileError, fromFile } from "../hosts/node/files.ts";
export { fromPattern } from "../hosts/node/leaf-files.ts";
export { MachineError } from "../trusted/failure.ts";
export { exportLean, type LeanRequest } from "./export-lean.ts";
export type { LeanResult, LeanTarget } from "./lean-project.ts";
export {
  checkDirectories,
  checkRemotely,
  type DirectoriesRequest,
  type ProveRequest,
  prove,
  type RemoteRequest,
  type ServiceAddress,
  signList,
  type VerifyDirectoriesRequest,
  verifyDirectories,
} from "./node-tasks.ts";
export * from "./web.ts";
