import { formatSize } from "../../src/library/front-end.ts";
import { freeBuffer } from "../../src/library/front-end-service.ts";
import { HttpError } from "./http-error.ts";

/** workerd's own reader. Its default one gives 4 KiB at a time, at less than half the speed. */
interface FillingReader extends ReadableStreamBYOBReader {
  readAtLeast(length: number, view: Uint8Array): Promise<ReadableStreamReadResult<Uint8Array<ArrayBuffer>>>;
}

export const READ_SIZE = 1 << 18;
/** Each read waits for this much, so a client that trickles counts as stalled. */
const LEAST_READ = 1 << 15;
/**
 * A client's time is counted in ticks of a timer, not read off the clock. However long other checks keep the isolate
 * from reading its bytes, that makes one late tick.
 */
const TICK_MS = 100;

/** A stream of workerd's, read into buffers that the caller hands back, so that a gigabyte leaves no garbage. */
export class ByteReader {
  readonly #reader: FillingReader;

  constructor(stream: ReadableStream) {
    this.#reader = stream.getReader({ mode: "byob" }) as FillingReader;
  }

  /** Fills the start of `view`, whose buffer moves to the result. That is empty at the end. */
  async read(view: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
    const { value } = await this.#reader.readAtLeast(Math.min(LEAST_READ, view.length), view);
    return value ?? new Uint8Array();
  }

  cancel(): void {
    this.#reader.cancel().catch(() => {});
  }
}

/** A request's body, with limits on its size and on how slowly it may arrive. */
export class RequestBody {
  /** Read so far. */
  bytes = 0;
  readonly #request: Request;
  readonly #stallSeconds: number;
  readonly #uploadSeconds: number;
  /** How long the client has kept the service waiting, in all. */
  #waitedMs = 0;
  #reader: ByteReader | undefined;
  #hasEnded: boolean;
  #lastRead: Promise<unknown> = Promise.resolve();

  constructor(request: Request, stallSeconds: number, uploadSeconds: number) {
    this.#request = request;
    this.#stallSeconds = stallSeconds;
    this.#uploadSeconds = uploadSeconds;
    this.#hasEnded = request.body === null;
  }

  /** Throws a 413 if the body is known to be longer than `limit`. */
  assertWithin(limit: number, cure: string): void {
    if (Math.max(this.bytes, Number(this.#request.headers.get("Content-Length"))) <= limit) return;
    throw new HttpError(413, "too-large", `The request is larger than ${formatSize(limit)}. ${cure}`);
  }

  /** As `ByteReader.read`. Throws a `HttpError` if the client stalls or is gone. */
  read(view: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
    const read = this.#readInTime(view);
    this.#lastRead = read.catch(() => {});
    return read;
  }

  /** The whole body, which may be `limit` bytes long. */
  async whole(limit: number, cure: string): Promise<Uint8Array> {
    this.assertWithin(limit, cure);
    let buffer = new Uint8Array(limit + 1).buffer;
    for (;;) {
      const filled = this.bytes;
      const piece = await this.read(new Uint8Array(buffer, filled));
      if (piece.buffer.byteLength > 0) buffer = piece.buffer;
      this.assertWithin(limit, cure);
      if (piece.length === 0) return new Uint8Array(buffer, 0, filled);
    }
  }

  /**
   * Reads and discards the rest, up to `limit` bytes in all, since a client that is still sending would not get the
   * answer.
   */
  async drain(limit: number): Promise<void> {
    // A decoder may have been reading ahead when its check ended.
    await this.#lastRead;
    let buffer: ArrayBuffer | undefined;
    try {
      while (!this.#hasEnded && this.bytes <= limit) {
        buffer = (await this.read(new Uint8Array(buffer ?? new ArrayBuffer(LEAST_READ)))).buffer;
      }
    } catch {
      // The client is gone or has stalled, and the answer is settled already.
    }
    if (buffer) freeBuffer(buffer);
  }

  async #readInTime(view: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
    if (this.#hasEnded) return view.subarray(0, 0) as Uint8Array<ArrayBuffer>;
    this.#reader ??= new ByteReader(this.#request.body as ReadableStream);
    const waitedBefore = this.#waitedMs;
    const { promise: stall, reject } = Promise.withResolvers<never>();
    const timer = setInterval(() => {
      this.#waitedMs += TICK_MS;
      if (this.#waitedMs - waitedBefore > this.#stallSeconds * 1000) reject(this.#stalled());
    }, TICK_MS);
    try {
      const piece = await Promise.race([this.#reader.read(view), stall]);
      this.bytes += piece.length;
      this.#hasEnded = piece.length === 0;
      // Without a limit on the total time, a client that just avoids stalling could hold most of the memory for a day.
      if (this.#waitedMs > this.#uploadSeconds * 1000) {
        throw new HttpError(408, "too-slow", `The upload took more than ${this.#uploadSeconds} s. Send a job instead.`);
      }
      return piece;
    } catch (error) {
      this.#hasEnded = true;
      this.#reader.cancel();
      throw error instanceof HttpError
        ? error
        : new HttpError(400, "cut-upload", "The upload broke off before its end.");
    } finally {
      clearInterval(timer);
    }
  }

  #stalled(): HttpError {
    const detail = `Less than ${formatSize(LEAST_READ)} arrived in ${this.#stallSeconds} s, so the upload was given up.`;
    return new HttpError(408, "stalled", detail);
  }
}
