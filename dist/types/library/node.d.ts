export { FileError, fromFile } from "../hosts/node/files.ts";
export { fromPattern } from "../hosts/node/leaf-threads.ts";
export * from "./web.ts";
