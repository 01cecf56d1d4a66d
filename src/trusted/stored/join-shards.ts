// The rule that makes one refutation of many shards.

import type { CubeDetails, Shard } from "../cubes/details.ts";
import { LeafTree, subtreeSizes } from "../cubes/leaf-tree.ts";
import { isShard, shareOf } from "../cubes/shard.ts";
import { joinFormats } from "../cubes/tally.ts";
import { Failure, rejected } from "../failure.ts";
import type { Run } from "../run.ts";
import { formatCount } from "../text.ts";
import type { Conclusion, InputRecord, Place, Verdict } from "../verdict/types.ts";
import type { StoredShard } from "./shard-file.ts";

const MISSING_SHOWN = 10;
const MOST_WARNINGS = 20;

/** A verified shard whose fields agree with each other. */
interface Part extends Shard {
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

/** What the shards of one proof must agree on. */
const TRAITS: [name: string, of: (part: Part) => unknown][] = [
  ["number of shards", ({ count }) => count],
  ["problem", ({ verdict }) => verdict.problem],
  ["statement", ({ share }) => share.goal],
  ["formula's SHA-256", ({ verdict }) => inputOf(verdict, "formula")?.sha256],
  ["cube file's SHA-256", ({ verdict }) => inputOf(verdict, "cubes")?.sha256],
  ["list of inputs", ({ verdict }) => sharedInputs(verdict).map(({ role, sha256 }) => [role, sha256])],
  ["number of cubes", ({ cubes }) => cubes.count],
  ["order of cube units", ({ cubes }) => cubes.units],
  ["engine", ({ verdict }) => verdict.checker.engine],
  ["version of proofseal", ({ verdict }) => verdict.checker.version],
];

/** A shard's failure is the proof's: a rejection before all else. */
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

function asPart({ verdict, place }: StoredShard): Part {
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

function assertAlike(first: Part, part: Part): void {
  for (const [name, of] of TRAITS) {
    const [wanted, found] = [first, part].map((each) => JSON.stringify(of(each)) ?? "none");
    if (wanted === found) continue;
    const message = `this shard is of another run: its ${name} is ${found}, but in ${first.place.input} it is ${wanted}`;
    throw rejected("foreign-shard", message, part.place);
  }
}

/** `parts` are in order, and agree on the count. */
function assertEachOnce(parts: Part[]): void {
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

function addUp(run: Run, parts: Part[], covering: Part): void {
  const sum = (amount: (part: Part) => number | undefined): number =>
    parts.reduce((all, each) => all + (amount(each) ?? 0), 0);
  const tree = new LeafTree();
  for (const { share } of parts) tree.append(share);
  const cover = inputOf(covering.verdict, "cover");
  if (cover) run.records.push(cover);
  run.records.push({
    role: "leaves",
    name: parts[0].leaves.name,
    format: parts.map(({ leaves }) => leaves.format).reduce(joinFormats),
    bytes: sum(({ leaves }) => leaves.bytes),
    sha256: tree.digest(),
  });
  const { stats } = covering.verdict;
  const leafSteps = sum(({ verdict }) => verdict.stats.steps - (verdict.stats.coverSteps ?? 0));
  Object.assign(run.stats, stats, { steps: leafSteps + (stats.coverSteps ?? 0), leaves: tree.last });
  const resumed = sum(({ cubes }) => cubes.resumed?.leaves);
  Object.assign(run.details.cubes as CubeDetails, {
    cover: covering.cubes.cover,
    resumed: resumed > 0 ? { leaves: resumed } : undefined,
  });
  const warnings = [...new Set(parts.flatMap(({ verdict }) => verdict.warnings))];
  for (const [at, warning] of warnings.entries()) run.warn(String(Math.min(at, MOST_WARNINGS - 1)), warning);
}

/**
 * Sound because the shares of shards 1 to N tile the cubes, each shard refutes the leaves of its share, one of them
 * proves the cover, and all speak of the same formula and cubes.
 */
export function joinShards(run: Run, shards: StoredShard[]): Conclusion {
  failAtFailedShard(run, shards);
  const parts = shards.map(asPart).sort((a, b) => a.index - b.index);
  const [first] = parts;
  run.records.push(...sharedInputs(first.verdict));
  run.details.problem = first.verdict.problem;
  for (const part of parts) assertAlike(first, part);
  const { engine } = first.verdict.checker;
  if (engine !== run.options.engine) {
    throw rejected(
      "foreign-shard",
      `the ${engine} engine checked these shards, not the ${run.options.engine} one`,
      first.place,
    );
  }
  assertEachOnce(parts);
  const covering = parts.find(({ cubes }) => cubes.cover !== undefined);
  if (!covering)
    throw rejected("damaged-shard", "no shard proves the cover, as shard 1 must: check it again", first.place);
  addUp(run, parts, covering);
  run.details.statement = first.share.goal;
  return { kind: "unsat" };
}
