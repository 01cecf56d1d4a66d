// The files of a directory as the gate's search sees them, for comparing with what was signed.
import { basename, join } from "node:path";
import { isBelow, workspaceOf } from "../../hosts/node/workspace.ts";
import { isResourceFork } from "../endings.ts";
import { Exclusions } from "../exclusions.ts";
import { type Candidate, Inventory } from "../inventory.ts";
import { Tree, type TreeFile } from "../tree.ts";
import { Walker } from "../walk.ts";

export interface DirectoryFile extends TreeFile {
  /** Unset for a file that the gate would not count unless a manifest named it. */
  kind?: "formula" | "certificate";
  /** The gate names such a file, but checks it only where it is asked to. */
  isHidden: boolean;
}

export interface Directory {
  /** Its real path. */
  path: string;
  /** No file outside this folder is read. */
  workspace: string;
  files: DirectoryFile[];
  /** The file that a path leads to, from below it or into it, through any links. Its `path` is the real one. */
  fileAt(path: string): TreeFile | undefined;
  unfollowedLinks: string[];
  /** The folders that could not be listed, each with the cause. */
  unreadable: [path: string, error: unknown][];
}

async function kindOf(file: Candidate | undefined, inventory: Inventory): Promise<DirectoryFile["kind"]> {
  const kind = file && (await inventory.kindOf(file));
  if (file && kind === "formula") return (await inventory.contentOf(file)).kind === "settings" ? undefined : kind;
  return kind === "certificate" ? kind : undefined;
}

export async function readDirectory(given: string): Promise<Directory> {
  const tree = new Tree();
  const start = { kind: "folder", path: tree.realFolder(given), workspace: workspaceOf(given) } as const;
  const [{ folders, unfollowedLinks }] = (await new Walker(tree, new Exclusions([], [], tree)).walk([start])).values();
  const inventory = new Inventory(tree, folders);
  const files = new Map<string, DirectoryFile>();
  const unreadable: Directory["unreadable"] = [];
  for (const folder of folders) {
    const listing = tree.list(folder.path);
    if (listing.error !== undefined && !folder.hiddenIn) unreadable.push([folder.path, listing.error]);
    const candidates = new Map(inventory.candidatesIn(folder).map((file) => [file.name, file]));
    for (const file of listing.files) {
      const isHidden = folder.hiddenIn !== undefined || isResourceFork(file);
      const kind = await kindOf(candidates.get(file.name), inventory);
      // A file and parts of the same name may lie side by side.
      files.set(join(file.path, file.parts ? "parts" : ""), { ...file, kind, isHidden });
    }
  }
  const fileAt = (path: string): TreeFile | undefined => {
    if (![path, tree.locate(path)].some((spelling) => isBelow(start.path, spelling))) return undefined;
    return tree.isStored(path) ? { name: basename(path), path: tree.locate(path) } : tree.joinedAt(path);
  };
  const { path, workspace } = start;
  return { path, workspace, files: [...files.values()], fileAt, unfollowedLinks, unreadable };
}
