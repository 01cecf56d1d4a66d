import { Gunzip } from "fflate";
import type { Chunks } from "../host.ts";

/** Deflate expands a thousandfold at most, so this bounds what one step holds. */
const PIECE = 1 << 12;

/** gzip for runtimes without zlib. `DecompressionStream` refuses files of several members. */
export async function* gunzip(compressed: Chunks): Chunks {
  const ready: Uint8Array[] = [];
  const inflater = new Gunzip((chunk) => ready.push(chunk));
  for await (const chunk of compressed) {
    for (let start = 0; start < chunk.length; start += PIECE) {
      inflater.push(chunk.slice(start, start + PIECE));
      yield* ready.splice(0);
    }
  }
  inflater.push(new Uint8Array(), true);
  yield* ready;
}
