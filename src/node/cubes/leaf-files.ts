// Leaves on disk, named by a pattern.
import { accessSync, constants, existsSync } from "node:fs";
import type { LeafFiles } from "../../core/cubes/leaf.ts";
import { rejected, UsageError } from "../../core/failure.ts";
import type { InputFile } from "../../core/options.ts";
import { quote } from "../../core/text.ts";
import type { Place } from "../../core/verdict/types.ts";
import { FileError, fromFile } from "../files.ts";
import { fromWorkspace } from "../workspace.ts";

const PLACEHOLDER = /\{n(?::(\d\d?))?\}/g;
const SUFFIXES = ["", ".gz", ".xz", ".zst", ".zstd", ".bz2"];

/** A path with `{n}` for the cube's number, or `{n:4}` for that number padded with zeros to four digits. */
export class LeafPattern {
  readonly text: string;

  constructor(text: string) {
    if (text.search(PLACEHOLDER) < 0) {
      throw new UsageError(`the leaves' pattern ${quote(text)} lacks {n}, the cube's number: write 'leaf{n}.lrat'`);
    }
    this.text = text;
  }

  pathOf(number: number): string {
    return this.text.replace(PLACEHOLDER, (_, width = 0) => String(number).padStart(Number(width), "0"));
  }

  /** The leaf's file, under its own name or else with a compression suffix. */
  find(number: number): string | undefined {
    const path = this.pathOf(number);
    const suffix = SUFFIXES.find((each) => existsSync(path + each));
    return suffix === undefined ? undefined : path + suffix;
  }
}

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
  readonly pattern: LeafPattern;
  readonly location: LeafLocation;

  constructor(location: LeafLocation) {
    this.name = location.pattern;
    this.pattern = new LeafPattern(location.pattern);
    this.location = location;
  }

  open(number: number): InputFile {
    const { workspace, listedAt } = this.location;
    const path = this.pattern.find(number);
    if (path === undefined) {
      const cure = this.pattern.find(0)
        ? `leaves are numbered from 1, so rename them if ${this.pattern.pathOf(0)} is the first`
        : "solve this leaf, or correct the pattern";
      throw rejected("missing-leaf", `there is no file ${this.pattern.pathOf(number)}: ${cure}`);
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
