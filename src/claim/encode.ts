import { ProblemInstance } from "../trusted/composition/problem.ts";
import { Interruption } from "../trusted/failure.ts";
import type { ByteSource, InputFile } from "../trusted/options.ts";
import type { EncodingFormat } from "../trusted/problems/encoding-format.ts";
import { ENCODING_FORMATS } from "../trusted/problems/encoding-format.ts";
import { parseProblem } from "../trusted/problems/spec.ts";
import { Run } from "../trusted/run.ts";
import type { CheckOptions } from "./options.ts";
import { addGraph } from "./posed-problem.ts";
import { assertValue, oneOf } from "./value-types.ts";

export interface EncodeRequest extends Pick<CheckOptions, "limits" | "signal"> {
  problem: string;
  /** The `.col` file, if the problem names one. */
  graph?: InputFile | ByteSource;
  /** `cnf` by default. */
  format?: EncodingFormat;
}

export async function* encodeProblem(request: EncodeRequest): AsyncIterable<Uint8Array> {
  const { limits, signal, format = "cnf" } = request;
  const spec = parseProblem(request.problem);
  assertValue("encoding", oneOf(ENCODING_FORMATS), format);
  const run = new Run({ limits, signal });
  try {
    const instance = await ProblemInstance.of(run, spec, await addGraph(run, spec, request.graph)());
    yield* instance.bytesOf(format);
  } catch (error) {
    throw error instanceof Interruption ? error.cause : error;
  } finally {
    run.close();
  }
}
