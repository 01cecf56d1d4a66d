// The rules that carry a theorem about a formula over to the built-in problem that it encodes.

import type { ClausalAdvice } from "../clausal/advice.ts";
import { rejected } from "../failure.ts";
import { fileOf } from "../input/copies.ts";
import { openDerived } from "../input/derived.ts";
import type { Input } from "../input/input.ts";
import { runWithPauses } from "../pausable.ts";
import type { EncodingFormat } from "../problems/encoding-format.ts";
import { readGraph } from "../problems/graph-reader.ts";
import type { Graph } from "../problems/graphs.ts";
import { Problem } from "../problems/problem.ts";
import type { EncodingSize } from "../problems/size.ts";
import type { ProblemSpec } from "../problems/spec.ts";
import { assertParsed } from "../problems/spec.ts";
import type { Run } from "../run.ts";
import type { Facts, Model, Theorem } from "../theorem.ts";
import { byRule, factsOf } from "../theorem.ts";
import { describeConclusion } from "../verdict/describe.ts";
import type { Conclusion, CubeDetails, Engine, InputRecord, VerdictDetails, Witness } from "../verdict/types.ts";
import { matchEncoding } from "./same-formula.ts";

/** A graph as its file has it. */
export class LoadedGraph {
  readonly #graph: Graph;
  readonly #record: InputRecord;

  private constructor(graph: Graph, record: InputRecord) {
    this.#graph = graph;
    this.#record = record;
  }

  static async read(run: Run, input: Input): Promise<LoadedGraph> {
    input.takeWhole("graph");
    return new LoadedGraph(await readGraph(input, run), fileOf(input));
  }

  static contentsOf(file: LoadedGraph | undefined): { graph?: Graph; records: InputRecord[] } {
    return file ? { graph: file.#graph, records: [file.#record] } : { records: [] };
  }
}

/** A built-in problem within one check. */
export class ProblemInstance {
  readonly #run: Run;
  readonly #problem: Problem;
  readonly #graphFile: LoadedGraph | undefined;
  /** Under the proved engine, extracted code writes the encodings and checks the witnesses. */
  readonly #engine: Engine;
  /** The records of the encodings that were made here. */
  readonly #encodings = new Map<object, EncodingFormat>();
  /** A file that has been found equal to an encoding. Theorems name it in that encoding's place. */
  #formulaFile: { record: InputRecord; format: EncodingFormat } | undefined;

  private constructor(run: Run, problem: Problem, graphFile: LoadedGraph | undefined, engine: Engine) {
    this.#run = run;
    this.#problem = problem;
    this.#graphFile = graphFile;
    this.#engine = engine;
  }

  static async of(run: Run, spec: ProblemSpec, graphFile?: LoadedGraph): Promise<ProblemInstance> {
    assertParsed(spec);
    const { graph } = LoadedGraph.contentsOf(graphFile);
    const prepared = async (problem: Problem, engine: Engine): Promise<ProblemInstance> => {
      await runWithPauses(run, problem.prepare(run));
      return new ProblemInstance(run, problem, graphFile, engine);
    };
    if (!run.isProving) return prepared(new Problem(spec, graph), "fast");
    const { ProvedProblem } = await import("../proved/encoders.ts");
    return prepared(new ProvedProblem(spec, graph), "proved");
  }

  /** Whether a theorem is about this problem, on this graph. */
  static isSubjectOf(theorem: Theorem, text: string, graphFile: LoadedGraph | undefined): boolean {
    const { about } = factsOf(theorem);
    return #problem in about && about.#problem.spec.text === text && about.#graphFile === graphFile;
  }

  /** In its canonical spelling. */
  get text(): string {
    return this.#problem.spec.text;
  }

  /** Throws a `Failure` if the encoding would pass a limit. */
  sizeOf(format: EncodingFormat): EncodingSize {
    return this.#problem.size(format, this.#run);
  }

