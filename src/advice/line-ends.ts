// Git on Windows turns LF into CRLF as it checks text out. The formula stays the same, but its digest does not.
import { Failure } from "../trusted/failure.ts";
import { host } from "../trusted/host.ts";
import { Source } from "../trusted/input/source.ts";
import type { InputFile } from "../trusted/options.ts";
import type { Run } from "../trusted/run.ts";
import { withRun } from "../trusted/run.ts";

const [CR, LF] = [0x0d, 0x0a];

export const LINE_END_CURE =
  'put "* -text" in .gitattributes, or set "git config --global core.autocrlf false", and check it out again';

/** Gives every line the same end, chunk by chunk. */
class LineEnds {
  readonly #isCrlf: boolean;
  /** A CR at the end of a chunk is held back, since an LF may follow. */
  #holdsCr = false;

  constructor(isCrlf: boolean) {
    this.#isCrlf = isCrlf;
  }

  convert(chunk: Uint8Array): Uint8Array {
    const converted = new Uint8Array(2 * chunk.length + 1);
    let length = 0;
    for (const byte of chunk) {
      if (byte === LF ? this.#isCrlf : this.#holdsCr) converted[length++] = CR;
      this.#holdsCr = byte === CR;
      if (byte !== CR) converted[length++] = byte;
    }
    return converted.subarray(0, length);
  }

  rest(): Uint8Array {
    return Uint8Array.from(this.#holdsCr ? [CR] : []);
  }
}

function digestWith(lineEnds: LineEnds, file: InputFile, signal: AbortSignal | undefined): Promise<string> {
  return withRun({ signal }, async (run) => {
    const hasher = await host.sha256();
    for await (const chunk of new Source(run, "formula", file).chunks()) {
      await hasher.update(lineEnds.convert(chunk));
      await run.yieldIfDue();
    }
    await hasher.update(lineEnds.rest());
    return hasher.hex();
  });
}

/** Says so if only its line ends keep a file from having one of these digests. The file is read again, twice at most. */
export async function describeConversion(
  file: InputFile,
  digests: readonly (string | undefined)[],
  signal?: AbortSignal,
): Promise<string | undefined> {
  for (const [now, then] of [
    ["CRLF", "LF"],
    ["LF", "CRLF"],
  ]) {
    if (!digests.includes(await digestWith(new LineEnds(then === "CRLF"), file, signal))) continue;
    return `only its line ends differ, ${now} in place of ${then}, as Git converts them on Windows`;
  }
  return undefined;
}

/** The same error, but a pinned digest that fails for converted line ends alone says so. */
export async function withLineEndAdvice(error: unknown, { sources, options }: Run): Promise<unknown> {
  if (!(error instanceof Failure) || error.detail.code !== "digest-mismatch") return error;
  const pinned = options.formulaSha256?.toLowerCase();
  const formula = sources.find(({ record }) => record.role === "formula")?.again();
  const conversion = formula && (await describeConversion(formula, [pinned], options.signal));
  if (!conversion) return error;
  const message = `the formula's SHA-256 is not the pinned ${pinned}, but ${conversion}: ${LINE_END_CURE}`;
  return new Failure(error.status, { ...error.detail, message });
}
