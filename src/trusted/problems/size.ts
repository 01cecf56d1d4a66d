// The size of an encoding, known before any of it is written.
import type { Budget } from "../budget.ts";
import { undecided } from "../failure.ts";
import type { Limits } from "../limits.ts";
import { formatCount } from "../text.ts";
import type { ErrorCode } from "../verdict/types.ts";
import { type Cost, cnfCost } from "./cnf.ts";
import type { Instance } from "./definition.ts";
import { ENCODING_FORMATS, type EncodingFormat } from "./encoding-format.ts";
import type { ConstraintGroup } from "./rules.ts";

export interface EncodingSize extends Cost {
  equalities: number;
  /** The largest sum of one constraint's weights and bound. */
  magnitude: number;
}

// Each is about the least that a check needs, so that nothing is refused here that would have fitted.
const BYTES_PER_VARIABLE = 16;
const BYTES_PER_CONSTRAINT = 16;
const BYTES_PER_LITERAL = 4;
const TEXT_PER_LITERAL = 2;
const WORK_PER_LITERAL = 20;
/** For the longest constraint, which is held whole as text while it is written. */
const BYTES_PER_LITERAL_OF_LONGEST = 128;
/** Solvers and checkers hold a literal in 32 bits. */
const MOST_VARIABLES = 2 ** 31 - 1;

/** Fails `undecided`, naming the size, if the encoding does not fit the limits. */
export function sizeWithin(instance: Instance, name: string, format: EncodingFormat, budget: Budget): EncodingSize {
  const measure = (groups: Iterable<ConstraintGroup>, qualifier: string): EncodingSize => {
    const size = add(instance.variables, groups, format);
    const rows = `${qualifier}${roughly(size.constraints)} ${format === "cnf" ? "clauses" : "constraints"}`;
    const has = `the ${format.toUpperCase()} encoding of ${name} has ${roughly(size.variables)} variables and ${rows}`;
    assertFits(size, has, budget);
    return size;
  };
  if (instance.estimate) measure(instance.estimate, "more than ");
  return measure(instance.constraintCounts(budget), "");
}

/** False if `sizeWithin` will refuse it at once, by its estimate, in either format. */
export function mayFit({ variables, estimate }: Instance, budget: Budget): boolean {
  return !estimate || ENCODING_FORMATS.some((format) => !firstPassedLimit(add(variables, estimate, format), budget));
}

function add(variables: number, groups: Iterable<ConstraintGroup>, format: EncodingFormat): EncodingSize {
  const size = { variables, constraints: 0, literals: 0, longest: 0, equalities: 0, magnitude: 0 };
  for (const group of groups) {
    const { count, kind, length, bound = 1, weight = length } = group;
    if (count === 0) continue;
    const cost =
      format === "cnf" ? cnfCost(group) : { variables: 0, constraints: 1, literals: length, longest: length };
    // A count may be infinite, and that times 0 is not a number.
    if (cost.variables > 0) size.variables += count * cost.variables;
    size.constraints += count * cost.constraints;
    size.literals += count * cost.literals;
    size.longest = Math.max(size.longest, cost.longest);
    size.magnitude = Math.max(size.magnitude, weight + bound);
    if (kind === "exactly-one") size.equalities += count;
  }
  return size;
}

function firstPassedLimit(size: EncodingSize, budget: Budget): keyof Limits | undefined {
  const { variables, constraints, literals, longest } = size;
  const held = variables * BYTES_PER_VARIABLE + constraints * BYTES_PER_CONSTRAINT + literals * BYTES_PER_LITERAL;
  const needs: [keyof Limits, number][] = [
    ["maxVariables", variables],
    ["maxStepLength", longest],
    ["maxMemory", held + longest * BYTES_PER_LITERAL_OF_LONGEST],
    ["maxBytes", literals * TEXT_PER_LITERAL],
    ["maxWork", literals * WORK_PER_LITERAL],
  ];
  return needs.find(([limit, need]) => !(need <= budget.limits[limit]))?.[0];
}

function assertFits(size: EncodingSize, has: string, budget: Budget): void {
  const { variables, constraints, longest } = size;
  const limit = firstPassedLimit(size, budget);
  if (limit) {
    const { code, message } = budget.exceeded(limit).detail;
    throw undecided(code as ErrorCode, `${has}: ${message}`);
  }
  if (variables > MOST_VARIABLES || !Number.isSafeInteger(constraints)) {
    throw undecided("unsupported", `${has}, which is more than can be numbered`);
  }
  budget.assertHeapRoom(longest * BYTES_PER_LITERAL_OF_LONGEST);
}

function roughly(count: number): string {
  if (count === Infinity) return "over 1e+308";
  return Number.isSafeInteger(count) ? formatCount(count) : count.toExponential(2);
}
