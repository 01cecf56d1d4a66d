// The rule that makes one refutation of many shards.

import { LeafTree, subtreeSizes } from "../cubes/leaf-tree.ts";
import { isShard, shareOf } from "../cubes/shard.ts";
import { joinFormats } from "../cubes/tally.ts";
import { Failure, rejected } from "../failure.ts";
import type { Run } from "../run.ts";
import type { StoredShard } from "../stored/shard-file.ts";
import { assertReadFromFile } from "../stored/shard-file.ts";
import { formatCount } from "../text.ts";
import type { Theorem } from "../theorem.ts";
import { byReportedResults } from "../theorem.ts";
import { withQuotedGraph } from "../verdict/sentences.ts";
import type { Conclusion, CubeDetails, Engine, InputRecord, Place, Shard, Verdict } from "../verdict/types.ts";
import { VERSION } from "../version.ts";

const MISSING_SHOWN = 10;
const MOST_WARNINGS = 20;

/** A verified shard whose fields agree with each other. */
interface VerifiedShard extends Shard {
  verdict: Verdict;
  place: Place;
  cubes: CubeDetails;
  share: NonNullable<CubeDetails["share"]>;
  leaves: InputRecord;
}

const inputOf = ({ inputs }: Verdict, role: string): InputRecord | undefined =>
  inputs.find((each) => each.role === role);
/** The inputs that all shards have in common. */
const sharedInputs = ({ inputs }: Verdict): InputRecord[] =>
  inputs.filter(({ role }) => !["leaves", "cover", "certificate"].includes(role));

/** The shards of these releases mean the same, so a run that is under way survives an upgrade. */
const ALIKE_VERSIONS = ["0.1.0", VERSION];

const shardVersionOf = ({ checker: { version } }: Verdict): string =>
  ALIKE_VERSIONS.includes(version) ? VERSION : version;

const goalOf = ({ share: { goal }, verdict }: VerifiedShard): string | undefined =>
  goal && withQuotedGraph(goal, verdict.inputs);

/** What the shards of one proof must agree on. */
const SHARED_FIELDS: [name: string, of: (part: VerifiedShard) => unknown][] = [
  ["number of shards", ({ count }) => count],
  ["problem", ({ verdict }) => verdict.problem],
  ["statement", (part) => goalOf(part)],
  ["formula's SHA-256", ({ verdict }) => inputOf(verdict, "formula")?.sha256],
  ["cube file's SHA-256", ({ verdict }) => inputOf(verdict, "cubes")?.sha256],
  ["list of inputs", ({ verdict }) => sharedInputs(verdict).map(({ role, sha256 }) => [role, sha256])],
  ["number of cubes", ({ cubes }) => cubes.count],
  ["order of cube units", ({ cubes }) => cubes.units],
  ["version of proofseal", ({ verdict }) => shardVersionOf(verdict)],
];

/** If any shard has failed, so has the proof. A rejected shard is reported in preference to an undecided one. */
function failAtFailedShard(run: Run, shards: StoredShard[]): void {
  const withStatus = (status: string): StoredShard | undefined => shards.find((each) => each.verdict.status === status);
  const failed = withStatus("rejected") ?? withStatus("undecided");
  if (!failed || failed.verdict.status === "verified") return;
  const { status, error, cubes, inputs } = failed.verdict;
  run.records.push(...inputs.filter(({ role, sha256 }) => sha256 !== undefined && role !== "leaves"));
  if (cubes && run.details.cubes) {
    Object.assign(run.details.cubes, { count: cubes.count, units: cubes.units, failed: cubes.failed, gap: cubes.gap });
  }
  const { code, message, input = failed.place.input, line, byte } = error;
  throw new Failure(status, { code, message: `${failed.place.input} is ${status}: ${message}`, input, line, byte });
}

function asVerifiedShard({ verdict, place }: StoredShard): VerifiedShard {
  const conclusion = verdict.conclusion as Conclusion;
  if (conclusion.kind !== "shard") {
    const what = verdict.cubes?.merged ? "is merged already" : `concludes ${conclusion.kind}`;
    throw rejected(
      "not-a-shard",
      `this verdict ${what}, and is no shard: give only what check --shard wrote for cubes`,
      place,
    );
  }
  const { cubes } = verdict;
  const [share, leaves] = [cubes?.share, inputOf(verdict, "leaves")];
  const hasDigests = ["formula", "cubes"].every((role) => inputOf(verdict, role)?.sha256);
  if (cubes && share && leaves && hasDigests && cubes.count > 0 && isShard(conclusion)) {
    const { first, last } = shareOf(conclusion, cubes.count);
    const fits = share.first === first && share.last === last && verdict.stats.leaves === last - first + 1;
    const hasCover = (cubes.cover === "certificate") === Boolean(inputOf(verdict, "cover")?.sha256);
    if (fits && hasCover && share.subtrees.length === subtreeSizes(share).length) {
      const tree = new LeafTree(first);
      tree.append(share);
      if (tree.digest() === leaves.sha256) return { ...conclusion, verdict, place, cubes, share, leaves };
    }
  }
  throw rejected("damaged-shard", "this shard's fields contradict each other, so it was edited: check it again", place);
}

function assertAlike(first: VerifiedShard, part: VerifiedShard): void {
  for (const [name, of] of SHARED_FIELDS) {
    const [wanted, found] = [first, part].map((each) => JSON.stringify(of(each)) ?? "none");
    if (wanted === found) continue;
    const message = `this shard is of another run: its ${name} is ${found}, but in ${first.place.input} it is ${wanted}`;
    throw rejected("foreign-shard", message, part.place);
  }
}

