import { relative } from "node:path";
import { type BuildOptions, build } from "rolldown";

export interface Module {
  /** Of the code that survives tree-shaking. */
  bytes: number;
  /** Static imports only: paths, and the names of built-ins. */
  imports: string[];
}

export type ImportGraph = Map<string, Module>;

/** A module's path from the project's folder, with forward slashes. */
export const pathOf = (id: string): string => (id.startsWith("\0") ? id : relative(".", id).replaceAll("\\", "/"));

/**
 * The modules that go into a build, by path. They are read off a trial build with a file for each module, since there
 * an import through a barrel points at the module that defines the name.
 */
export async function importGraph(options: BuildOptions): Promise<ImportGraph> {
  const { output } = await build({ ...options, output: { preserveModules: true, comments: false }, write: false });
  const chunks = output.filter((file) => file.type === "chunk");
  const paths = new Map(chunks.map(({ fileName, moduleIds }) => [fileName, moduleIds.map(pathOf)]));
  const graph: ImportGraph = new Map();
  for (const { modules, imports } of chunks) {
    for (const [id, { renderedLength }] of Object.entries(modules)) {
      graph.set(pathOf(id), { bytes: renderedLength, imports: imports.flatMap((name) => paths.get(name) ?? name) });
    }
  }
  return graph;
}

/** A module, and all that loads with it. */
export function neededBy(root: string, graph: ImportGraph): string[] {
  const needed = new Set([root]);
  for (const path of needed) for (const imported of graph.get(path)?.imports ?? []) needed.add(imported);
  return [...needed];
}
