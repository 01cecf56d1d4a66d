import { assertValue, oneOf } from "../claim/value-types.ts";
import type { LeafFiles } from "../trusted/cubes/leaf-files.ts";
import { assertExpectation } from "../trusted/expectation.ts";
import { UsageError } from "../trusted/failure.ts";
import type { ByteSource, InputFile } from "../trusted/options.ts";
import type { VerdictList } from "../trusted/signatures/list.ts";
import { ENGINES } from "../trusted/verdict/constants.ts";
import type { Engine, Expectation, Verdict } from "../trusted/verdict/types.ts";
import {
  assertOriginDemand,
  findWrongOrigins,
  holdToLists,
  type OriginDemand,
  objectionTo,
  wrongEngineOf,
} from "./demands.ts";
import { importPublicKeys, type KeySource } from "./keys.ts";
import { asReadersFile, matchFiles } from "./match-files.ts";
import { matchLeaves } from "./match-leaves.ts";
import { type EnvelopeSources, type Opened, readEnvelopes } from "./read-envelopes.ts";
import { verdictsAbout } from "./subjects.ts";
import type { Comparison, Verification, VerifiedFile, VerifyFailure } from "./verification.ts";

export interface VerifyRequest extends OriginDemand {
  /** An envelope or the text of an `.intoto.jsonl` file, or several of these. */
  envelopes: EnvelopeSources;
  /** The signed list of their run, or several. The verdicts must then be just those that are listed. */
  list?: EnvelopeSources;
  /** The keys to trust: a JWK, a JWKS or SPKI PEM. */
  keys: KeySource;
  /** What every verdict must conclude, as for `check`. With a list and files, only the verdicts about those must. */
  expect?: Expectation;
  /** The engine that must have decided each verdict of which `expect` is demanded. */
  engine?: Engine;
  /** Each must have a signed digest, whatever its name. */
  files?: readonly (InputFile | ByteSource)[];
  /** The leaves of a cube-and-conquer proof, which together must have a signed digest. */
  leaves?: LeafFiles;
  signal?: AbortSignal;
}

/** Finds the reader's files in directories, and compares them. */
export type DirectoryMatcher = (verdicts: Verdict[], lists: VerdictList[]) => Promise<Comparison>;

/**
 * With no list, every verdict must meet the reader's expectation, and a reader picks lines where they differ. A list
 * forbids that. So the expectation is then for the verdicts about the reader's files, and a transformation passes
 * unexpected unless it is about a file that the reader has named.
 */
function findObjections(
  { verdicts, lists }: Opened,
  { expect, engine }: VerifyRequest,
  named: VerifiedFile[],
  all: VerifiedFile[],
): VerifyFailure[] {
  const signed = verdicts.map((each) => each.signed.verdict);
  const [aboutNamed, aboutAny] = [verdictsAbout(named, signed), verdictsAbout(all, signed)];
  return verdicts.flatMap(({ signed: { verdict }, place }) => {
    const isConcerned = lists.length === 0 || all.length === 0 || aboutAny.has(verdict);
    const isExpectedOf = expect === undefined ? lists.length === 0 || aboutNamed.has(verdict) : isConcerned;
    const own = verdict.conclusion?.kind === "transformation" ? "transformation" : undefined;
    const objection =
      objectionTo(verdict, isExpectedOf ? expect : own) ?? wrongEngineOf(verdict, isConcerned ? engine : undefined);
    return objection ? { ...objection, ...place } : [];
  });
}

export async function verifyEnvelopes(request: VerifyRequest, inDirectories?: DirectoryMatcher): Promise<Verification> {
  const { envelopes, list, expect, leaves, signal } = request;
  if (expect !== undefined) assertExpectation(expect);
  if (request.engine !== undefined) assertValue("engine", oneOf(ENGINES), request.engine);
  assertOriginDemand(request);
  if (Array.isArray(list) && list.length === 0) throw new UsageError("list is empty: give a signed list, or no list");
  const keys = await importPublicKeys(request.keys);
  const given = (request.files ?? []).map(asReadersFile);
  const opened = await readEnvelopes({ envelopes, lists: list === undefined ? [] : list }, keys, signal);
  const [verdicts, lists] = [opened.verdicts.map(({ signed }) => signed), opened.lists.map(({ signed }) => signed)];
  const failures = [...opened.failures, ...findWrongOrigins(opened, request), ...holdToLists(opened)];
  // With no verdict to match them against, reading gigabytes would only add noise to the failure.
  if (verdicts.length === 0) {
    if (failures.length === 0) failures.push({ code: "malformed-envelope", message: "there is no envelope" });
    return { ok: false, verdicts, lists, files: [], failures };
  }

  const signed = verdicts.map(({ verdict }) => verdict);
  const comparisons = [await matchFiles(given, signed, { signal, namesBind: lists.length > 0 })];
  if (leaves) comparisons.push(await matchLeaves(leaves, signed, signal));
  const named = comparisons.flatMap(({ files }) => files);
  const found = await inDirectories?.(
    signed,
    lists.map((each) => each.list),
  );
  const files = [...named, ...(found?.files ?? [])];
  const all = [
    failures,
    findObjections(opened, request, named, files),
    ...[...comparisons, found].map((comparison) => comparison?.failures ?? []),
  ].flat();
  return { ok: all.length === 0, verdicts, lists, files, ...(found && { unchecked: found.unchecked }), failures: all };
}
