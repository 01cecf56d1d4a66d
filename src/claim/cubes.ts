import { proveCover } from "../advice/cover/prove-cover.ts";
import { Schedule } from "../advice/leaf-schedule.ts";
import { readBase } from "../trusted/cubes/base.ts";
import type { CubeList } from "../trusted/cubes/cube-list.ts";
import { readCubes } from "../trusted/cubes/cube-reader.ts";
import { CUBE_UNITS, type CubeDetails, type CubeUnits, type Shard } from "../trusted/cubes/details.ts";
import {
  assertLeafCount,
  type Journal,
  type Lane,
  type LeafFiles,
  type LeafSetup,
  OPEN_LANES,
  type ThreadedLeafFiles,
} from "../trusted/cubes/leaf.ts";
import { LeafChecker } from "../trusted/cubes/leaf-checker.ts";
import { isShard, type Span, shareOf } from "../trusted/cubes/shard.ts";
import type { Tally } from "../trusted/cubes/tally.ts";
import { assertPinnedFormula, decide } from "../trusted/decide.ts";
import { Failure, UsageError } from "../trusted/failure.ts";
import { Input } from "../trusted/input/input.ts";
import { asInputFile, type Source } from "../trusted/input/source.ts";
import type { ByteSource, CheckOptions, InputFile } from "../trusted/options.ts";
import type { Run } from "../trusted/run.ts";
import { formatCount, plural } from "../trusted/text.ts";
import type { Conclusion, Verdict } from "../trusted/verdict/types.ts";
import { VERSION } from "../trusted/version.ts";

/** A cube-and-conquer proof. */
export interface CubeProof {
  /** iCNF: `a literals 0` for each cube. */
  cubes: InputFile | ByteSource;
  leaves: LeafFiles;
  /** A refutation of the negated cubes. Without one, the checker searches for its own. */
  cover?: InputFile | ByteSource;
  /** By default `first`. */
  cubeUnits?: CubeUnits;
  /** Checks one share of the leaves, for `mergeShards`. Shard 1 proves the cover, as does any that is given a `cover`. */
  shard?: Shard;
}

export interface CubeFiles extends CubeProof {
  leaves: ThreadedLeafFiles;
  journal?: Journal;
}

/** The formula, the cubes and the cover are read once each, in this order, and then the leaves. */
export interface CubesRequest extends CheckOptions, CubeProof {
  /** DIMACS. */
  formula: InputFile | ByteSource;
}

/** `goal` is the sentence that the formula's refutation proves, where there is one. */
export type Conquer = (formula: Input, goal?: string) => Promise<Conclusion>;

/** Whoever asks for a shard expects one, unless they say otherwise. */
export function cubeOptions(request: CheckOptions & { shard?: Shard }): CheckOptions {
  return { ...request, expect: request.expect ?? (request.shard && "shard") };
}

function assertMeaningful(run: Run, { leaves, cubeUnits, shard }: CubeFiles): void {
  if (typeof leaves?.open !== "function" || typeof leaves.name !== "string") {
    throw new UsageError("the leaves must be { name, open(number) }");
  }
  if (cubeUnits !== undefined && !CUBE_UNITS.includes(cubeUnits)) {
    throw new UsageError(`a cube's units go ${CUBE_UNITS.join(" or ")}`);
  }
  if (shard && !isShard(shard)) throw new UsageError("a shard's index goes from 1 to its count");
  if (run.options.onLrat) throw new UsageError("LRAT is written for one DRAT proof, not for the leaves of cubes");
}

async function openLanes(run: Run, setup: LeafSetup, leaves: ThreadedLeafFiles, share: Span): Promise<Lane[]> {
  const threads = leaves[OPEN_LANES]?.(run, setup, share) ?? [];
  return threads.length > 0 ? threads : [await LeafChecker.create(run, setup, leaves)];
}

/** Ends the run at a leaf's failure, which gains the cube's name. */
function failAtLeaf(run: Run, details: CubeDetails, cubes: CubeList, { failure, undecided }: Tally): void {
  if (!failure) return;
  const { number, status, error, record } = failure;
  details.failed = number;
  if (record) run.records.push(record);
  const others = undecided - Number(status === "undecided");
  if (others > 0) run.warn("undecided-leaves", `${plural(others, "other leaf is", "other leaves are")} undecided`);
  const named = new Failure(status, { ...error, message: `${cubes.describe(number)}: ${error.message}` });
  throw error.input === undefined ? named.at({ input: cubes.input, line: cubes.lineOf(number) }) : named;
}

