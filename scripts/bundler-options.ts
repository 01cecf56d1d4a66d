// What all builds of the source have in common.
import type { InputOptions, Plugin } from "rolldown";
import { sourceFiles } from "./digest.ts";

export const COMMON_OPTIONS = {
  // Packages whose "main" is a UMD wrapper hide their requires. A linked node_modules must give the same bytes.
  resolve: { mainFields: ["module", "main"], symlinks: false },
  transform: { target: "es2023" },
  moduleTypes: { ".wasm": "base64" },
  // Both speak of automatic chunks, and scripts/chunks.ts places every module itself.
  checks: { ineffectiveDynamicImport: false, ineffectiveChunkOptimization: false },
  treeshake: {
    // A module of ours goes in only if it is an entry point, a thread's too, or one of its own exports is used. So
    // importing from a barrel loads none of the rest that it re-exports, and a bare import does nothing.
    moduleSideEffects: (id, isExternal) => (isExternal || /(?<!-thread)\.ts$/.test(id) ? false : undefined),
  },
} satisfies InputOptions;

/** Every `NAME-thread.ts` in src/ is the entry point of a worker thread. Their paths, by NAME. */
export function threadEntries(): Map<string, string> {
  return new Map(
    sourceFiles("src").flatMap((path) => {
      const name = /([\w-]+)-thread\.ts$/.exec(path)?.[1];
      return name ? [[name, path]] : [];
    }),
  );
}

/** Answers an import of `specifier` with `code`; if `importer` is given, only in the files that it matches. */
export function virtualModule(specifier: string, code: string, importer?: RegExp): Plugin {
  const id = `\0${specifier}`;
  return {
    name: specifier,
    resolveId: (source, from = "") => (source === specifier && (importer?.test(from) ?? true) ? id : null),
    load: (loaded) => (loaded === id ? code : null),
  };
}
