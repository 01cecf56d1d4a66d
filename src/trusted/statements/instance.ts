import type { Established } from "../../claim/pair.ts";
import { rejected, UsageError } from "../failure.ts";
import { openDerived } from "../input/derived.ts";
import { Input } from "../input/input.ts";
import { asInputFile } from "../input/source.ts";
import type { ByteSource, InputFile } from "../options.ts";
import { readGraph } from "../problems/graph-reader.ts";
import type { Graph } from "../problems/graphs.ts";
import { Problem } from "../problems/problem.ts";
import type { EncodingFormat } from "../problems/rules.ts";
import type { ProblemSpec } from "../problems/spec.ts";
import type { Witness } from "../problems/witness.ts";
import type { Run } from "../run.ts";
import { quote } from "../text.ts";
import { describeConclusion } from "../verdict/describe.ts";
import type { InputRecord } from "../verdict/types.ts";
import { forEngine } from "./engine.ts";

/** What a certificate settles about a problem. */
export interface Finding {
  kind: "sat" | "unsat";
  statement: string;
  witness?: Witness;
}

/** Lists the problem's graph file among the inputs, and returns the function that reads it. Call it first. */
export function addGraph(
  run: Run,
  { graphFile }: ProblemSpec,
  file: InputFile | ByteSource | undefined,
): () => Promise<Graph | undefined> {
  if (graphFile === undefined) {
    if (file !== undefined) throw new UsageError("a graph file was given, but the problem names none");
    return async () => undefined;
  }
  if (file === undefined) throw new UsageError(`the problem names the graph file ${quote(graphFile)}: give it too`);
  const given = asInputFile("graph", file);
  const source = run.add("graph", given === file ? given : { name: graphFile, data: given.data });
  return async () => readGraph(await Input.open(source), run);
}

/** A built-in problem within one check. */
export class Subject {
  readonly problem: Problem;
  readonly #run: Run;
  #listed: InputRecord | undefined;

  private constructor(run: Run, problem: Problem) {
    this.#run = run;
    this.problem = problem;
  }

  static async of(run: Run, spec: ProblemSpec, graph: Graph | undefined): Promise<Subject> {
    return new Subject(run, await forEngine(new Problem(spec, graph), run));
  }

  /** The encoding, which the verdict does not list. */
  encoding(format: EncodingFormat): Promise<Input> {
    const data = this.problem.encode(format, this.#run);
    return openDerived(this.#run, "formula", { name: this.problem.spec.text, data });
  }

  /** Runs `use` on the encoding. If that is read to its end, it is the verdict's formula, listed ahead of `next`. */
  async asFormula<T>(format: EncodingFormat, use: (formula: Input) => Promise<T>, next?: InputRecord): Promise<T> {
    const { records } = this.#run;
    const formula = await this.encoding(format);
    this.#unlist();
    this.#listed = formula.record;
    records.splice(next ? records.indexOf(next) : records.length, 0, formula.record);
    try {
      return await use(formula);
    } finally {
      if (formula.record.sha256 === undefined) this.#unlist();
    }
  }

  /**
   * What follows from a result about an encoding. A refutation carries over since every object gives a model; a model
   * counts only once the object that it describes has passed the direct check.
   */
  find({ conclusion, valueOf: model }: Established): Finding {
    const { kind } = conclusion;
    if (kind === "unsat") return { kind, statement: this.problem.statement(kind) };
    if (kind !== "sat") {
      const proves = `the certificate proves that ${describeConclusion(conclusion)}`;
      throw rejected("unexpected-conclusion", `${proves}, but a problem needs a model or a refutation`);
    }
    return { kind, statement: this.problem.statement(kind), witness: this.problem.witness(model, this.#run) };
  }

  #unlist(): void {
    const { records } = this.#run;
    if (this.#listed) records.splice(records.indexOf(this.#listed), 1);
    this.#listed = undefined;
  }
}

/** Puts a finding into the verdict. */
export function report(run: Run, { kind, statement, witness }: Finding): { kind: "sat" | "unsat" } {
  Object.assign(run.details, { statement, witness });
  return { kind };
}
