// What to tell a maintainer of each certificate that could not be verified.

import { describePlace } from "../../claim/describe.ts";
import { displayPath, relativePath } from "../../hosts/node/workspace.ts";
import { EXPECT_REJECTED, isRefusal } from "../../trusted/expectation.ts";
import { plural } from "../../trusted/text.ts";
import type { Verdict } from "../../trusted/verdict/types.ts";
import type { Accounting, Unchecked } from "../accounting.ts";
import { getOrCompute } from "../get-or-compute.ts";
import { literalGlob } from "../globs.ts";
import type { Candidate } from "../inventory.ts";
import { literalPattern } from "../manifest/pattern.ts";
import { describeUnchecked } from "../report.ts";
import type { CubeTrial } from "./cube-trial.ts";
import { formatEntry } from "./edit.ts";
import { areBeside } from "./formula-ranker.ts";
import { literalEntry } from "./patterns.ts";
import { type Attempt, type Trial, VACUOUS } from "./trial.ts";

const GUESSES_NAMED = 3;

export interface Leftover {
  /** A certificate, or the pattern of some leaves. */
  name: string;
  tried: string[];
  choices: string[];
}

const UPDATE = 'then run "proofseal init --update"';

function describeResult({ status, error }: Verdict): string {
  if (!error) return status;
  const place = describePlace(error);
  return `${status}${place && ` at ${place}`}: ${error.message}`;
}

function describeAttempt({ formula, outputFormula, isBackward, verdict, doubt }: Attempt): string {
  const output = outputFormula ? `, with the output ${displayPath(outputFormula.path)}` : "";
  return `${displayPath(formula.path)}${output}${isBackward ? ", backward" : ""}: ${describeResult(verdict)}${doubt ? `, but ${doubt}` : ""}`;
}

function ignoring(globs: string[]): string {
  return `leave it unchecked, under "ignore": ${formatEntry({ files: globs.length > 1 ? globs : globs[0], why: "..." })}`;
}

/** `pattern` is that of the entry which matches the certificate, if one does. */
export function leftoverOf(trial: Trial, root: string, pattern: string | undefined): Leftover {
  const { certificate, attempts, namesakes, fatalAttempt } = trial;
  const near = ({ path }: Candidate): string => relativePath(root, path);
  const doubted = attempts.findLast(({ doubt }) => doubt !== undefined);
  const described = [...new Set([...namesakes, fatalAttempt ?? namesakes[0] ?? attempts[0], doubted])].filter(
    (each) => each !== undefined,
  );
  const others = attempts
    .filter((attempt) => !described.includes(attempt) && !attempt.isBackward)
    .map(({ formula }) => displayPath(formula.path));
  const tried = described.map(describeAttempt);
  if (others.length > 0) {
    const named = others.slice(0, GUESSES_NAMED).join(", ") + (others.length > GUESSES_NAMED ? ", ..." : "");
    tried.push(`${plural(others.length, "other formula")}, to no avail: ${named}`);
  }
  if (tried.length === 0) tried.push("nothing, since there is no formula that it could be for");

  const namesake = namesakes.find(({ verdict }) => verdict.status !== "verified");
  const mend = namesake || fatalAttempt ? "mend or replace it" : "commit its formula, or mend it";
  const choices = [pattern ? mend : `${mend}, ${UPDATE}`, "delete it"];
  if (pattern)
    return {
      name: displayPath(certificate.path),
      tried,
      choices: [...choices, `move it to where ${pattern} does not match it, ${UPDATE}`],
    };
  if (doubted?.verdict.conclusion && doubted.doubt !== VACUOUS) {
    const pair = {
      formula: near(doubted.formula),
      certificate: near(certificate),
      conclusion: doubted.verdict.conclusion,
      backward: doubted.isBackward,
    };
    choices.push(`if it is meant for that formula, add to "checks": ${formatEntry(literalEntry(pair))}`);
  }
  const meant = namesake ?? attempts.slice(0, 1).find(({ formula }) => areBeside(formula, certificate));
  if (meant && isRefusal(meant.verdict)) {
    const [formula, wrong] = [meant.formula, certificate].map((file) => literalPattern(near(file)));
    choices.push(
      `if it is meant to be wrong, add to "checks": ${formatEntry({ formula, certificate: wrong, expect: EXPECT_REJECTED })}`,
    );
  }
  choices.push(
    ignoring([certificate, ...new Set(namesakes.map(({ formula }) => formula))].map((file) => literalGlob(near(file)))),
  );
  return { name: displayPath(certificate.path), tried, choices };
}

/** For a certificate that is listed, though it fails on another formula of its name. */
export function remarksOn({ certificate, pass, failedNamesakes }: Trial): string[] {
  if (!pass || failedNamesakes.length === 0) return [];
  const [own, found, other] = [certificate, pass.formula, failedNamesakes[0]].map(({ path }) => displayPath(path));
  return [`${own} is paired with ${found}, since it does not hold for ${other}: see that this is meant`];
}

/** For a proof with a wrong lemma that its refutation does not need. */
export function remarksOnBackward({ certificate, pass, attempts }: Trial): string[] {
  const forward = pass?.isBackward && attempts.find(({ formula }) => formula === pass.formula);
  if (!forward) return [];
  const place = describePlace(forward.verdict.error ?? {});
  return [`${displayPath(certificate.path)} holds only backward: the lemma at ${place} fails, but is not needed`];
}

/** Names the possible certificates that were not tried, as a search skips them too: hidden, in archives or ignored. */
export function remarksOnUntried({ excused }: Accounting): string[] {
  const groups = new Map<string, Unchecked>();
  for (const [{ path, kind }, excuse] of excused) {
    if (kind !== "formula")
      getOrCompute(groups, excuse.reason, () => ({ ...excuse, files: [] })).files.push({ path, kind });
  }
  return Array.from(groups.values(), (group) => `not tried: ${describeUnchecked(group)}`);
}

export function leftoverOfCubes({ claim: { about, proof }, verdict }: CubeTrial, root: string): Leftover {
  const glob = `${relativePath(root, proof.leaves).replace(/\{n(?::\d+)?\}/, "*")}*`;
  return {
    name: proof.leaves,
    tried: [`${about.formula}, with the cubes ${proof.cubes}: ${describeResult(verdict)}`],
    choices: [`mend the leaves or the cubes, ${UPDATE}`, ignoring([glob])],
  };
}
