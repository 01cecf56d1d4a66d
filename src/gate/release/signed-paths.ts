// A verdict names its files from the signer's current directory. This finds that directory in the reader's copy.
import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { lineage } from "../places.ts";
import type { Directory } from "./directory.ts";

/** Where a signed name lies in the reader's copy. */
export type Locator = (name: string) => string;

/** The folders that all of the names start with: `a/`, then `a/b/`. */
function commonPrefixes(names: string[]): string[] {
  const prefixes = Array.from(names[0]?.matchAll(/\//g) ?? [], ({ index }) => names[0].slice(0, index + 1));
  return prefixes.filter((prefix) => names.every((name) => name.startsWith(prefix)));
}

/**
 * Takes the first of these kinds of guess that finds any of the names, and of that kind the one that finds most.
 * `checked` are the names in verdicts, and `unchecked` those in lists.
 */
export function locatorFor(checked: string[], unchecked: string[], directory: Directory): Locator {
  const { path, workspace, files, fileAt } = directory;
  const from =
    (root: string, prefix = ""): Locator =>
    (name) =>
      resolve(root, prefix === "" ? name : relative(prefix, name));
  const subfolders = new Set(files.map((file) => relative(path, dirname(file.path)).split(sep)[0]));
  const guesses = [
    // The Action works in the root of the repository.
    existsSync(join(workspace, ".git")) ? [from(workspace)] : [],
    lineage(path).map((root) => from(root)),
    // The signer had the repository in a folder, or the reader has, as from an archive.
    [
      ...commonPrefixes(checked).flatMap((prefix) => [from(workspace, prefix), from(path, prefix)]),
      ...Array.from(subfolders, (name) => from(join(path, name))),
    ],
  ];
  const names = [...new Set([...checked, ...unchecked])];
  for (const kind of guesses) {
    const counts = kind.map((locate) => names.filter((name) => fileAt(locate(name))).length);
    const most = Math.max(0, ...counts);
    if (most > 0) return kind[counts.indexOf(most)];
  }
  return from(workspace);
}
