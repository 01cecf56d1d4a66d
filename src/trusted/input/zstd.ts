// Calls the reference decoder inside zstddec directly. That package's own wrapper compiles WebAssembly at run time,
// which workerd refuses, shares one instance between all users, and overlooks the decoder's errors.
import type { Budget } from "../budget.ts";
import { undecided } from "../failure.ts";
import { type Chunks, loadModule } from "../host.ts";
import { DecoderInstance } from "./decoder-instance.ts";

interface Decoder {
  ZSTD_createDCtx(): number;
  /** 0 at a frame's end, above 0 inside one, and an error's negated number otherwise. */
  ZSTD_decompressStream(context: number, output: number, input: number): number;
}

const BUFFER_SIZE = 1 << 17;
/**
 * The window starts with room for one compressed block, of at most 128 KiB. One call fills the output buffer and may
 * decode one block more, at whose end it keeps that block's literals.
 */
const BYTES_AHEAD = 5 * BUFFER_SIZE;
/** The bytes of a `ZSTD_inBuffer` or `ZSTD_outBuffer`: an address, a size and a position, of 32 bits each. */
const STRUCT_SIZE = 12;
/** By error number: what a valid file may need that this decoder lacks. */
const UNSUPPORTED: Record<number, string> = { 16: "a window above 128 MiB", 32: "a dictionary" };

function throwIfFailed(result: number): void {
  if (result >= 0) return;
  const feature = UNSUPPORTED[-result];
  if (!feature) throw new Error(`error ${-result}`);
  throw undecided(
    "unsupported",
    `this zstd file needs ${feature}, which is not supported: compress it with plain "zstd"`,
  );
}

/** Decompresses a zstd file, which may hold several frames one after another. */
export async function* unzstd(compressed: Chunks, budget: Budget): Chunks {
  const instance = new DecoderInstance<Decoder>(await loadModule("zstd"), budget, BYTES_AHEAD);
  const decoder = instance.exports;
  const context = decoder.ZSTD_createDCtx();
  const [input, output] = [instance.allocate(BUFFER_SIZE), instance.allocate(BUFFER_SIZE)];
  // The input's `ZSTD_inBuffer`, then the output's `ZSTD_outBuffer`.
  const structs = instance.allocate(2 * STRUCT_SIZE);
  const fields = (): Uint32Array => new Uint32Array(instance.buffer, structs, 6);
  let inFrame = false;
  try {
    for await (const chunk of compressed) {
      for (let start = 0; start < chunk.length; start += BUFFER_SIZE) {
        const piece = chunk.subarray(start, start + BUFFER_SIZE);
        new Uint8Array(instance.buffer).set(piece, input);
        for (let used = 0, isOutputFull = false; used < piece.length || isOutputFull; ) {
          fields().set([input, piece.length, used, output, BUFFER_SIZE, 0]);
          const result = decoder.ZSTD_decompressStream(context, structs + STRUCT_SIZE, structs);
          throwIfFailed(result);
          const [, , position, , , produced] = fields();
          instance.provideFor(produced);
          used = position;
          inFrame = result > 0;
          isOutputFull = inFrame && produced === BUFFER_SIZE;
          yield new Uint8Array(instance.buffer, output, produced);
        }
      }
    }
    if (inFrame) throw new Error("unexpected end of file");
  } finally {
    instance.close();
  }
}
