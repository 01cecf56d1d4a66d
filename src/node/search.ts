// Finds what there is to check.
import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Claim, faultyClaim } from "./claim.ts";
import { FileError, statOf } from "./files.ts";
import { pairFiles } from "./pairing.ts";
import { displayPath, isInside, workspaceOf } from "./workspace.ts";

export const MANIFEST_NAME = "proofseal.json";

function isDirectory(entry: Dirent, path: string): boolean {
  try {
    return entry.isSymbolicLink() ? statSync(path).isDirectory() : entry.isDirectory();
  } catch {
    // A broken link counts as a file, so that its check fails if it is named like a certificate.
    return false;
  }
}

class Search {
  readonly claims: Claim[] = [];
  readonly #workspace: string;
  readonly #visited: Set<string>;

  constructor(workspace: string, visited: Set<string>) {
    this.#workspace = workspace;
    this.#visited = visited;
  }

  async manifest(path: string): Promise<void> {
    if (!this.#isNew(resolve(path))) return;
    const { readManifest } = await import("./manifest.ts");
    this.#add(readManifest(displayPath(path), this.#workspace));
  }

  /** Under a manifest, files are not paired by name, but other manifests are still read. */
  async directory(path: string, isTakenOver: boolean): Promise<void> {
    if (!this.#isNew(`${isTakenOver} ${realpathSync(path)}`)) return;
    const { files, folders } = this.#list(path);
    const hasManifest = files.includes(MANIFEST_NAME);
    if (hasManifest) await this.manifest(join(path, MANIFEST_NAME));
    else if (!isTakenOver) this.#add(pairFiles(files, (name) => displayPath(join(path, name))));
    for (const name of folders) {
      const isPassedOver =
        name.startsWith(".") || name === "node_modules" || !isInside(this.#workspace, join(path, name));
      if (!isPassedOver) await this.directory(join(path, name), isTakenOver || hasManifest);
    }
  }

  /** A formula stands for all its certificates, and a certificate for itself. */
  file(path: string): void {
    const folder = dirname(path);
    const shown = displayPath(path);
    const paired = pairFiles(this.#list(folder).files, (name) => displayPath(join(folder, name)));
    const own = paired.filter((claim) => [claim.formula, claim.certificate, claim.fault?.error.input].includes(shown));
    const message = "this is not named like a formula, a certificate beside its formula, or a manifest";
    this.#add(
      own.length > 0 ? own : [faultyClaim("nothing-to-check", `${message}: list it in a ${MANIFEST_NAME}`, shown)],
    );
  }

  #list(path: string): { files: string[]; folders: string[] } {
    const listing = { files: [] as string[], folders: [] as string[] };
    try {
      for (const entry of readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
        // macOS leaves a "._NAME" beside each file that it copies to another system.
        if (entry.name.startsWith("._")) continue;
        (isDirectory(entry, join(path, entry.name)) ? listing.folders : listing.files).push(entry.name);
      }
    } catch (error) {
      const shown = displayPath(path);
      this.#add([faultyClaim("unreadable-file", new FileError("read", shown, error).message, shown)]);
    }
    return listing;
  }

  #isNew(key: string): boolean {
    return !this.#visited.has(key) && Boolean(this.#visited.add(key));
  }

  #add(claims: Claim[]): void {
    for (const claim of claims) this.claims.push({ ...claim, workspace: this.#workspace });
  }
}

/**
 * The claims in these directories, manifests (`*.json`) and files, each once. Never empty: finding nothing is a faulty
 * claim. No file outside `workspace` is read, which by default is a path's Git repository, or else its directory.
 */
export async function findClaims(paths: string[], workspace?: string): Promise<Claim[]> {
  const visited = new Set<string>();
  const found = new Map<string, Claim>();
  for (const path of paths) {
    const isFolder = statOf(path).isDirectory();
    const search = new Search(workspace ?? workspaceOf(isFolder ? path : dirname(path)), visited);
    if (isFolder) await search.directory(path, false);
    else if (/\.json$/i.test(basename(path))) await search.manifest(path);
    else search.file(path);
    const earlier = new Set(found.keys());
    for (const claim of search.claims) {
      const key = JSON.stringify(claim);
      if (!earlier.has(key)) found.set(found.has(key) ? `${key}${found.size}` : key, claim);
    }
  }
  if (found.size > 0) return [...found.values()];
  const where = paths.map(displayPath).join(", ") || "the paths given";
  const cure = `put NAME.cnf beside NAME.lrat (or .drat, .pbp, .sol), or list the files in a ${MANIFEST_NAME}`;
  return [faultyClaim("nothing-to-check", `no certificate in ${where}: ${cure}`)];
}
