// Theorems about the problems that lean/Proofseal/Spec.lean states.
import type { Graph } from "../../trusted/problems/graphs.ts";
import type { Problem } from "../../trusted/problems/problem.ts";
import type { Verdict } from "../../trusted/verdict/types.ts";
import { type Recorded, refutedEncodings } from "../recording.ts";
import type { CheckFiles } from "./check-files.ts";
import { listTerm } from "./check-files.ts";
import type { Evaluator, LeanAdvice } from "./evaluators.ts";
import { FormulaTheoremWriter } from "./formula-theorem.ts";

interface LeanStatement {
  /** Of `Problem` in lean/Proofseal/Problems.lean. It and the predicate take the parameters in their order. */
  variant: string;
  predicate: string;
  /** Makes an exact value of a witness and a refutation. */
  lemma: string;
}

const STATEMENTS: Record<string, LeanStatement | undefined> = {
  schur: { variant: "schur", predicate: "SchurColorable", lemma: "schurValue" },
  ramsey: { variant: "ramsey", predicate: "RamseyColorable", lemma: "ramseyValue" },
  "independent-set": { variant: "independentSet", predicate: "HasIndependentSet", lemma: "independenceValue" },
};

export function statementFor({ spec }: Problem): LeanStatement | undefined {
  return STATEMENTS[spec.definition.name];
}

/** Returns the graph's term. That of a file gets a definition. */
function* graphTerm(files: CheckFiles, evaluator: Evaluator, graph: Graph): Generator<string, string> {
  const { family } = graph;
  if (family)
    return "paley" in family ? `(.paley ${family.paley})` : `(.multipartite ${listTerm(family.multipartite)})`;
  yield `def graph : Graph := ${evaluator.graph(files, graph.vertices, graph.edges())}\n\n`;
  return "graph";
}

/** The declarations of the main module, which end in the theorem `result`. */
export function* problemTheorems(
  files: CheckFiles,
  evaluator: Evaluator,
  { variant, predicate, lemma }: LeanStatement,
  recorded: Recorded<LeanAdvice>,
  { conclusion }: Verdict,
): Iterable<string> {
  const [{ found }, [refuted]] = [recorded, refutedEncodings(recorded)];
  files.use("Problems");
  const { problem: some } = found ?? refuted.encoding;
  const graph = some.values.graph && (yield* graphTerm(files, evaluator, some.values.graph as Graph));
  const parametersOf = ({ spec, values }: Problem): unknown[] =>
    Object.keys(spec.definition.parameters).map((name) => (name === "graph" ? graph : values[name]));
  const termOf = (problem: Problem): string => `(.${variant} ${parametersOf(problem).join(" ")})`;
  const existence = (problem: Problem): string => `${predicate} ${parametersOf(problem).join(" ")}`;
  const isValue = conclusion?.kind === "bounds";

  if (found) {
    const witness = files.defineList("witness", "Nat", found.numbers, true);
    yield `theorem ${isValue ? "solved" : "result"} : ${existence(found.problem)} :=\n`;
    yield `  Problem.solved ${termOf(found.problem)} ${witness} ${evaluator.decide(files)}\n\n`;
  }
  if (refuted) {
    const { problem, format } = refuted.encoding;
    const { text, definition, statement, proof } = new FormulaTheoremWriter(files, evaluator, {
      ...refuted,
      format,
    }).write();
    const byEncoding = `Problem.refutedBy${format === "cnf" ? "Dimacs" : "Opb"}`;
    yield `${definition}theorem checked : ${statement} :=\n  ${proof}\n\n`;
    yield `theorem ${isValue ? "refuted" : "result"} : ¬ ${existence(problem)} :=\n`;
    yield `  ${byEncoding} ${termOf(problem)} checked ${evaluator.decide(files, text)}\n\n`;
  }
  if (isValue) {
    const family = `${predicate} ${parametersOf(some).slice(0, -1).join(" ")}`;
    const extreme = some.spec.definition.value?.kind === "largest" ? `Greatest (${family})` : `Least (¬ ${family} ·)`;
    yield `theorem result : ${extreme} ${conclusion.lower} :=\n  ${lemma} solved refuted\n\n`;
  }
}
