// Leaves on disk, named by a pattern.
import { accessSync, constants, existsSync } from "node:fs";
import { leafName, PLACEHOLDER } from "../../claim/leaf-pattern.ts";
import type { LeafFiles } from "../../trusted/cubes/leaf.ts";
import { rejected, UsageError } from "../../trusted/failure.ts";
import { quote } from "../../trusted/text.ts";
import type { Place } from "../../trusted/verdict/types.ts";
import { type DiskFile, FileError, openFile } from "./files.ts";
import { expandWildcard } from "./leaf-wildcard.ts";
import { fromWorkspace } from "./workspace.ts";

const SUFFIXES = ["", ".gz", ".xz", ".zst", ".zstd", ".bz2"];

/** Plain data, so that it can go to another thread. */
export interface LeafLocation {
  pattern: string;
  /** Set where a manifest gave the pattern: every leaf must lie in this directory. */
  workspace?: string;
  listedAt?: Place;
  /** What a wildcard matched, so that all threads take the same files. */
  matches?: string[];
}

/** No leaf is named on the command line itself, so one that cannot be had is a rejection, not wrong usage. */
export class LeavesOnDisk implements LeafFiles {
  readonly name: string;
  readonly count: number | undefined;
  readonly location: LeafLocation;

  constructor(location: LeafLocation) {
    const { pattern } = location;
    const isNumbered = PLACEHOLDER.test(pattern);
    if (!isNumbered && !pattern.includes("*")) {
      const cure = "write 'leaf{n}.lrat' or 'leaf-*.lrat', in quotes";
      throw new UsageError(
        `the leaves' pattern ${quote(pattern)} lacks {n}, the cube's number, or a wildcard: ${cure}`,
      );
    }
    this.name = pattern;
    this.location = isNumbered ? location : { ...location, matches: location.matches ?? expandWildcard(pattern) };
    this.count = this.location.matches?.length;
  }

  /** The leaf's file, under its own name or else with a compression suffix. */
  find(number: number, exists: (path: string) => boolean = existsSync): string | undefined {
    const path = this.#nameOf(number);
    const suffix = SUFFIXES.find((each) => exists(path + each));
    return suffix === undefined ? undefined : path + suffix;
  }

  open(number: number): DiskFile {
    const { workspace, listedAt } = this.location;
    const path = this.find(number);
    if (path === undefined) {
      const cure = this.find(0)
        ? `leaves are numbered from 1, so rename them if ${leafName(this.name, 0)} is the first`
        : "solve this leaf, or correct the pattern";
      throw rejected("missing-leaf", `there is no file ${this.#nameOf(number)}: ${cure}`);
    }
    if (workspace) return fromWorkspace(workspace, path, listedAt);
    try {
      accessSync(path, constants.R_OK);
      return openFile(path);
    } catch (error) {
      const { message } = error instanceof FileError ? error : new FileError("read", path, error);
      throw rejected("unreadable-file", message, { input: path });
    }
  }

  #nameOf(number: number): string {
    return this.location.matches?.[number - 1] ?? leafName(this.name, number);
  }
}
