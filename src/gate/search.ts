// Finds the checks that some paths lead to, and the files that might be formulas or certificates there.

import { basename, dirname } from "node:path";
import type { Check } from "../disk/check.ts";
import { faultyCheck, storedPathsOf } from "../disk/check.ts";
import { FileError } from "../hosts/node/files.ts";
import { displayPath, isInside } from "../hosts/node/workspace.ts";
import { isResourceFork, MANIFEST_NAME } from "./endings.ts";
import { Exclusions } from "./exclusions.ts";
import { getOrCompute } from "./get-or-compute.ts";
import { type Candidate, Inventory } from "./inventory.ts";
import type { Manifest } from "./manifest/read.ts";
import { checkOfPair, optionsByName } from "./pairing.ts";
import { placesNamed, type StartingPoint } from "./places.ts";
import { Tree } from "./tree.ts";
import { type Folder, Walker, type WalkResult } from "./walk.ts";

export interface Selection {
  /** Directories, manifests (`*.json`), files and globs. Each must find something. */
  paths: string[];
  /** Globs, from the current directory. */
  exclude?: string[];
  /** The workspace of the paths that lie in it. By default, a path's Git repository, or else its directory. */
  checkout?: string;
  /** `false` takes only the checks that manifests list. */
  pairsByName?: boolean;
}

interface Finds {
  /** A fault that the search meets is a check too, which fails. */
  checks: Check[];
  files: Candidate[];
  unfollowedLinks: string[];
}

/** Nothing is excluded from it yet. */
export interface Search extends Finds {
  manifests: Manifest[];
  workspaces: string[];
  tree: Tree;
  inventory: Inventory;
  exclusions: Exclusions;
}

const noFinds = (): Finds => ({ checks: [], files: [], unfollowedLinks: [] });

/** Places that overlap give the same objects, so each is taken once. */
function joined(all: Finds[]): Finds {
  return {
    checks: [...new Set(all.flatMap(({ checks }) => checks))],
    files: [...new Set(all.flatMap(({ files }) => files))],
    unfollowedLinks: [...new Set(all.flatMap(({ unfollowedLinks }) => unfollowedLinks))],
  };
}

class Finder {
  readonly #tree: Tree;
  readonly #inventory: Inventory;
  readonly #pairsByName: boolean;
  readonly #pairs = new Map<string, Promise<Check[]>>();
  readonly #byFileName = new Map<string, Promise<Map<string, Finds>>>();

  constructor(tree: Tree, inventory: Inventory, pairsByName: boolean) {
    this.#tree = tree;
    this.#inventory = inventory;
    this.#pairsByName = pairsByName;
  }

