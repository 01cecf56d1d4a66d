import { createRequire } from "node:module";

interface BuiltIns {
  "node:crypto": typeof import("node:crypto");
  "node:net": typeof import("node:net");
  "node:v8": typeof import("node:v8");
  "node:vm": typeof import("node:vm");
  "node:worker_threads": typeof import("node:worker_threads");
  "node:zlib": typeof import("node:zlib");
}

/** A part of Node that takes milliseconds to load, and that not every check needs. */
export function builtIn<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] {
  // Any absolute path serves for a built-in, and a CommonJS bundle has no `import.meta.url`.
  return createRequire(process.execPath)(name);
}
