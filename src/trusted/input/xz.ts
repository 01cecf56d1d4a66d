// Drives the XZ Embedded decoder that xz-decompress ships. That package's own wrapper compiles WebAssembly at run
// time, which workerd refuses, and makes concurrent users wait for each other.
import type { Budget } from "../budget.ts";
import { undecided } from "../failure.ts";
import { type Chunks, loadModule } from "../host.ts";
import { Reservation } from "./reservation.ts";

interface Decoder {
  memory: WebAssembly.Memory;
  create_context(): number;
  supply_input(context: number, length: number): void;
  get_next_output(context: number): number;
}

const Result = { more: 0, end: 1, uncheckedStream: 2, noMemory: 3, largeDictionary: 4, unknownOption: 6, stuck: 8 };
/** The words of a context. */
const Field = { capacity: 0, input: 1, inputUsed: 2, output: 4, outputLength: 5 };

function assertDecoding(result: number): void {
  if (result <= Result.uncheckedStream) return;
  if (result === Result.stuck) throw new Error("unexpected end of file");
  if (![Result.noMemory, Result.largeDictionary, Result.unknownOption].includes(result)) throw new Error("bad data");
  const cause = "a dictionary above 64 MiB, a filter or a checksum that is not supported";
  throw undecided("unsupported", `this xz file uses ${cause}: compress it again with plain "xz"`);
}

/** Every stream of an xz file. */
export async function* unxz(compressed: Chunks, budget: Budget): Chunks {
  const decoder = new WebAssembly.Instance(await loadModule("xz")).exports as unknown as Decoder;
  const reservation = new Reservation(budget);
  const context = decoder.create_context();
  const fields = (): Uint32Array => new Uint32Array(decoder.memory.buffer, context, 6);
  /** No bytes tell the decoder that the file has ended. */
  const decode = (bytes: Uint8Array): { output: Uint8Array; rest: Uint8Array; hasEnded: boolean } => {
    const piece = bytes.subarray(0, fields()[Field.capacity]);
    new Uint8Array(decoder.memory.buffer).set(piece, fields()[Field.input]);
    decoder.supply_input(context, piece.length);
    fields()[Field.outputLength] = 0;
    const result = decoder.get_next_output(context);
    reservation.growTo(decoder.memory.buffer.byteLength);
    assertDecoding(result);
    const state = fields();
    const output = new Uint8Array(decoder.memory.buffer, state[Field.output], state[Field.outputLength]);
    return { output, rest: bytes.subarray(state[Field.inputUsed]), hasEnded: result === Result.end };
  };
  try {
    for await (let rest of compressed) {
      while (rest.length > 0) {
        const step = decode(rest);
        rest = step.rest;
        yield step.output;
      }
    }
    for (let hasEnded = false; !hasEnded; ) {
      const step = decode(new Uint8Array());
      hasEnded = step.hasEnded;
      yield step.output;
    }
  } finally {
    reservation.release();
  }
}
