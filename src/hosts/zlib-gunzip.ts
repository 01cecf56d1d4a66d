import { createGunzip } from "node:zlib";
import type { Chunks } from "../trusted/host.ts";

const OUTPUT_CHUNK = 1 << 16;

/** gzip through Node's zlib. */
export async function* gunzip(compressed: Chunks): Chunks {
  const inflater = createGunzip({ chunkSize: OUTPUT_CHUNK });
  const feed = async (): Promise<void> => {
    for await (const chunk of compressed) {
      // The producer may reuse its buffer, so the next chunk waits until zlib is done with this one.
      await new Promise((resolve) => inflater.write(chunk, resolve));
      if (inflater.destroyed) return;
    }
    inflater.end();
  };
  // With padding after the data the output ends first, and nobody is left to be told of an error in the rest.
  inflater.on("error", () => {});
  feed().catch((error: Error) => inflater.destroy(error));
  yield* inflater;
}
