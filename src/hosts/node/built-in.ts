import { createRequire } from "node:module";

interface BuiltIns {
  "node:crypto": typeof import("node:crypto");
  "node:net": typeof import("node:net");
  "node:v8": typeof import("node:v8");
}

/** A part of Node that takes milliseconds to load, and that not every check needs. */
export function builtIn<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] {
  return createRequire(import.meta.url)(name);
}
