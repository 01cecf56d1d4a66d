// Paths with placeholders, such as `proof/{name}.drat`.
import { isAbsolute, join, parse, posix } from "node:path";
import { isInside } from "../../hosts/node/workspace.ts";
import { escapeRegExp } from "../../trusted/text.ts";
import { isResourceFork } from "../endings.ts";
import type { Tree, TreeFile } from "../tree.ts";

/** `{{` stands for one brace, so that a file can be named `{x}`. */
const TOKEN = /\{\{|\{([A-Za-z_]\w*)\}/g;

export type Bindings = ReadonlyMap<string, string>;

export interface Match {
  bindings: Bindings;
  file: TreeFile;
}

export function placeholdersIn(text: string): string[] {
  return Array.from(text.matchAll(TOKEN)).flatMap(([, name]) => name ?? []);
}

/** Text as a pattern that stands for just that text. */
export function literalPattern(text: string): string {
  return text.replaceAll("{", "{{");
}

/** The same for the pattern of some leaves, whose `{n}` stays. */
export function literalLeaves(leaves: string): string {
  return leaves.replace(/\{(?!n[:}])/g, "{{");
}

/** A placeholder that has no binding stays. */
export function fillIn(pattern: string, bindings: Bindings): string {
  return pattern.replace(TOKEN, (token, name?: string) => (name === undefined ? "{" : (bindings.get(name) ?? token)));
}

/** Matches one name. Where it could be divided in several ways, the earlier placeholder takes as much as it can. */
function nameMatcher(segment: string, bound: Bindings): (name: string) => Bindings | undefined {
  const open = new Set<string>();
  const source = segment.replace(new RegExp(`${TOKEN.source}|.`, "gs"), (token, name?: string) => {
    if (name === undefined) return escapeRegExp(token[0]);
    const known = bound.get(name);
    if (known !== undefined) return escapeRegExp(known);
    if (open.has(name)) return `\\k<_${name}>`;
    open.add(name);
    return `(?<_${name}>.*)`;
  });
  const expression = new RegExp(`^${source}$`, "s");
  return (name) => {
    const match = expression.exec(name);
    return match
      ? new Map([...bound, ...Array.from(open, (each) => [each, match.groups?.[`_${each}`] ?? ""] as const)])
      : undefined;
  };
}

function matchFiles(folder: string, segment: string, bound: Bindings, tree: Tree): Match[] {
  const matchName = nameMatcher(segment, bound);
  const matchFile = (file: TreeFile): Match[] => {
    const bindings = matchName(file.name);
    if (bindings) return [{ bindings, file }];
    return file.parts?.flatMap((path) => matchFile({ name: parse(path).base, path })) ?? [];
  };
  return tree.list(folder).files.flatMap((file) => (isResourceFork(file) ? [] : matchFile(file)));
}

/** The files that fit a pattern, which starts from `base`. No folder outside the workspace is listed. */
export function matchPattern(pattern: string, base: string, workspace: string, tree: Tree): Match[] {
  const normal = posix.normalize(pattern.replaceAll("\\", "/"));
  const root = isAbsolute(normal) ? parse(normal).root : "";
  const segments = normal.slice(root.length).split("/");
  const mayList = (folder: string): boolean => tree.list(folder).error === undefined && isInside(workspace, folder);
  let reached = [{ folder: root || base, bindings: new Map() as Bindings, isLinked: false }];
  for (const segment of segments.slice(0, -1)) {
    reached = reached.flatMap(({ folder, bindings, isLinked }) => {
      if (placeholdersIn(segment).every((name) => bindings.has(name))) {
        return { folder: join(folder, fillIn(segment, bindings)), bindings, isLinked };
      }
      if (!mayList(folder)) return [];
      const { folders, linkedFolders } = tree.list(folder);
      const matchName = nameMatcher(segment, bindings);
      return [...folders, ...linkedFolders].flatMap((name, index) => {
        const more = matchName(name);
        return more
          ? { folder: join(folder, name), bindings: more, isLinked: isLinked || index >= folders.length }
          : [];
      });
    });
  }
  // A link such as `latest -> v2` gives no second match of the files in v2, under a name that has no formula.
  const direct = new Set(reached.filter(({ isLinked }) => !isLinked).map(({ folder }) => tree.realFolder(folder)));
  return reached
    .filter(({ folder, isLinked }) => mayList(folder) && !(isLinked && direct.has(tree.realFolder(folder))))
    .flatMap(({ folder, bindings }) => matchFiles(folder, segments[segments.length - 1], bindings, tree));
}