/** `proved` only if every shard is. Shards of both engines are taken only under `best`. */
function engineOf(run: Run, parts: VerifiedShard[]): Engine {
  const { engine: asked } = run.options;
  const other = parts.find(({ verdict }) => verdict.checker.engine !== (asked === "best" ? "proved" : asked));
  if (!other) return parts[0].verdict.checker.engine;
  const { engine } = other.verdict.checker;
  if (asked === "best") {
    run.fallBack(`the ${engine} engine checked shard ${other.index}`);
    return "fast";
  }
  const message = parts.every(({ verdict }) => verdict.checker.engine === engine)
    ? `the ${engine} engine checked these shards, not the ${asked} one`
    : `this shard's engine is "${engine}", but another's is "${asked}": only the engine best merges the two`;
  throw rejected("foreign-shard", message, other.place);
}

/** `parts` are in order, and agree on the count. */
function assertEachOnce(parts: VerifiedShard[]): void {
  const { count } = parts[0];
  for (const [at, { index, place }] of parts.entries()) {
    if (parts[at - 1]?.index !== index) continue;
    const message = `shard ${index} of ${count} is here and in ${parts[at - 1].place.input}: give each shard once`;
    throw rejected("repeated-shard", message, place);
  }
  if (parts.length === count) return;
  const present = new Set(parts.map(({ index }) => index));
  const missing: number[] = [];
  for (let index = 1; index <= count && missing.length < MISSING_SHOWN; index++)
    if (!present.has(index)) missing.push(index);
  const more = count - parts.length - missing.length;
  const which =
    missing.length === 1
      ? `shard ${missing[0]} is`
      : `shards ${missing.join(", ")}${more > 0 ? ` and ${formatCount(more)} more` : ""} are`;
  const cure = `check ${missing.length === 1 ? "it" : "each"} with --shard, as in --shard ${missing[0]}/${count}, and merge again`;
  throw rejected("missing-shard", `of ${count}, ${which} missing: ${cure}`);
}

/** Sets the run's counts and warnings, and returns the record of all the leaves. */
function addUp(run: Run, parts: VerifiedShard[], covering: VerifiedShard): InputRecord {
  const sum = (amount: (part: VerifiedShard) => number | undefined): number =>
    parts.reduce((all, each) => all + (amount(each) ?? 0), 0);
  const tree = new LeafTree();
  for (const { share } of parts) tree.append(share);
  const record: InputRecord = {
    role: "leaves",
    name: parts[0].leaves.name,
    format: parts.map(({ leaves }) => leaves.format).reduce(joinFormats),
    bytes: sum(({ leaves }) => leaves.bytes),
    sha256: tree.digest(),
  };
  const { stats } = covering.verdict;
  const leafSteps = sum(({ verdict }) => verdict.stats.steps - (verdict.stats.coverSteps ?? 0));
  Object.assign(run.stats, stats, { steps: leafSteps + (stats.coverSteps ?? 0), leaves: tree.last });
  const warnings = [...new Set(parts.flatMap(({ verdict }) => verdict.warnings))];
  for (const [at, warning] of warnings.entries()) run.warn(String(Math.min(at, MOST_WARNINGS - 1)), warning);
  return Object.freeze(record);
}

/** On what grounds the shards are believed, and what checked them. */
function mergeDetailsOf(shards: StoredShard[]): NonNullable<CubeDetails["merged"]> {
  const isSigned = shards.every(({ keyIds }) => keyIds.length > 0);
  const checkers = shards.map(({ verdict }) => verdict.checker);
  const builds = [...new Set(checkers.flatMap(({ build }) => build ?? []))].sort();
  return {
    shards: shards.length,
    trust: isSigned ? "signed" : "unsigned",
    keyIds: isSigned ? [...new Set(shards.flatMap(({ keyIds }) => keyIds))].sort() : undefined,
    // The oldest, since a fault that is found later is more likely to be in that.
    version: ALIKE_VERSIONS.find((alike) => checkers.some(({ version }) => version === alike)) ?? checkers[0].version,
    builds: builds.length > 0 ? builds : undefined,
  };
}

/**
 * Sound because the shares of shards 1 to N tile the cubes, each shard refutes the leaves of its share, one of them
 * proves the cover, and all speak of the same formula and cubes.
 */
export function joinShards(run: Run, shards: StoredShard[]): Theorem {
  for (const shard of shards) assertReadFromFile(shard);
  const merged = mergeDetailsOf(shards);
  const { count = 0, units = "first" } = shards.find(({ verdict }) => verdict.cubes)?.verdict.cubes ?? {};
  run.details.cubes = { count, units, merged };
  failAtFailedShard(run, shards);
  const parts = shards.map(asVerifiedShard).sort((a, b) => a.index - b.index);
  const [first] = parts;
  const { problem } = first.verdict;
  const common = sharedInputs(first.verdict);
  run.records.push(...common);
  run.details.problem = problem;
  for (const part of parts) assertAlike(first, part);
  const engine = engineOf(run, parts);
  assertEachOnce(parts);
  const covering = parts.find(({ cubes }) => cubes.cover !== undefined);
  if (!covering)
    throw rejected("damaged-shard", "no shard proves the cover, as shard 1 must: check it again", first.place);
  const leaves = addUp(run, parts, covering);
  const coverFile = inputOf(covering.verdict, "cover");
  const resumedLeaves = parts.reduce((sum, { cubes }) => sum + (cubes.resumed?.leaves ?? 0), 0);
  const resumed = resumedLeaves > 0 ? { leaves: resumedLeaves } : undefined;
  return byReportedResults(engine, {
    about: shards,
    conclusion: { kind: "unsat" },
    inputs: [...common, ...(coverFile ? [coverFile] : []), leaves],
    details: {
      problem,
      cubes: { count, units, merged, cover: covering.cubes.cover, resumed },
      statement: goalOf(first),
    },
  });
}
