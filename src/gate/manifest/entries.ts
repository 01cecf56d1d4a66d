// From one entry of a manifest to its claims.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type Claim, pathsOf } from "../../disk/check.ts";
import { displayPath } from "../../hosts/node/workspace.ts";
import { UsageError } from "../../trusted/failure.ts";
import type { Place } from "../../trusted/verdict/types.ts";
import { mapTexts } from "../map-texts.ts";
import { partFields } from "../pairing.ts";
import type { Tree, TreeFile } from "../tree.ts";
import { type Bindings, fillIn, matchPattern, placeholdersIn } from "./pattern.ts";
import { locateProblemFiles } from "./problem-fields.ts";
import type { ManifestEntry } from "./schema.ts";

/** Where an entry stands. */
export interface Origin {
  /** The folder that its paths start from. */
  base: string;
  workspace: string;
  listedAt: Place;
  tree: Tree;
}

/** In `leaves`, `{n}` is the cube's number. */
const CUBE_NUMBER = "n";

const locate = (path: string, { base }: Origin): string => displayPath(resolve(base, path.replaceAll("\\", "/")));

function failing(claim: Claim, code: string, message: string, place: Place): Claim {
  return { ...claim, fault: claim.fault ?? { status: "rejected", error: { code, message, ...place } } };
}

/** `big.lrat.xz.aa` and `big.lrat.xz.ab` make `big.lrat.xz`. */
function nameOfWhole(parts: string[]): string {
  const wholes = new Set(parts.map((part) => part.replace(/\.[^./]*$/, "")));
  const [whole] = wholes;
  return parts.length > 1 && wholes.size === 1 && /\.[^./]+$/.test(whole) && !existsSync(whole)
    ? whole
    : parts.join(" + ");
}

/** Every text of the entry is taken as it stands. */
export function literalClaim({ certificate, ...entry }: ManifestEntry, origin: Origin): Claim {
  const at = (path: string | undefined): string | undefined => (path === undefined ? undefined : locate(path, origin));
  const parts = Array.isArray(certificate) ? certificate.map((part) => locate(part, origin)) : undefined;
  const whole = parts ? nameOfWhole(parts) : at(certificate as string | undefined);
  const claim = {
    ...entry,
    formula: at(entry.formula),
    certificate: whole,
    outputFormula: at(entry.outputFormula),
    cubes: at(entry.cubes),
    leaves: at(entry.leaves),
    cover: at(entry.cover),
    ...(parts && { parts: [{ whole: whole as string, parts }] }),
    workspace: origin.workspace,
    listedAt: origin.listedAt,
  };
  try {
    return { ...claim, ...locateProblemFiles(entry, at) };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return failing(
      { ...claim, refutations: [], witness: at(entry.witness) },
      "invalid-manifest",
      `"problem": ${error.message}`,
      origin.listedAt,
    );
  }
}

function findUnbound(entry: ManifestEntry, matched: string): string | undefined {
  const bound = placeholdersIn(matched);
  let flaw: string | undefined;
  mapTexts(entry, (text, field) => {
    for (const name of placeholdersIn(text)) {
      const isCubeNumber = field === "leaves" && name === CUBE_NUMBER;
      if (isCubeNumber && bound.includes(name))
        flaw ??= `{${name}} is the cube's number in "leaves": give it another name in ${matched}`;
      if (!isCubeNumber && !bound.includes(name))
        flaw ??= `"${field}" has {${name}}, but ${matched}, which is matched against the files, lacks it`;
    }
    return text;
  });
  return flaw;
}

/** `matched` is the file that the entry's pattern found, which may be in parts beside a whole file of the same name. */
function filledClaim(entry: ManifestEntry, bindings: Bindings, origin: Origin, matched?: TreeFile): Claim {
  const { tree } = origin;
  const claim = literalClaim(
    mapTexts(entry, (text) => fillIn(text, bindings)),
    origin,
  );
  const joined = pathsOf(claim).flatMap((path) => {
    const isListed = claim.parts?.some(({ whole }) => whole === path);
    const isWhole = tree.isStored(path) && !(matched?.parts && tree.locate(path) === matched.path);
    const file = isListed || isWhole ? undefined : tree.joinedAt(path);
    return file ? { ...file, path } : [];
  });
  const { parts = [], fault } = partFields(joined);
  return joined.length > 0
    ? { ...claim, parts: [...(claim.parts ?? []), ...parts], fault: claim.fault ?? fault }
    : claim;
}

/** In version 2, an entry makes one claim for each certificate that it matches. */
export function expandEntry(entry: ManifestEntry, origin: Origin): Claim[] {
  const { base, workspace, listedAt, tree } = origin;
  const [pattern] = [entry.certificate ?? entry.cubes ?? entry.witness ?? ""].flat();
  const flaw = findUnbound(entry, pattern);
  if (flaw) return [failing({ listedAt }, "invalid-manifest", flaw, listedAt)];
  if (placeholdersIn(pattern).length === 0) {
    // A certificate may be there both whole and in parts, and neither stands in for the other.
    const path = locate(fillIn(pattern, new Map()), origin);
    const inParts = typeof entry.certificate === "string" && tree.isStored(path) ? tree.joinedAt(path) : undefined;
    return [undefined, ...(inParts ? [inParts] : [])].map((file) => filledClaim(entry, new Map(), origin, file));
  }

  const matches = matchPattern(pattern, base, workspace, tree);
  if (matches.length === 0) {
    const message = `no file matches ${pattern}: commit the files, or correct or remove the entry`;
    // With the pattern as its certificate, the fault is excluded along with the folder that the pattern names.
    return [failing({ certificate: locate(pattern, origin), listedAt }, "nothing-to-check", message, listedAt)];
  }
  return matches.map(({ bindings, file }) => {
    const claim = filledClaim(entry, bindings, origin, file);
    const { formula } = claim;
    if (formula === undefined || existsSync(formula) || tree.joinedAt(formula)) return claim;
    const message = `${displayPath(file.path)} fits ${pattern}, but its formula ${formula} is not there: commit it`;
    return failing(claim, "unreadable-file", message, listedAt);
  });
}
