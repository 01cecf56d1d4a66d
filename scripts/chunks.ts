// Decides which chunk each module goes into.
import { dirname } from "node:path/posix";
import type { BuildOptions, CodeSplittingOptions } from "rolldown";
import { type ImportGraph, importGraph, neededBy, pathOf } from "./import-graph.ts";

/**
 * A chunk takes the modules that `roots` matches and all that they need, unless an earlier chunk has them. The
 * patterns are for paths from the project's folder, with forward slashes, and for built-ins such as `node:zlib`.
 */
export interface ChunkRule {
  /** The name of an entry point means that entry point's own file. */
  name: string;
  roots: RegExp;
  /** Takes only roots that are, or need, a module that this matches. */
  needing?: RegExp;
  /** Passes over a root that is, or needs, a module that this matches. */
  unlessNeeding?: RegExp;
  /** Takes only roots that another folder imports, and that add at most so many bytes each. */
  sharedUpTo?: number;
  /** Leaves these modules to a later rule. Nothing that the chunk takes may import them. */
  except?: RegExp;
}

/** The modules that a rule would take, of those that `placed` does not have. */
function select(rule: ChunkRule, graph: ImportGraph, placed: Map<string, string>): string[] {
  const isImportedByAnotherFolder = (path: string): boolean =>
    [...graph].some(([importer, { imports }]) => dirname(importer) !== dirname(path) && imports.includes(path));
  const bytesOf = (paths: string[]): number => paths.reduce((sum, path) => sum + (graph.get(path)?.bytes ?? 0), 0);

  const roots = [...graph.keys()].filter((path) => rule.roots.test(path));
  return roots.flatMap((root) => {
    const needed = neededBy(root, graph);
    if (!needed.some((path) => rule.needing?.test(path) ?? true)) return [];
    if (needed.some((path) => rule.unlessNeeding?.test(path))) return [];
    const added = needed.filter((path) => graph.has(path) && !placed.has(path) && !rule.except?.test(path));
    if (rule.sharedUpTo === undefined) return added;
    return bytesOf(added) <= rule.sharedUpTo && isImportedByAnotherFolder(root) ? added : [];
  });
}

/** A chunk imports only earlier ones, so there is no circle, and modules run in an order that the source allows. */
export async function splitByRules(options: BuildOptions, rules: ChunkRule[]): Promise<CodeSplittingOptions> {
  const graph = await importGraph(options);
  const entryNames = new Map(Object.entries(options.input ?? {}).map(([name, path]) => [path, name]));
  const placed = new Map<string, string>();
  for (const rule of rules) {
    for (const path of select(rule, graph, placed)) {
      const isOtherEntry = (entryNames.get(path) ?? rule.name) !== rule.name;
      if (!isOtherEntry) placed.set(path, rule.name);
    }
  }
  return {
    includeDependenciesRecursively: false,
    groups: [{ name: (id) => placed.get(pathOf(id)) ?? null, debugName: "rules" }],
  };
}
