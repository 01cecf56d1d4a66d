import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { rejected } from "../core/failure.ts";
import type { InputFile } from "../core/options.ts";
import type { Place } from "../core/verdict/types.ts";
import type { Claim } from "./claim.ts";
import { FileError, fromArgument, fromFile, statOf } from "./files.ts";

/** The Git repository that holds `directory`, or else the directory itself. */
export function workspaceOf(directory: string): string {
  const start = realpathSync(directory);
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return folder;
  }
  return start;
}

/** Whether `path`, with all links followed, lies in the workspace. Its Git folder, which holds credentials, does not. */
export function isInside(workspace: string, path: string): boolean {
  const rest = relative(realpathSync.native(workspace), realpathSync.native(path));
  const parts = rest.toLowerCase().split(sep);
  return parts[0] !== ".." && !parts.includes(".git") && !isAbsolute(rest);
}

/** A path as messages and verdicts give it: from the current directory if it is below that, with forward slashes. */
export function displayPath(path: string): string {
  const near = relative(process.cwd(), path);
  return (near.split(sep)[0] === ".." ? resolve(path) : near || ".").replaceAll(sep, "/");
}

/** A file that a manifest or a search named. Those are a repository's content, so every fault is a rejection. */
export function fromWorkspace(workspace: string, path: string, place: Place = { input: path }): InputFile {
  try {
    const isFile = statOf(path).isFile();
    if (!isInside(workspace, path)) {
      throw rejected("outside-workspace", `${path} leads outside the workspace: move the file inside`, place);
    }
    if (!isFile) throw rejected("unreadable-file", `${path} is not a regular file`, place);
    return fromFile(path);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw rejected("unreadable-file", `${error.message}; commit the file, or correct its name`, place);
  }
}

/** A file of a claim: held to its workspace if it has one, and else named by the caller. */
export function fromClaim({ workspace, listedAt }: Claim, path: string): InputFile {
  return workspace ? fromWorkspace(workspace, path, listedAt) : fromArgument(path);
}
