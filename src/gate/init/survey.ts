// Tries to verify every certificate that no manifest accounts for.
import type { Accounting } from "../accounting.ts";
import { isResourceFork } from "../endings.ts";
import { type Candidate, isFormulaClass } from "../inventory.ts";
import type { Search } from "../search.ts";
import type { TrialRunner } from "./backward.ts";
import { type CubeTrial, tryCubes } from "./cube-trial.ts";
import { FormulaRanker } from "./formula-ranker.ts";
import { PairFinder } from "./pair-by-trial.ts";
import type { Trial } from "./trial.ts";

export interface Survey {
  /** Of the certificates that are no leaves or covers. */
  trials: Trial[];
  cubeTrials: CubeTrial[];
}

/** Links may lead to one file twice. */
const eachOnce = <File extends Candidate>(files: File[]): File[] => [
  ...new Map(files.map((file) => [file.parts?.[0] ?? file.path, file])).values(),
];

export async function survey(
  root: string,
  { files, inventory, tree }: Search,
  sorted: Accounting,
  runTrials: TrialRunner,
): Promise<Survey> {
  const visible = eachOnce(files.filter((file) => !file.folder.hiddenIn && !isResourceFork(file)));
  const formulas: Candidate[] = [];
  for (const file of visible.filter(isFormulaClass)) if (await inventory.kindOf(file)) formulas.push(file);
  const certificates: Candidate[] = eachOnce(sorted.unaccounted.filter(({ kind }) => kind === "certificate"));

  const ranker = new FormulaRanker(root, formulas, inventory);
  const finder = new PairFinder(inventory, ranker, runTrials);
  const byName = await finder.byName(certificates);
  const unverified = new Set(byName.filter(({ pass }) => !pass).map(({ certificate }) => certificate));
  const cubes = visible.filter(({ nameClass }) => nameClass === "cubes");
  const cubeTrials = await tryCubes({ certificates, unverified, cubes }, ranker, runTrials);

  const ofCubes = new Set(cubeTrials.flatMap((trial) => trial.certificates));
  const trials = byName.filter(({ certificate }) => !ofCubes.has(certificate));
  await finder.byGuess(trials, sorted.checks);
  // A link to a verified certificate counts as that certificate, unless its own name suggests a formula that it fails
  // on.
  const verified = new Set(
    trials.filter(({ pass }) => pass).map(({ certificate }) => tree.identityOf(certificate.path)),
  );
  const isAlias = ({ pass, certificate, failedNamesakes }: Trial): boolean =>
    !pass && !certificate.parts && failedNamesakes.length === 0 && verified.has(tree.identityOf(certificate.path));
  return { trials: trials.filter((trial) => !isAlias(trial)), cubeTrials };
}
