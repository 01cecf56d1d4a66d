// The library under Node.
import { adoptHost } from "../core/host.ts";
import { nodeHost } from "./host.ts";

adoptHost(nodeHost);

export * from "../core/index.ts";
export { fromPattern } from "./cubes/leaf-threads.ts";
export { FileError, fromFile } from "./files.ts";
