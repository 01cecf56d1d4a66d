// Which verdicts pin down an exact value, such as S(3) = 13.
import { UsageError } from "../failure.ts";
import { CATALOG } from "./catalog/index.ts";
import type { Graph } from "./graphs.ts";
import { type ProblemSpec, specOf, splitProblem, valuesWith } from "./spec.ts";

export interface ExactValue {
  /** The canonical spelling, without the parameter whose value is claimed. */
  text: string;
  /** The parameter whose value is claimed. */
  parameter: string;
  /** The problem with that parameter set. */
  at(setting: number): ProblemSpec;
  /** The setting that needs a witness. */
  witnessAt: number;
  /** Every setting from `first` to `last` needs a refutation: none, if a least value is 1. */
  refutedAt: { first: number; last: number };
  statement(graph?: Graph): string;
}

/**
 * `text` leaves out the parameter whose value is claimed: `schur:colors=3` with the value 13. Throws a `UsageError`.
 */
export function parseValueClaim(text: string, value: number): ExactValue {
  const { definition, given } = splitProblem(text);
  if (!definition.value) {
    const names = CATALOG.filter((known) => known.value).map((known) => known.name);
    throw new UsageError(`${definition.name} has no exact value; these have: ${names.join(", ")}`);
  }
  const { parameter, kind, sentence } = definition.value;
  if (given.has(parameter)) {
    throw new UsageError(`${definition.name}: leave out ${parameter}, since the exact value sets it`);
  }
  const least = kind === "threshold" ? 2 : 1;
  if (!Number.isSafeInteger(value) || value < least) {
    throw new UsageError(`${definition.name}: the value must be a whole number of at least ${least}, not ${value}`);
  }
  const at = (setting: number): ProblemSpec => specOf(definition, new Map([...given, [parameter, String(setting)]]));
  const witnessAt = kind === "threshold" ? value - 1 : value;
  const refutedAt = {
    largest: { first: value + 1, last: value + 1 },
    threshold: { first: value, last: value },
    least: { first: Math.max(1, value - 1), last: value - 1 },
    "least-of-all": { first: 1, last: value - 1 },
  }[kind];
  const spec = at(witnessAt);
  return {
    text: spec.text.replace(new RegExp(`,${parameter}=\\d+|(?<=^[^:]*:)${parameter}=\\d+,?`), "").replace(/:$/, ""),
    parameter,
    at,
    witnessAt,
    refutedAt,
    statement: (graph) => sentence(valuesWith(spec, graph), value),
  };
}
