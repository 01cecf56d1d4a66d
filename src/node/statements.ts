// Checks a claim about a built-in problem.
import type { CubeFiles } from "../core/cubes/check-cubes.ts";
import { UsageError } from "../core/failure.ts";
import type { CheckOptions, InputFile } from "../core/options.ts";
import type { Run } from "../core/run.ts";
import { checkProblem } from "../core/statements/check-problem.ts";
import { certificatePart, establishValue, type Part } from "../core/statements/check-value.ts";
import { decide } from "../core/verdict/decide.ts";
import type { Verdict } from "../core/verdict/types.ts";
import type { Claim, Settings } from "./claim.ts";

/** Decides which paths may be read. */
type Open = (path: string) => InputFile;

type CubeChecks = typeof import("../core/statements/check-cubes.ts");

/** The code for cubes is loaded only for a claim that has some. */
async function withCubes(
  claim: Claim,
  settings: Settings,
  use: (files: CubeFiles, checks: CubeChecks) => Promise<Verdict>,
): Promise<Verdict> {
  const [{ withCubeFiles }, checks] = await Promise.all([
    import("./cubes/claim.ts"),
    import("../core/statements/check-cubes.ts"),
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
