// The folders of a repository, each listed once.
import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { findSeries } from "../hosts/node/parts.ts";
import { getOrCompute } from "./get-or-compute.ts";

/** A file, or the parts that make one. */
export interface TreeFile {
  name: string;
  /** Absolute, with no link before its last name. */
  path: string;
  /** The paths of its parts, if it has some. */
  parts?: string[];
  /** Says which part is absent, if one is. */
  gap?: string;
}

export interface Listing {
  /** Parts are listed as the file that they make. */
  files: TreeFile[];
  folders: string[];
  linkedFolders: string[];
  /** The names of the files as they are stored, and whether each is a link. */
  stored: Map<string, boolean>;
  /** Why the folder could not be listed. */
  error?: unknown;
}

const byName = (a: { name: string }, b: { name: string }): number => (a.name < b.name ? -1 : Number(a.name > b.name));

function isLinkToFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // A broken link counts as a file, so that its check fails if it is named like a certificate.
    return false;
  }
}

function readListing(folder: string): Listing {
  const listing: Listing = { files: [], folders: [], linkedFolders: [], stored: new Map() };
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true }).sort(byName);
  } catch (error) {
    return { ...listing, error };
  }
  for (const entry of entries) {
    if (entry.isDirectory()) listing.folders.push(entry.name);
    else if (entry.isSymbolicLink() && isLinkToFolder(join(folder, entry.name))) listing.linkedFolders.push(entry.name);
    else listing.stored.set(entry.name, entry.isSymbolicLink());
  }
  const single = new Set(listing.stored.keys());
  for (const { whole, parts, gap } of findSeries([...single])) {
    for (const part of parts) single.delete(part);
    listing.files.push({ name: whole, path: join(folder, whole), parts: parts.map((part) => join(folder, part)), gap });
  }
  listing.files = [...Array.from(single, (name) => ({ name, path: join(folder, name) })), ...listing.files].sort(
    byName,
  );
  return listing;
}

/** Resolves links, or returns the path as it is if that fails. */
function attempt(resolveLinks: (path: string) => string, path: string): string {
  try {
    return resolveLinks(path);
  } catch {
    return path;
  }
}

/** Takes paths in any spelling, and gives absolute ones. */
export class Tree {
  readonly #listings = new Map<string, Listing>();
  readonly #realFolders = new Map<string, string>();
  readonly #folderIdentities = new Map<string, string>();
  readonly #joined = new Map<Listing, Map<string, TreeFile>>();

  realFolder(folder: string): string {
    return getOrCompute(this.#realFolders, folder, () => attempt(realpathSync, resolve(folder)));
  }

  list(folder: string): Listing {
    return getOrCompute(this.#listings, this.realFolder(folder), readListing);
  }

  /** Where the file's own entry is: links to folders are followed, but not a link to a file. */
  locate(path: string): string {
    return join(this.realFolder(dirname(path)), basename(path));
  }

  isStored(path: string): boolean {
    return this.list(dirname(path)).stored.has(basename(path));
  }

  /** The file that parts make at `path`, if they make one. */
  joinedAt(path: string): TreeFile | undefined {
    const joined = getOrCompute(
      this.#joined,
      this.list(dirname(path)),
      ({ files }) => new Map(files.filter(({ parts }) => parts).map((file) => [file.name, file])),
    );
    return joined.get(basename(path));
  }

  /** The same for all paths of one file, through any links, and in any case where the system ignores case. */
  identityOf(path: string): string {
    const [folder, name] = [dirname(path), basename(path)];
    const isPlain = this.list(folder).stored.get(name) === false;
    if (!isPlain) return attempt(realpathSync.native, this.locate(path));
    return join(
      getOrCompute(this.#folderIdentities, folder, () => attempt(realpathSync.native, resolve(folder))),
      name,
    );
  }
}
