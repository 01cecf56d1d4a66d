// Whether the reader's files are those that signed verdicts speak of.
import { intermediatesOf } from "../claim/describe.ts";
import { Budget } from "../trusted/budget.ts";
import type { LeafFiles } from "../trusted/cubes/leaf-files.ts";
import { LeafTree } from "../trusted/cubes/leaf-tree.ts";
import { Failure, Interruption, rejected } from "../trusted/failure.ts";
import { formulaFormatNamed } from "../trusted/input/file-names.ts";
import { asInputFile, Source } from "../trusted/input/source.ts";
import type { InputFile } from "../trusted/options.ts";
import type { InputRecord, Verdict } from "../trusted/verdict/types.ts";

export interface VerifiedFile {
  name: string;
  sha256: string;
  /** The signed inputs with this digest. */
  matches: InputRecord[];
}

export interface FileFault {
  code: "digest-mismatch" | "wrong-role";
  message: string;
  file: string;
}

async function digestOf(file: InputFile, signal: AbortSignal | undefined): Promise<string> {
  const source = new Source(new Budget({ signal }), "certificate", file);
  try {
    await source.drain();
    return source.record.sha256 as string;
  } catch (error) {
    throw error instanceof Interruption ? error.cause : error;
  } finally {
    source.close();
  }
}

function mismatch({ name, sha256 }: VerifiedFile, signed: InputRecord[]): FileFault {
  const baseName = (path: string): string | undefined => path.split(/[\\/]/).at(-1);
  const namesake = signed.find((input) => input.sha256 && baseName(input.name) === baseName(name));
  const instead = namesake
    ? `but the signed ${namesake.name} has ${namesake.sha256}`
    : "which no verdict signs (a compressed file is signed as it was given)";
  return { code: "digest-mismatch", message: `${name} has the SHA-256 ${sha256}, ${instead}`, file: name };
}

/**
 * Refuses a file that is signed only in a role which the conclusion says nothing about. Anyone who can get a check
 * signed could get any formula's digest into it: as the output formula of a refutation, or as a model's file, since the
 * reader of models skips other text. Nor is a chain's conclusion about the formulas that it goes through.
 */
function misplaced(file: VerifiedFile, verdicts: Verdict[], given: VerifiedFile[]): FileFault | undefined {
  const isGiven = ({ sha256 }: InputRecord): boolean => given.some((each) => each.sha256 === sha256);
  // Leaves are given apart from the files, and a problem's encoding need not be a file at all.
  const isAllGiven = ({ inputs, problem }: Verdict): boolean =>
    inputs.every((input) => isGiven(input) || input.role === "leaves" || (input.role === "formula" && problem));
  const isInPlace = (input: InputRecord, verdict: Verdict): boolean => {
    const { role } = input;
    if (role === "output-formula") {
      const isResult = verdict.conclusion?.kind === "transformation" && !intermediatesOf(verdict).includes(input);
      return isResult || isAllGiven(verdict);
    }
    return !(role === "certificate" || role === "cover") || formulaFormatNamed(file.name) === undefined;
  };
  const fits = (verdict: Verdict): boolean =>
    verdict.inputs.some((input) => file.matches.includes(input) && isInPlace(input, verdict));
  if (file.matches.length === 0 || verdicts.some(fits)) return undefined;
  const [match] = file.matches;
  const isIntermediate = verdicts.some((verdict) => intermediatesOf(verdict).includes(match));
  const signedAs = isIntermediate ? "an intermediate formula" : `the ${match.role}`;
  const message = `${file.name} is signed only as ${signedAs} of a verdict about another formula`;
  return { code: "wrong-role", message, file: file.name };
}

async function digestOfLeaf(leaves: LeafFiles, number: number, signal: AbortSignal | undefined): Promise<string> {
  const leaf = await leaves.open(number);
  if (leaf === undefined) throw rejected("missing-leaf", `there is no leaf ${number}`);
  return digestOf(asInputFile("leaves", leaf), signal);
}

/**
 * The numbers of leaves that a signed digest may cover. An exact value may rest on several proofs by cubes, and its
 * verdict gives only the last count and the total, so every number up to that total is tried.
 */
function possibleCounts({ cubes, inputs, stats }: Verdict): number[] {
  const hasSeveralRuns = inputs.filter(({ role }) => role === "leaves").length > 1;
  if (hasSeveralRuns) return Array.from({ length: stats.leaves }, (_, index) => index + 1);
  return cubes ? [cubes.count] : [];
}

/** The digest depends on how many leaves there are, so it is taken at each signed number of cubes. */
async function compareLeaves(
  leaves: LeafFiles,
  verdicts: Verdict[],
  signal: AbortSignal | undefined,
): Promise<VerifiedFile | FileFault> {
  const signed = verdicts.flatMap(({ inputs }) => inputs.filter(({ role }) => role === "leaves"));
  const tree = new LeafTree();
  let cause = "no verdict speaks of leaves";
  try {
    for (const count of verdicts.flatMap(possibleCounts).sort((a, b) => a - b)) {
      while (tree.last < count) tree.add(await digestOfLeaf(leaves, tree.last + 1, signal));
      const sha256 = tree.digest();
      const matches = signed.filter((input) => input.sha256 === sha256);
      if (matches.length > 0) return { name: leaves.name, sha256, matches };
      cause = `the first ${count} have the digest ${sha256}, which no verdict signs`;
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    cause = error.message;
  }
  return { code: "digest-mismatch", message: `the leaves do not match: ${cause}`, file: leaves.name };
}

/** Reads each file to its end, and then the leaves. */
export async function matchFiles(
  given: InputFile[],
  leaves: LeafFiles | undefined,
  verdicts: Verdict[],
  signal: AbortSignal | undefined,
): Promise<{ files: VerifiedFile[]; faults: FileFault[] }> {
  const signedInputs = verdicts.flatMap(({ inputs }) => inputs.filter(({ role }) => role !== "leaves"));
  const files: VerifiedFile[] = [];
  const faults: FileFault[] = [];
  for (const file of given) {
    const sha256 = await digestOf(file, signal);
    const verified = { name: file.name, sha256, matches: signedInputs.filter((input) => input.sha256 === sha256) };
    files.push(verified);
    if (verified.matches.length === 0) faults.push(mismatch(verified, signedInputs));
  }
  faults.push(...files.flatMap((file) => misplaced(file, verdicts, files) ?? []));
  if (leaves) {
    const result = await compareLeaves(leaves, verdicts, signal);
    if ("code" in result) faults.push(result);
    else files.push(result);
  }
  return { files, faults };
}
