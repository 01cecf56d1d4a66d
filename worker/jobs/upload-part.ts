import type { FixedLengthStream as Fixed, R2Bucket } from "@cloudflare/workers-types";
import { formatCount } from "../../src/library/front-end.ts";
import { READ_SIZE, type RequestBody } from "../http/body.ts";
import { HttpError } from "../http/http-error.ts";

declare const FixedLengthStream: typeof Fixed;

/** Streams a body of exactly `length` bytes into R2. One of any other length leaves no object. */
export async function uploadPart(bucket: R2Bucket, key: string, body: RequestBody, length: number): Promise<void> {
  const wrongSize = new HttpError(400, "wrong-part-size", `This part must be ${formatCount(length)} bytes long.`);
  const { readable, writable } = new FixedLengthStream(length);
  const writer = writable.getWriter();
  const pump = async (): Promise<void> => {
    let piece = await body.read(new Uint8Array(READ_SIZE));
    // The last bytes wait until the body is known to end with them, since R2 keeps the object once it has them all.
    while (piece.length > 0 && body.bytes < length) {
      await writer.write(piece);
      piece = await body.read(new Uint8Array(piece.buffer));
    }
    await body.read(new Uint8Array(1));
    if (body.bytes !== length) throw wrongSize;
    await writer.write(piece);
    await writer.close();
  };
  const stored = bucket.put(key, readable);
  try {
    await Promise.all([pump(), stored]);
  } catch (error) {
    writer.abort(error).catch(() => {});
    throw error;
  }
}
