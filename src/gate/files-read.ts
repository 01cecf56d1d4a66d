// Which files a set of checks reads.

import { countCubes } from "../advice/open-input.ts";
import type { Check } from "../disk/check.ts";
import { cubeProofsIn, storedPathsOf } from "../disk/check.ts";
import { LeavesOnDisk } from "../hosts/node/leaf-files.ts";
import { openAt } from "../hosts/node/workspace.ts";
import type { Tree, TreeFile } from "./tree.ts";

/** A file that fits the pattern but has no cube is not among them, since no check reads it. */
async function leafPathsOf(check: Check, tree: Tree): Promise<string[]> {
  const paths: string[] = [];
  for (const { cubes, leaves: pattern } of cubeProofsIn(check)) {
    const leaves = new LeavesOnDisk({ pattern });
    const find = (number: number): string | undefined => leaves.find(number, (path) => tree.isStored(path));
    let count = leaves.count;
    try {
      count ??= await countCubes(openAt(check, cubes));
    } catch {
      // The check says what is wrong with the cubes, and its leaves need no message of their own.
      for (count = 0; find(count + 1); ) count++;
    }
    for (let number = 1; number <= count; number++) {
      const path = find(number);
      if (path !== undefined) paths.push(path);
    }
  }
  return paths;
}

/** Files, each with a label for the checks that read it. */
export class FilesRead<Label> {
  readonly #tree: Tree;
  readonly #keyOf: (path: string) => string;
  readonly #labels = new Map<string, Label>();

  /** With `identity`, a link and its target count as one file. With `location`, they count as two. */
  constructor(tree: Tree, by: "identity" | "location") {
    this.#tree = tree;
    this.#keyOf = (path) => (by === "identity" ? tree.identityOf(path) : tree.locate(path));
  }

  async add(check: Check, label: Label): Promise<void> {
    const leaves = cubeProofsIn(check).length > 0 ? await leafPathsOf(check, this.#tree) : [];
    for (const path of storedPathsOf(check).concat(leaves)) this.#labels.set(this.#keyOf(path), label);
  }

  /** A file in parts has a label only if every part has one. */
  labelOf({ path, parts = [path] }: TreeFile): Label | undefined {
    const labels = parts.map((part) => this.#labels.get(this.#keyOf(part)));
    return labels.includes(undefined) ? undefined : labels[0];
  }
}