function reportTally(run: Run, details: CubeDetails, tally: Tally, journal: Journal | undefined): void {
  run.stats.steps += tally.steps;
  run.stats.leaves = (run.stats.leaves ?? 0) + tally.refuted;
  const resumed = (details.resumed?.leaves ?? 0) + tally.resumed;
  if (tally.resumed > 0) details.resumed = { leaves: resumed, keyId: journal?.keyId };
  for (const { kind, message, count } of tally.warnings.values()) run.warn(kind, message, count);
}

/** Sound because the leaves refute the formula under each cube, and the cover shows that some cube always holds. */
async function conquer(
  run: Run,
  files: CubeFiles,
  sources: { formula: Input; cubes: Source; cover?: Source },
  goal: string | undefined,
): Promise<Conclusion> {
  const { leaves, shard, journal, cubeUnits: units = "first" } = files;
  const base = await readBase(run, sources.formula);
  Object.assign(run.stats, { variables: base.variables, clauses: base.clauses });
  assertPinnedFormula(run);
  const cubes = await readCubes(run, await Input.open(sources.cubes));
  assertLeafCount(leaves, cubes.count);
  if (cubes.largestVariable > base.variables) {
    const beyond = `the cubes use variable ${cubes.largestVariable}, but the formula has ${formatCount(base.variables)}`;
    run.warn("cube-variable-above-header", `${beyond}: were they made for another formula?`);
  }
  // An exact value may rest on several runs of cubes, and its verdict must own up to a journal behind any of them.
  const details: CubeDetails = { count: cubes.count, units, resumed: run.details.cubes?.resumed };
  run.details.cubes = details;
  const share = shareOf(shard ?? { index: 1, count: 1 }, cubes.count);
  const digests = [sources.formula.record.sha256, sources.cubes.record.sha256];
  await journal?.open(run, [...digests, units, run.options.engine ?? "fast", VERSION].join(" "), share);

  const schedule = new Schedule(run, cubes, share, journal);
  const { tally } = schedule;
  const lanes = await openLanes(run, { base, units }, leaves, share);
  try {
    // First, since it is quick and a gap makes hours of leaves pointless.
    if (sources.cover || !shard || shard.index === 1) {
      const steps = await proveCover(run, cubes, sources.cover);
      run.stats.coverSteps = (run.stats.coverSteps ?? 0) + steps;
      run.stats.steps += steps;
      details.cover = sources.cover ? "certificate" : "search";
    }
    await schedule.complete(lanes);
  } finally {
    for (const lane of lanes) lane.close();
    reportTally(run, details, tally, journal);
  }
  failAtLeaf(run, details, cubes, tally);
  if (tally.refuted !== share.last - share.first + 1) throw new Error("a leaf was left out");

  const { format, bytes, tree } = tally;
  run.records.push({ role: "leaves", name: leaves.name, format, bytes, sha256: tree.digest() });
  if (shard) {
    details.share = { ...share, subtrees: tree.subtrees, goal };
    return { kind: "shard", index: shard.index, count: shard.count };
  }
  run.details.statement = goal;
  return { kind: "unsat" };
}

/** Lists the cubes and the cover among a run's inputs, after the formula. Returns what checks them. */
export function addCubes(run: Run, files: CubeFiles): Conquer {
  const cubes = run.add("cubes", asInputFile("cubes", files.cubes));
  const cover = files.cover === undefined ? undefined : run.add("cover", asInputFile("cover", files.cover));
  assertMeaningful(run, files);
  return (formula, goal) => conquer(run, files, { formula, cubes, cover }, goal);
}

/** As `checkCubes`, for front ends, which may have a journal. */
export function checkCubeFiles(
  formula: InputFile | ByteSource,
  files: CubeFiles,
  options: CheckOptions,
): Promise<Verdict> {
  return decide(cubeOptions({ ...options, shard: files.shard }), async (run) => {
    const source = run.add("formula", asInputFile("formula", formula));
    return addCubes(run, files)(await Input.open(source));
  });
}

/**
 * Checks a cube-and-conquer proof, or one shard of it. It resolves and rejects as `check` does.
 *
 * @example
 * const leaves = { name: "leaf{n}.lrat", open: async (n) => (await bucket.get(`leaf${n}.lrat`))?.body };
 * const verdict = await checkCubes({ formula, cubes, leaves });
 */
export function checkCubes(request: CubesRequest): Promise<Verdict> {
  const { formula, cubes, leaves, cover, cubeUnits, shard } = request;
  return checkCubeFiles(formula, { cubes, leaves, cover, cubeUnits, shard: shard && { ...shard } }, request);
}
