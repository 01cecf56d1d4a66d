// A proof by cube-and-conquer, or one shard of it.

import { cubeAdviceFor } from "../advice/clausal-advice.ts";
import { proveCover } from "../advice/cover/prove-cover.ts";
import { LeafSchedule, leafThreadCount } from "../advice/leaf-schedule.ts";
import { openInput } from "../advice/open-input.ts";
import { asShard, byCubeAndConquer } from "../trusted/composition/cubes.ts";
import type { LeafSummary } from "../trusted/composition/leaves.ts";
import { LeafRun } from "../trusted/composition/leaves.ts";
import type { CubeList } from "../trusted/cubes/cube-list.ts";
import type { LeafFiles } from "../trusted/cubes/leaf-files.ts";
import { Failure, UsageError } from "../trusted/failure.ts";
import type { Input } from "../trusted/input/input.ts";
import { assertPinnedFormula } from "../trusted/pin.ts";
import type { Run } from "../trusted/run.ts";
import type { JournalStore } from "../trusted/stored/journal-store.ts";
import { formatCount, plural } from "../trusted/text.ts";
import type { Theorem } from "../trusted/theorem.ts";
import type { CubeDetails, Shard } from "../trusted/verdict/types.ts";
import type { Bytes, CubeProof } from "./claim.ts";
import type { ClaimOptions } from "./options.ts";
import { addFile } from "./pair.ts";

const WHOLE: Shard = { index: 1, count: 1 };

/** If a leaf has failed, throws its failure with the cube named in the message. */
function failAtLeaf(run: Run, details: CubeDetails, { cubes, summary: { failure, undecided } }: LeafRun): void {
  if (!failure) return;
  const { number, status, error, record } = failure;
  details.failed = number;
  if (record) run.records.push(record);
  const others = undecided - Number(status === "undecided");
  if (others > 0) run.warn("undecided-leaves", `${plural(others, "other leaf is", "other leaves are")} undecided`);
  const named = new Failure(status, { ...error, message: `${cubes.describe(number)}: ${error.message}` });
  throw error.input === undefined ? named.at({ input: cubes.input, line: cubes.lineOf(number) }) : named;
}

function reportLeaves(run: Run, details: CubeDetails, summary: LeafSummary, journal: JournalStore | undefined): void {
  run.stats.steps += summary.steps;
  run.stats.leaves = (run.stats.leaves ?? 0) + summary.refuted;
  const resumed = (details.resumed?.leaves ?? 0) + summary.resumed;
  if (summary.resumed > 0) details.resumed = { leaves: resumed, keyId: journal?.key?.publicJwk.kid };
  for (const { kind, message, count } of summary.warnings) run.warn(kind, message, count);
}

function warnOfForeignVariable(run: Run, { largestVariable }: CubeList): void {
  const { variables } = run.stats;
  if (largestVariable <= variables) return;
  const beyond = `the cubes use variable ${largestVariable}, but the formula has ${formatCount(variables)}`;
  run.warn("cube-variable-above-header", `${beyond}: were they made for another formula?`);
}

/** Lists the cubes and the cover among a run's inputs, after the formula. Returns what checks them. */
export function addCubes(
  run: Run,
  proof: CubeProof<Bytes, LeafFiles>,
  { shard, journal }: ClaimOptions,
): (formula: Input) => Promise<Theorem> {
  const { leaves, cubeUnits: units = "first" } = proof;
  const cubeFile = addFile(run, "cubes", proof.cubes);
  const coverFile = proof.cover === undefined ? undefined : addFile(run, "cover", proof.cover);
  if (typeof leaves?.open !== "function" || typeof leaves.name !== "string") {
    throw new UsageError("the leaves must be { name, open(number) }");
  }
  const openCubes = (): Promise<Input> => {
    assertPinnedFormula(run);
    return openInput(cubeFile);
  };

  return async (formula) => {
    const leafRun = await LeafRun.read(run, {
      formula,
      openCubes,
      leaves,
      units,
      shard: shard ?? WHOLE,
      journal,
      advice: await cubeAdviceFor(run.options),
    });
    warnOfForeignVariable(run, leafRun.cubes);
    // An exact value may rest on several proofs by cubes. `resumed` is carried from one to the next, so that the
    // verdict shows if any of them used a journal.
    const details: CubeDetails = { count: leafRun.cubes.count, units, resumed: run.details.cubes?.resumed };
    run.details.cubes = details;
    let cover: Theorem | undefined;
    try {
      await leafRun.start(await leafThreadCount(run, leafRun, leaves));
      // The cover is checked first, since that is quick, and a gap would make hours of checking leaves pointless.
      if (coverFile || !shard || shard.index === 1) {
        const { lemma, steps } = await proveCover(run, leafRun.cubes, coverFile, leafRun.advice);
        cover = lemma;
        run.stats.coverSteps = (run.stats.coverSteps ?? 0) + steps;
        run.stats.steps += steps;
        details.cover = coverFile ? "certificate" : "search";
      }
      await new LeafSchedule(run, leafRun, journal !== undefined).complete();
    } finally {
      leafRun.stop();
      reportLeaves(run, details, leafRun.summary, journal);
    }
    failAtLeaf(run, details, leafRun);
    return cover && !shard ? byCubeAndConquer(leafRun.lemma(), cover) : asShard(leafRun.lemma(), cover);
  };
}