  async inFolders({ folders, unfollowedLinks, readsManifests }: WalkResult): Promise<Finds> {
    const checks = new Set<Check[]>();
    for (const folder of folders.filter(({ hiddenIn }) => !hiddenIn)) {
      const { error } = this.#tree.list(folder.path);
      if (error !== undefined && readsManifests) {
        const path = displayPath(folder.path);
        checks.add([faultyCheck("unreadable-file", new FileError("read", path, error).message, path)]);
      }
      checks.add(folder.manifests[0]?.checks ?? (await this.#pairsIn(folder)));
    }
    const files = folders.flatMap((folder) => this.#inventory.candidatesIn(folder));
    return { checks: [...checks].flat(), files, unfollowedLinks };
  }

  /** The checks for one named file: all of a formula's certificates, or the one certificate that was named. */
  async atFile({ path, workspace }: StartingPoint): Promise<Finds> {
    const byName = await getOrCompute(this.#byFileName, this.#tree.realFolder(dirname(path)), async (real) => {
      const folder = { path: real, workspace, manifests: [] };
      const byName = new Map<string, Finds>();
      const findsOf = (stored: string): Finds => getOrCompute(byName, basename(stored), noFinds);
      for (const file of this.#inventory.candidatesIn(folder)) {
        for (const stored of file.parts ?? [file.path]) findsOf(stored).files.push(file);
      }
      for (const check of await this.#pairsIn(folder)) {
        for (const stored of storedPathsOf(check)) findsOf(stored).checks.push(check);
      }
      return byName;
    });
    return byName.get(basename(path)) ?? noFinds();
  }

  async holdsAnything({ checks, files }: Finds): Promise<boolean> {
    if (checks.length > 0) return true;
    for (const file of files.filter(({ folder }) => !folder.hiddenIn)) {
      const kind = isResourceFork(file) ? undefined : await this.#inventory.kindOf(file);
      if (kind === "certificate" || (kind === "formula" && file.nameClass === "formula")) return true;
    }
    return false;
  }

  #pairsIn(folder: Folder): Promise<Check[]> {
    return getOrCompute(this.#pairs, folder.path, async () => {
      const checks: Check[] = [];
      for (const file of this.#pairsByName ? this.#inventory.candidatesIn(folder) : []) {
        const formulas = this.#inventory.namesakesOf(file);
        if (formulas.length === 0 || (await this.#inventory.kindOf(file)) !== "certificate") continue;
        const options = await optionsByName(file, () => this.#inventory.contentOf(file));
        // Where several formulas still fit, such as a.cnf and a.cnf.gz, the certificate must hold for each.
        for (const formula of formulas) checks.push({ ...checkOfPair(formula, file), options });
      }
      return checks;
    });
  }
}

/** The failing check for a path that finds nothing, so that a misspelt path is noticed even if the others pass. */
function nothingAt(path: string, places: StartingPoint[]): Check {
  const cure = `put NAME.cnf beside NAME.lrat (or .drat, .pbp, .sol), or list the files in a ${MANIFEST_NAME}`;
  return faultyCheck(
    "nothing-to-check",
    places.length > 0
      ? `no certificate in ${path}: ${cure}`
      : `nothing matches the path ${path}: correct it, or check the repository out first`,
  );
}

function leadingOut(place: StartingPoint): Finds {
  const path = displayPath(place.path);
  const message = `${path} leads outside the workspace: move the folder inside`;
  return { ...noFinds(), checks: [faultyCheck("outside-workspace", message, path)] };
}

export async function search({ paths, exclude = [], checkout, pairsByName = true }: Selection): Promise<Search> {
  const tree = new Tree();
  const exclusions = new Exclusions(exclude, paths, tree);
  const named = paths.map((path) => ({ path, places: placesNamed(path, checkout, tree) }));
  const places = named.flatMap((each) => each.places);
  const walked = places.filter(
    ({ kind, path, workspace }) => kind === "manifest" || (kind === "folder" && isInside(workspace, path)),
  );
  const reaches = await new Walker(tree, exclusions).walk(walked);
  const folders = [...reaches.values()].flatMap((reach) => reach.folders);
  const inventory = new Inventory(tree, folders);
  const finder = new Finder(tree, inventory, pairsByName);
  const all: Finds[] = [];
  for (const { path, places } of named) {
    const each: Finds[] = [];
    for (const place of places) {
      const reach = reaches.get(place);
      if (reach) each.push(await finder.inFolders(reach));
      else each.push(place.kind === "file" ? await finder.atFile(place) : leadingOut(place));
    }
    const finds = joined(each);
    const linksToSearchedFolder = named.length > 1 && places.some((place) => reaches.get(place)?.linksToSearchedFolder);
    if (!linksToSearchedFolder && !(await finder.holdsAnything(finds))) finds.checks.push(nothingAt(path, places));
    all.push(finds);
  }
  const manifests = [...new Set(folders.flatMap((folder) => folder.manifests))];
  const workspaces = [...new Set(places.map(({ workspace }) => workspace))];
  return { ...joined(all), manifests, workspaces, tree, inventory, exclusions };
}
