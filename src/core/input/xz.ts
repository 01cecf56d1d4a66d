// Drives the XZ Embedded decoder that xz-decompress ships. That package's own wrapper compiles WebAssembly at run
// time, which workerd refuses, reads one stream only, and makes concurrent users wait for each other.
import type { Budget } from "../budget.ts";
import { undecided } from "../failure.ts";
import { type Chunks, loadModule } from "../host.ts";
import { Reservation } from "./reservation.ts";

interface Decoder {
  memory: WebAssembly.Memory;
  create_context(): number;
  destroy_context(context: number): void;
  supply_input(context: number, length: number): void;
  get_next_output(context: number): number;
}

const Result = { more: 0, streamEnd: 1, uncheckedStream: 2, noMemory: 3, largeDictionary: 4, unknownOption: 6 };
/** The words of a context. */
const Field = { capacity: 0, input: 1, inputUsed: 2, output: 4, outputLength: 5 };

function assertDecoding(result: number): void {
  if (result <= Result.uncheckedStream) return;
  if (![Result.noMemory, Result.largeDictionary, Result.unknownOption].includes(result)) throw new Error("bad data");
  const cause = "a dictionary above 64 MiB, a filter or a checksum that is not supported";
  throw undecided("unsupported", `this xz file uses ${cause}: compress it again with plain "xz"`);
}

/** Every stream of an xz file. */
export async function* unxz(compressed: Chunks, budget: Budget): Chunks {
  const decoder = new WebAssembly.Instance(await loadModule("xz")).exports as unknown as Decoder;
  const reservation = new Reservation(budget);
  let context = 0;
  const fields = (): Uint32Array => new Uint32Array(decoder.memory.buffer, context, 6);
  const bytes = (address: number, length: number): Uint8Array => new Uint8Array(decoder.memory.buffer, address, length);
  try {
    for await (let rest of compressed) {
      for (let isFull = false; rest.length > 0 || isFull; ) {
        if (!context) {
          // Zeros pad the space between streams.
          const start = rest.findIndex((byte) => byte !== 0);
          if (start < 0) break;
          rest = rest.subarray(start);
          context = decoder.create_context();
        }
        const piece = rest.subarray(0, fields()[Field.capacity]);
        bytes(fields()[Field.input], piece.length).set(piece);
        decoder.supply_input(context, piece.length);
        fields()[Field.outputLength] = 0;
        const result = decoder.get_next_output(context);
        reservation.growTo(decoder.memory.buffer.byteLength);
        assertDecoding(result);
        const state = fields();
        rest = rest.subarray(state[Field.inputUsed]);
        isFull = result !== Result.streamEnd && state[Field.outputLength] === state[Field.capacity];
        yield bytes(state[Field.output], state[Field.outputLength]);
        if (result === Result.streamEnd) {
          decoder.destroy_context(context);
          context = 0;
        }
      }
    }
    if (context) throw new Error("unexpected end of file");
  } finally {
    reservation.release();
  }
}
