// From one entry of a manifest to its checks.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Claim } from "../../claim/claim.ts";
import { ClaimError } from "../../claim/claim-error.ts";
import { mapFiles } from "../../claim/files.ts";
import { withGraphPath } from "../../claim/graph-path.ts";
import { assertEncodingFits } from "../../claim/parse.ts";
import type { Check } from "../../disk/check.ts";
import { pathFieldsOf, pathsOf } from "../../disk/check.ts";
import { displayPath } from "../../hosts/node/workspace.ts";
import { UsageError } from "../../trusted/failure.ts";
import type { ErrorCode, Place } from "../../trusted/verdict/types.ts";
import { mapTexts } from "../map-texts.ts";
import { partFields } from "../pairing.ts";
import type { Tree, TreeFile } from "../tree.ts";
import { type Bindings, fillIn, matchPattern, placeholdersIn } from "./pattern.ts";
import type { Listed, ManifestEntry } from "./schema.ts";
import { parseEntry } from "./schema.ts";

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

function failing(check: Check, code: ErrorCode, message: string, place: Place): Check {
  return { ...check, fault: check.fault ?? { status: "rejected", error: { code, message, ...place } } };
}

/** `big.lrat.xz.aa` and `big.lrat.xz.ab` make `big.lrat.xz`. */
function nameOfWhole(parts: string[]): string {
  const wholes = new Set(parts.map((part) => part.replace(/\.[^./]*$/, "")));
  const [whole] = wholes;
  return parts.length > 1 && wholes.size === 1 && /\.[^./]+$/.test(whole) && !existsSync(whole)
    ? whole
    : parts.join(" + ");
}

/** The check of an entry whose texts are taken literally, with no placeholders. */
export function literalCheck(entry: ManifestEntry, origin: Origin): Check {
  const { workspace, listedAt } = origin;
  const { claim, options } = parseEntry(entry);
  const located = (stated: Claim<Listed, string>): Check => {
    const joined: NonNullable<Check["parts"]> = [];
    const at = (listed: Listed): string => {
      if (typeof listed === "string") return locate(listed, origin);
      const parts = listed.map((part) => locate(part, origin));
      joined.push({ whole: nameOfWhole(parts), parts });
      return joined[joined.length - 1].whole;
    };
    return {
      claim: mapFiles(stated, at, at),
      options,
      ...(joined.length > 0 && { parts: joined }),
      workspace,
      listedAt,
    };
  };
  try {
    assertEncodingFits(claim);
    return located(withGraphPath(claim));
  } catch (error) {
    if (error instanceof ClaimError) return failing(located(claim), "invalid-claim", error.message, listedAt);
    if (!(error instanceof UsageError)) throw error;
    return failing(located(claim), "invalid-manifest", `"problem": ${error.message}`, listedAt);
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
function filledCheck(entry: ManifestEntry, bindings: Bindings, origin: Origin, matched?: TreeFile): Check {
  const { tree } = origin;
  const check = literalCheck(
    mapTexts(entry, (text) => fillIn(text, bindings)),
    origin,
  );
  const joined = pathsOf(check).flatMap((path) => {
    const isListed = check.parts?.some(({ whole }) => whole === path);
    const isWhole = tree.isStored(path) && !(matched?.parts && tree.locate(path) === matched.path);
    const file = isListed || isWhole ? undefined : tree.joinedAt(path);
    return file ? { ...file, path } : [];
  });
  const { parts = [], fault } = partFields(joined);
  return joined.length > 0
    ? { ...check, parts: [...(check.parts ?? []), ...parts], fault: check.fault ?? fault }
    : check;
}

/** In version 2, an entry makes one check for each certificate that it matches. */
export function expandEntry(entry: ManifestEntry, origin: Origin): Check[] {
  const { base, workspace, listedAt, tree } = origin;
  const [pattern] = [entry.certificate ?? entry.cubes ?? entry.witness ?? ""].flat();
  const flaw = findUnbound(entry, pattern);
  if (flaw) return [failing({ listedAt }, "invalid-manifest", flaw, listedAt)];
  if (placeholdersIn(pattern).length === 0) {
    // A certificate may be there both whole and in parts. The two may differ, so each gets its own check.
    const path = locate(fillIn(pattern, new Map()), origin);
    const inParts = typeof entry.certificate === "string" && tree.isStored(path) ? tree.joinedAt(path) : undefined;
    return [undefined, ...(inParts ? [inParts] : [])].map((file) => filledCheck(entry, new Map(), origin, file));
  }

  const matches = matchPattern(pattern, base, workspace, tree);
  if (matches.length === 0) {
    const message = `no file matches ${pattern}: commit the files, or correct or remove the entry`;
    return [failing({ unmatched: locate(pattern, origin), listedAt }, "nothing-to-check", message, listedAt)];
  }
  return matches.map(({ bindings, file }) => {
    const check = filledCheck(entry, bindings, origin, file);
    const { formula } = pathFieldsOf(check);
    if (formula === undefined || existsSync(formula) || tree.joinedAt(formula)) return check;
    const message = `${displayPath(file.path)} fits ${pattern}, but its formula ${formula} is not there: commit it`;
    return failing(check, "unreadable-file", message, listedAt);
  });
}
