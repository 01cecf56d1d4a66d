import {
  Z_BUF_ERROR,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  ZStream,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
} from "pako";
import type { Chunks } from "../host.ts";

const OUTPUT_CHUNK = 1 << 16;
/** zlib's code for the largest window inside a gzip wrapper. */
const GZIP_WINDOW = 16 + 15;

/** gzip for runtimes without zlib. `DecompressionStream` refuses files of several members. */
export async function* gunzip(compressed: Chunks): Chunks {
  const stream = new ZStream();
  const output = new Uint8Array(OUTPUT_CHUNK);
  zlibInflateInit2(stream, GZIP_WINDOW);
  // A gzip file is one or more members, each compressed on its own. It may end only between them.
  let inMember = true;
  for await (const chunk of compressed) {
    Object.assign(stream, { input: chunk, next_in: 0, avail_in: chunk.length });
    // A full output buffer means that more output may be pending, even with no input left.
    while (stream.avail_in > 0 || (inMember && stream.avail_out === 0)) {
      // Zeros after a member are padding, and end the file, as they do for gzip and zlib.
      if (!inMember && chunk[stream.next_in] === 0) return;
      Object.assign(stream, { output, next_out: 0, avail_out: OUTPUT_CHUNK });
      const status = zlibInflate(stream, Z_NO_FLUSH);
      if (status !== Z_OK && status !== Z_STREAM_END && status !== Z_BUF_ERROR) throw new Error(stream.msg);
      inMember = status !== Z_STREAM_END;
      if (!inMember) zlibInflateReset(stream);
      yield output.subarray(0, stream.next_out);
    }
  }
  if (inMember) throw new Error("unexpected end of file");
}
