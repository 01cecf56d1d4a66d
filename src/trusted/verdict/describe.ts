import { asName } from "./sentences.ts";
import type { Conclusion, Origin } from "./types.ts";

/** A conclusion in plain words: "the formula is unsatisfiable". */
export function describeConclusion(conclusion: Conclusion): string {
  switch (conclusion.kind) {
    case "unsat":
      return "the formula is unsatisfiable";
    case "sat":
      return `the formula is satisfiable${conclusion.value ? `, with a solution of value ${conclusion.value}` : ""}`;
    case "bounds": {
      const { lower, upper } = conclusion;
      if (lower !== upper) return `the optimum lies between ${lower} and ${upper}`;
      return lower.endsWith("INF") ? "the problem has no solution" : `the optimum is ${lower}`;
    }
    case "enumeration": {
      const { complete, count } = conclusion;
      const solutions = `${complete ? "exactly" : "at least"} ${count} solution${count === "1" ? "" : "s"}`;
      return `the formula has ${solutions}, counted over its preserved variables if it names any`;
    }
    case "transformation":
      return `the output formula is ${conclusion.guarantee} with respect to the input`;
    case "shard":
      return `the cubes of shard ${conclusion.index} of ${conclusion.count} are refuted`;
  }
}

export function describeOrigin({ repository, commit, run }: Origin): string {
  return `${asName(repository)}, commit ${asName(commit)}${run === undefined ? "" : `, run ${asName(run)}`}`;
}
