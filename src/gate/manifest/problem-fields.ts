// The fields of a manifest's entry that speak of a built-in problem.
import * as z from "zod";
import type { ProblemFields } from "../../hosts/node/statements-claim.ts";
import { UsageError } from "../../trusted/failure.ts";
import { ENCODING_FORMATS } from "../../trusted/problems/rules.ts";
import { parseProblem } from "../../trusted/problems/spec.ts";
import { parseValueClaim } from "../../trusted/problems/value-claim.ts";
import type { cubeShape } from "./cube-fields.ts";
import { placeholdersIn } from "./pattern.ts";

const path = z.string().min(1);

export const problemShape = {
  problem: z.string().describe("A built-in problem, such as schur:colors=3,n=14, in place of a formula").optional(),
  encoding: z.enum(ENCODING_FORMATS).describe("The problem's encoding, where detection is not wanted").optional(),
  value: z.int().describe("The problem's exact value; the problem then leaves out the parameter that moves").optional(),
  witness: path.describe("With a value: the model, relative to the manifest").optional(),
};

export function refutationsField(cubes: typeof cubeShape): z.ZodOptional<z.ZodType<ProblemFields["refutations"]>> {
  const byCubes = z.strictObject(cubes).required({ cubes: true, leaves: true });
  return z
    .array(z.union([path, byCubes], "expected a path, or an object with cubes and leaves"))
    .describe("With a value: its proofs, relative to the manifest, in ascending order of the parameter")
    .optional();
}

const VALUE_FIELDS = ["value", "witness", "refutations"];
const BESIDE_A_VALUE = ["name", "problem", "expect", ...VALUE_FIELDS];

function graphFileOf({ problem, value }: ProblemFields): string | undefined {
  if (problem === undefined) return undefined;
  if (value === undefined) return parseProblem(problem).graphFile;
  const claim = parseValueClaim(problem, value);
  return claim.at(claim.witnessAt).graphFile;
}

/** Which fields go together. A flaw at a field that is absent reads as "missing". */
export function refineProblem(entry: ProblemFields & Record<string, unknown>, context: z.RefinementCtx): void {
  const flaw = (field: string, message = "missing"): void =>
    context.addIssue({ code: "custom", path: [field], message });
  const has = (field: string): boolean => entry[field] !== undefined;
  if (VALUE_FIELDS.some(has)) {
    for (const field of ["problem", ...VALUE_FIELDS]) if (!has(field)) flaw(field);
    for (const field of Object.keys(entry))
      if (!BESIDE_A_VALUE.includes(field)) flaw(field, "does not go with a value");
  } else {
    if (!has("problem") && !has("formula")) flaw("formula");
    if (!has("certificate") && !has("cubes")) flaw("certificate");
    if (has("encoding") && !has("problem")) flaw("encoding", "goes only with a problem");
    if (has("outputFormula") && has("problem")) flaw("outputFormula", "does not go with a problem");
  }
  try {
    // A problem with placeholders is read once they are filled in.
    if (placeholdersIn(entry.problem ?? "").length === 0) graphFileOf(entry);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    flaw("problem", error.message);
  }
}

/** The entry's paths that are particular to problems, each passed through `locate`. */
export function locateProblemFiles(entry: ProblemFields, locate: (path?: string) => string | undefined): ProblemFields {
  const at = (path: string): string => locate(path) as string;
  return {
    graph: locate(graphFileOf(entry)),
    witness: locate(entry.witness),
    refutations: entry.refutations?.map((part) =>
      typeof part === "string"
        ? at(part)
        : { ...part, cubes: at(part.cubes), leaves: at(part.leaves), cover: locate(part.cover) },
    ),
  };
}
