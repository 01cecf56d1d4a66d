// What there is to solve: a formula file, or a built-in problem.
import { createHash } from "node:crypto";
import { checkPair } from "../claim/pair.ts";
import { checkCertificate } from "../claim/problem-certificate.ts";
import { fromFile } from "../hosts/node/files.ts";
import { OutputFile } from "../hosts/node/output-file.ts";
import { rejected } from "../trusted/failure.ts";
import { openDerived } from "../trusted/input/derived.ts";
import { detectFormulaFormat } from "../trusted/input/formula-format.ts";
import { Input } from "../trusted/input/input.ts";
import type { FormulaFormat, InputFile } from "../trusted/options.ts";
import type { EncodingFormat } from "../trusted/problems/rules.ts";
import { parseProblem } from "../trusted/problems/spec.ts";
import type { Run } from "../trusted/run.ts";
import { addGraph, report, Subject } from "../trusted/statements/instance.ts";
import type { Conclusion } from "../trusted/verdict/types.ts";

export interface Task {
  /** What the solver may be given, the default first. */
  formats: FormulaFormat[];
  /** Writes the formula for the solver, and returns the function that checks a certificate for it. */
  writeTo(path: string, format: FormulaFormat): Promise<Judge>;
}

/** May be called again after a failure. */
export type Judge = (certificate: () => Promise<Input>) => Promise<Conclusion>;

/** Returns the SHA-256 of what was written. */
async function writeOut(input: Input, path: string): Promise<string> {
  const file = new OutputFile(path);
  const hash = createHash("sha256");
  try {
    for (let chunk = await input.read(); chunk; chunk = await input.read()) {
      file.write(chunk);
      hash.update(chunk);
    }
    file.keep();
  } finally {
    file.discard();
  }
  return hash.digest("hex");
}

/** The solver gets a plain copy, so the file may be compressed or a pipe, and is read only once. */
export async function formulaTask(run: Run, file: InputFile): Promise<Task> {
  const original = await Input.open(run.add("formula", file));
  const format = detectFormulaFormat(original);
  original.record.format = format;
  return {
    formats: [format],
    async writeTo(path) {
      const digest = await writeOut(original, path);
      // A model is checked against a second reading of the copy, which the solver has had its hands on by then.
      async function* intactCopy(): AsyncIterable<Uint8Array> {
        const hash = createHash("sha256");
        try {
          for await (const chunk of fromFile(path).data as AsyncIterable<Uint8Array>) {
            hash.update(chunk);
            yield chunk;
          }
        } catch {
          // A copy that is gone has another digest too.
        }
        if (hash.digest("hex") !== digest)
          throw rejected("solver-contradiction", "the solver changed its copy of the formula");
      }
      return async (certificate) => {
        const formula = await openDerived(run, "formula", { name: original.name, data: intactCopy() });
        return (await checkPair(run, { formula, certificate })).conclusion;
      };
    },
  };
}

export async function problemTask(
  run: Run,
  problem: string,
  graph: InputFile | undefined,
  only: EncodingFormat | undefined,
): Promise<Task> {
  const spec = parseProblem(problem);
  run.details.problem = spec.text;
  const subject = await Subject.of(run, spec, await addGraph(run, spec, graph)());
  return {
    formats: only === undefined ? ["dimacs", "opb"] : [only === "cnf" ? "dimacs" : "opb"],
    async writeTo(path, format) {
      const encoding = format === "dimacs" ? "cnf" : "opb";
      await writeOut(await subject.encoding(encoding), path);
      return async (open) => report(run, await checkCertificate(run, subject, { certificate: await open(), encoding }));
    },
  };
}
