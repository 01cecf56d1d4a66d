// What a file's name says about its place in a gate. Formats that the checker refuses are listed too, since a gate
// that passed over them would be green without having read them.
import { certificateFormatNamed, PROOF_SYSTEMS } from "../advice/systems/index.ts";
import { formulaFormatNamed, splitName, withoutCompression } from "../trusted/input/file-names.ts";

/**
 * - `formula`, `certificate`: it is one, whatever it holds.
 * - `rare-formula`: an ending that is less used for formulas, or is used for graphs too.
 * - `shared`: a certificate's ending that other tools use too.
 * - `generic`: an ending that says nothing, under which solvers are told to write certificates.
 * - `cubes`: a list of cubes, which proves nothing by itself.
 * - `archive`: named as if it held a formula or certificates, but nothing here unpacks it.
 */
export type NameClass = "formula" | "rare-formula" | "certificate" | "shared" | "generic" | "cubes" | "archive";

export const MANIFEST_NAME = "proofseal.json";

const words = (text: string): Set<string> => new Set(text.split(" "));

const RARE_FORMULAS = words("dimacs qdimacs wbo knf xcnf");
const SHARED_PROOFS = words("proof prf pr sr rup rat");
/** A format may have an ending that other tools use too, and that stays shared. */
const PROOFS = new Set(
  PROOF_SYSTEMS.flatMap(({ formats, unsupportedEndings }) => [
    ...formats.flatMap(({ endings }) => endings),
    ...unsupportedEndings,
  ]).filter((ending) => !SHARED_PROOFS.has(ending)),
);
const SHARED_MODELS = words("sol model");
const GENERIC = words("out txt log stdout bin dat trace cert certificate witness solution assignment result res");
const CUBES = words("icnf cubes cube");
const ARCHIVES = words("zip 7z rar tar tgz txz lz4 lz lzma br z");
const STRAY_PART = /^(?:part.*|a[a-z]|\d\d+)$/;
const SUGGESTS_PROOF = /proof|refutation|[dl]rat(?![a-z])|drup/i;
const SUGGESTS_CERTIFICATE = /cert|model|solution|witness/i;

const isProofEnding = (word: string): boolean => PROOFS.has(word) || SHARED_PROOFS.has(word);

/** As in a.lrat.old. */
function followsProofEnding(name: string): boolean {
  return splitName(name).stem.toLowerCase().split(".").slice(1).some(isProofEnding);
}

export function classOfName(name: string): NameClass | undefined {
  const { stem, extension } = splitName(name);
  if (formulaFormatNamed(name)) return "formula";
  if (RARE_FORMULAS.has(extension)) return "rare-formula";
  if (CUBES.has(extension)) return "cubes";
  if (PROOFS.has(extension)) return "certificate";
  if (SHARED_PROOFS.has(extension) || SHARED_MODELS.has(extension)) return "shared";
  const isArchive = ARCHIVES.has(extension);
  if (isArchive || STRAY_PART.test(extension)) {
    // As in a.lrat.zip and in a.lrat.xz.ab, which the check refuses.
    const inner = classOfName(stem);
    if (inner === "certificate" || (inner === "shared" && !isArchive)) return inner;
    if (isArchive) return (inner && inner !== "generic") || suggestsCertificate(name) ? "archive" : undefined;
  }
  return followsProofEnding(name) || GENERIC.has(extension) || extension === "" ? "generic" : undefined;
}

/** macOS leaves a "._NAME" beside each file that it copies to another system. */
export const isResourceFork = ({ name }: { name: string }): boolean => name.startsWith("._");

export function suggestsProof(name: string): boolean {
  return SUGGESTS_PROOF.test(name) || followsProofEnding(name);
}

export function suggestsCertificate(name: string): boolean {
  return suggestsProof(name) || SUGGESTS_CERTIFICATE.test(name);
}

export function hasModelEnding(name: string): boolean {
  return SHARED_MODELS.has(splitName(name).extension);
}

/** Whether the ending is that of a format which can only refute. */
export function hasRefutationEnding(name: string): boolean {
  const { extension } = splitName(name);
  return PROOFS.has(extension) && certificateFormatNamed(name) !== "veripb";
}

/** `a.cnf.gz`, `a.drat` and `a.cnf.drat` all have the stem `a`. */
export function stemOf(name: string): string {
  const { stem } = splitName(name);
  return formulaFormatNamed(stem) && withoutCompression(stem) === stem ? splitName(stem).stem : stem;
}
