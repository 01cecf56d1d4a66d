import type { R2Bucket } from "@cloudflare/workers-types";
import type { InputFile } from "../../src/library/web.ts";
import { ByteReader, READ_SIZE } from "../http/body.ts";
import type { FileRole, Job, PartKeys } from "./types.ts";

/** One file of a job, read from its parts in R2. Ranges that follow each other share one request a part. */
export class StoredFile {
  readonly name: string;
  readonly size: number;
  readonly #bucket: R2Bucket;
  readonly #keys: string[];
  readonly #partBytes: number;
  #reader: ByteReader | undefined;
  /** The bytes last read, and where in the file they start. */
  #window = new Uint8Array();
  #start = 0;

  constructor(bucket: R2Bucket, job: Job, parts: PartKeys, role: FileRole) {
    this.name = job.request.files[role]?.name ?? role;
    this.size = job.request.files[role]?.bytes ?? 0;
    this.#bucket = bucket;
    this.#keys = parts[role] ?? [];
    this.#partBytes = job.partBytes;
  }

  /** A stretch of the file as an input. Only one may be read at a time. */
  slice(name = this.name, start = 0, size = this.size): InputFile & { data: AsyncIterable<Uint8Array> } {
    return { name, size, data: this.#chunks(start, start + size) };
  }

  close(): void {
    this.#reader?.cancel();
    this.#reader = undefined;
  }

  async *#chunks(start: number, end: number): AsyncIterable<Uint8Array> {
    for (let at = start; at < end; ) {
      if (at < this.#start || at >= this.#start + this.#window.length) await this.#readAt(at);
      const chunk = this.#window.subarray(at - this.#start, end - this.#start);
      at += chunk.length;
      yield chunk;
    }
  }

  async #readAt(position: number): Promise<void> {
    const offset = position % this.#partBytes;
    if (!this.#reader || offset === 0 || position !== this.#start + this.#window.length) {
      this.close();
      const part = await this.#bucket.get(this.#keys[Math.floor(position / this.#partBytes)], { range: { offset } });
      if (!part) throw new Error("a part is no longer in R2");
      this.#reader = new ByteReader(part.body as unknown as ReadableStream);
    }
    const { buffer } = this.#window;
    this.#start = position;
    this.#window = await this.#reader.read(new Uint8Array(buffer.byteLength > 0 ? buffer : new ArrayBuffer(READ_SIZE)));
    if (this.#window.length === 0) throw new Error("a part in R2 ends early");
  }
}