  /** The bytes of an encoding, to be written out. A proof must use `openEncoding`, which records what it has made. */
  bytesOf(format: EncodingFormat): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
    return this.#problem.encode(format, this.#run);
  }

  /** Throws a `Failure` that says what is wrong with the object that a model describes, if anything is. */
  async assertWitness(model: Model): Promise<void> {
    await this.#witnessOf(model);
  }

  async openEncoding(format: EncodingFormat): Promise<Input> {
    const input = await openDerived(this.#run, "formula", { name: this.text, data: this.bytesOf(format) });
    this.#encodings.set(input.record, format);
    return input;
  }

  /** Reads a formula file to its end, and returns which encoding it is. Throws a `Failure` if it is neither. */
  async matchFormulaFile(
    file: Input,
    only: EncodingFormat | undefined,
    advice: ClausalAdvice,
  ): Promise<EncodingFormat> {
    const format = await matchEncoding(this.#run, this.#problem, file, only, advice);
    this.#formulaFile = { record: fileOf(file), format };
    return format;
  }

  /**
   * What follows from a theorem about an encoding. A refutation carries over since every object gives a model. A model
   * counts only once the object that it describes has passed the direct check.
   */
  async byEncoding(theorem: Theorem): Promise<Theorem> {
    const { about, conclusion, inputs, details, model } = factsOf(theorem);
    const file = this.#formulaFile?.format === this.#formatOf(about) ? this.#formulaFile?.record : undefined;
    const named = inputs.map((input) => (input === about ? (file ?? input) : input));
    const found = { ...details, ...(await this.#detailsOf(conclusion, details?.cubes, model)) };
    // After a fallback, the fast engine may have written the encoding or checked the witness.
    return byRule([theorem], this.#facts(conclusion, named, found), this.#run.isProving ? this.#engine : "fast");
  }

  /**
   * The object exists, whatever formula the model was checked against. Sound because the object passes the direct
   * check, and every object gives a model of `encoding`.
   */
  async byWitnessAlone(theorem: Theorem, encoding: InputRecord): Promise<Theorem> {
    const { about, conclusion, inputs, model } = factsOf(theorem);
    this.#formatOf(encoding);
    if (conclusion.kind !== "sat") throw new Error("only a model describes an object");
    const named = inputs.map((input) => (input === about ? encoding : input));
    const found = await this.#detailsOf(conclusion, undefined, model);
    return byRule([theorem], this.#facts(conclusion, named, found), "fast");
  }

  #formatOf(formula: object): EncodingFormat {
    const format = this.#encodings.get(formula);
    if (!format) throw new Error(`this formula is no encoding of ${this.text}`);
    return format;
  }

  #facts(conclusion: Conclusion, inputs: InputRecord[], details: VerdictDetails): Facts {
    const { records } = LoadedGraph.contentsOf(this.#graphFile);
    return { about: this, conclusion, inputs: [...records, ...inputs], details: { problem: this.text, ...details } };
  }

  #witnessOf(model: Model): Promise<Witness> {
    return runWithPauses(this.#run, this.#problem.witness(model, this.#run));
  }

  async #detailsOf(
    conclusion: Conclusion,
    cubes: CubeDetails | undefined,
    model: Model | undefined,
  ): Promise<VerdictDetails> {
    const problem = this.#problem;
    if (conclusion.kind === "unsat") return { statement: problem.statement("unsat") };
    if (conclusion.kind === "sat" && model) {
      return { statement: problem.statement("sat"), witness: await this.#witnessOf(model) };
    }
    // A shard proves nothing of the problem yet, so it carries the statement only as the goal of the merge.
    if (cubes?.share) return { cubes: { ...cubes, share: { ...cubes.share, goal: problem.statement("unsat") } } };
    const proves = `the certificate proves that ${describeConclusion(conclusion)}`;
    throw rejected("unexpected-conclusion", `${proves}, but a problem needs a model or a refutation`);
  }
}
