// A built-in problem together with what a claim adds to it: its graph, and perhaps a formula file or a choice of
// encoding.

import { CLAUSAL_ADVICE } from "../advice/clausal-advice.ts";
import { openFormula, openInput } from "../advice/open-input.ts";
import { LoadedGraph, ProblemInstance } from "../trusted/composition/problem.ts";
import { UsageError } from "../trusted/failure.ts";
import type { Input } from "../trusted/input/input.ts";
import { asInputFile } from "../trusted/input/source.ts";
import type { EncodingFormat } from "../trusted/problems/encoding-format.ts";
import type { ProblemSpec } from "../trusted/problems/spec.ts";
import { parseProblem } from "../trusted/problems/spec.ts";
import type { Run } from "../trusted/run.ts";
import { quote } from "../trusted/text.ts";
import type { Theorem } from "../trusted/theorem.ts";
import type { InputRecord } from "../trusted/verdict/types.ts";
import type { Bytes, ProblemSubject } from "./claim.ts";
import { addFile } from "./pair.ts";

/** Lists the problem's graph file among the inputs, and returns the function that reads it. Call it first. */
export function addGraph(
  run: Run,
  { graphFile }: ProblemSpec,
  file: Bytes | undefined,
): () => Promise<LoadedGraph | undefined> {
  if (graphFile === undefined) {
    if (file !== undefined) throw new UsageError("a graph file was given, but the problem names none");
    return async () => undefined;
  }
  if (file === undefined) throw new UsageError(`the problem names the graph file ${quote(graphFile)}: give it too`);
  const given = asInputFile("graph", file);
  const source = run.add("graph", given === file ? given : { name: graphFile, data: given.data });
  return async () => LoadedGraph.read(run, await openInput(source));
}

export class PosedProblem {
  readonly instance: ProblemInstance;
  /** Where the caller or a formula file has settled it. */
  readonly encoding: EncodingFormat | undefined;
  readonly #hasFormulaFile: boolean;
  /** The encoding that the run lists as its formula. */
  listed: InputRecord | undefined;
  readonly #run: Run;

  constructor(run: Run, instance: ProblemInstance, encoding?: EncodingFormat, hasFormulaFile = false) {
    this.#run = run;
    this.instance = instance;
    this.encoding = encoding;
    this.#hasFormulaFile = hasFormulaFile;
  }

  /**
   * Calls `prove` on one of the problem's encodings. If the claim has no formula file, the verdict lists that encoding
   * as its formula, just before the input `next`. It does so even if the proof fails, provided that the encoding was
   * read to its end.
   */
  async withEncoding(
    format: EncodingFormat,
    next: InputRecord,
    prove: (formula: Input) => Promise<Theorem>,
  ): Promise<Theorem> {
    const formula = await this.instance.openEncoding(format);
    if (this.#hasFormulaFile) return prove(formula);
    const { records } = this.#run;
    this.#unlist();
    this.listed = formula.record;
    records.splice(records.indexOf(next), 0, formula.record);
    try {
      return await prove(formula);
    } finally {
      if (formula.record.sha256 === undefined) this.#unlist();
    }
  }

  #unlist(): void {
    const { records } = this.#run;
    if (this.listed) records.splice(records.indexOf(this.listed), 1);
    this.listed = undefined;
  }
}

/** Lists the graph and the formula among the inputs, where there are such files. Returns what reads them. */
export function addProblem(run: Run, about: ProblemSubject<Bytes>): () => Promise<PosedProblem> {
  const spec = parseProblem(about.problem);
  run.details.problem = spec.text;
  const readGraph = addGraph(run, spec, about.graph);
  const formula = about.formula === undefined ? undefined : addFile(run, "formula", about.formula);
  return async () => {
    const instance = await ProblemInstance.of(run, spec, await readGraph());
    if (!formula) return new PosedProblem(run, instance, about.encoding);
    const encoding = await instance.matchFormulaFile(await openFormula(formula), about.encoding, CLAUSAL_ADVICE);
    return new PosedProblem(run, instance, encoding, true);
  };
}
