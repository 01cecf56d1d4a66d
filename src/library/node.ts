// The library under Node.

import { nodeHost } from "../hosts/node/host.ts";
import { adoptHost } from "../trusted/host.ts";

adoptHost(nodeHost);

export { FileError, fromFile } from "../hosts/node/files.ts";
export { fromPattern } from "../hosts/node/leaf-threads.ts";
export * from "./web.ts";
