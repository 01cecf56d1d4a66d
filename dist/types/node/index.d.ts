export * from "../core/index.ts";
export { fromPattern } from "./cubes/leaf-threads.ts";
export { FileError, fromFile } from "./files.ts";
