// Leaves on disk, named by a pattern.
import { accessSync, constants, existsSync } from "node:fs";
import type { LeafFiles } from "../../core/cubes/leaf.ts";
import { rejected, UsageError } from "../../core/failure.ts";
import type { InputFile } from "../../core/options.ts";
import { quote } from "../../core/text.ts";
import type { Place } from "../../core/verdict/types.ts";
import { FileError, fromFile } from "../files.ts";
import { fromWorkspace } from "../workspace.ts";
import { leafName, PLACEHOLDER } from "./leaf-pattern.ts";

const SUFFIXES = ["", ".gz", ".xz", ".zst", ".zstd", ".bz2"];

/** Plain data, so that it can go to another thread. */
export interface LeafLocation {
  pattern: string;
  /** Set where a manifest gave the pattern: every leaf must lie in this directory. */
  workspace?: string;
  listedAt?: Place;
}

/** No leaf is named on the command line itself, so one that cannot be had is a rejection, not wrong usage. */
export class LeavesOnDisk implements LeafFiles {
  readonly name: string;
  readonly location: LeafLocation;

  constructor(location: LeafLocation) {
    const { pattern } = location;
    if (!PLACEHOLDER.test(pattern)) {
      throw new UsageError(`the leaves' pattern ${quote(pattern)} lacks {n}, the cube's number: write 'leaf{n}.lrat'`);
    }
    this.name = pattern;
    this.location = location;
  }

  /** The leaf's file, under its own name or else with a compression suffix. */
  find(number: number): string | undefined {
    const path = leafName(this.name, number);
    const suffix = SUFFIXES.find((each) => existsSync(path + each));
    return suffix === undefined ? undefined : path + suffix;
  }

  open(number: number): InputFile {
    const { workspace, listedAt } = this.location;
    const path = this.find(number);
    if (path === undefined) {
      const cure = this.find(0)
        ? `leaves are numbered from 1, so rename them if ${leafName(this.name, 0)} is the first`
        : "solve this leaf, or correct the pattern";
      throw rejected("missing-leaf", `there is no file ${leafName(this.name, number)}: ${cure}`);
    }
    if (workspace) return fromWorkspace(workspace, path, listedAt);
    try {
      accessSync(path, constants.R_OK);
      return fromFile(path);
    } catch (error) {
      const { message } = error instanceof FileError ? error : new FileError("read", path, error);
      throw rejected("unreadable-file", message, { input: path });
    }
  }
}
