// Checks a claim about a built-in problem.
import type { CubeFiles } from "../../claim/cubes.ts";
import { checkProblem } from "../../claim/problem.ts";
import { certificatePart, establishValue, type Part } from "../../claim/value.ts";
import type { Claim, Settings } from "../../disk/check.ts";
import { decide } from "../../trusted/decide.ts";
import { UsageError } from "../../trusted/failure.ts";
import type { CheckOptions, InputFile } from "../../trusted/options.ts";
import type { Run } from "../../trusted/run.ts";
import type { Verdict } from "../../trusted/verdict/types.ts";

/** Decides which paths may be read. */
type Open = (path: string) => InputFile;

type CubeChecks = typeof import("../../trusted/statements/check-cubes.ts");

/** The code for cubes is loaded only for a claim that has some. */
async function withCubes(
  claim: Claim,
  settings: Settings,
  use: (files: CubeFiles, checks: CubeChecks) => Promise<Verdict>,
): Promise<Verdict> {
  const [{ withCubeFiles }, checks] = await Promise.all([
    import("../../disk/open-claim.ts"),
    import("../../trusted/statements/check-cubes.ts"),
  ]);
  return withCubeFiles(claim, settings, (files) => use(files, checks));
}

/** Opens the refutations one inside the other, since cubes stay open only while their callback runs. */
function withRefutations(
  claim: Claim,
  settings: Settings,
  open: Open,
  use: (parts: ((run: Run) => Part)[]) => Promise<Verdict>,
  opened: ((run: Run) => Part)[] = [],
): Promise<Verdict> {
  const parts = [...opened];
  for (const refutation of claim.refutations?.slice(opened.length) ?? []) {
    if (typeof refutation !== "string") {
      return withCubes({ ...claim, ...refutation }, settings, (files, { cubesPart }) =>
        withRefutations(claim, settings, open, use, [...parts, (run) => cubesPart(run, files)]),
      );
    }
    const file = open(refutation);
    parts.push((run) => certificatePart(run, file));
  }
  return use(parts);
}

export function checkStatement(claim: Claim, options: CheckOptions, settings: Settings, open: Open): Promise<Verdict> {
  const { value, encoding } = claim;
  if (claim.outputFormula !== undefined) throw new UsageError("a built-in problem takes no output formula");
  const [graph, formula] = [claim.graph, claim.formula].map((path) => (path === undefined ? undefined : open(path)));
  const request = { ...options, problem: claim.problem as string, graph, formula, encoding };
  if (value !== undefined) {
    const witness = open(claim.witness as string);
    return withRefutations(claim, settings, open, (parts) =>
      decide(options, (run) => establishValue(run, { ...request, value, witness }, () => parts.map((add) => add(run)))),
    );
  }
  if (claim.cubes === undefined) return checkProblem({ ...request, certificate: open(claim.certificate as string) });
  return withCubes(claim, settings, (files, { checkProblemCubeFiles }) => checkProblemCubeFiles(request, files));
}
