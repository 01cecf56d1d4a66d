import { closeSync, constants, createReadStream, openSync, read, readSync, type Stats, statSync } from "node:fs";
import { messageOf } from "../core/failure.ts";
import type { InputFile } from "../core/options.ts";

/** Small enough to stay in the processor's cache between reading, hashing and scanning. */
const CHUNK_SIZE = 1 << 18;

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EACCES: "permission is denied",
  EISDIR: "it is a directory",
  EEXIST: "it exists already",
};

/** A file cannot be read or written, whatever it holds. */
export class FileError extends Error {
  override readonly name = "FileError";
  readonly path: string;

  constructor(verb: "read" | "write", path: string, cause: unknown) {
    const reason = REASONS[(cause as NodeJS.ErrnoException).code ?? ""] ?? messageOf(cause);
    super(`cannot ${verb} ${path}: ${reason}`, { cause });
    this.path = path;
  }
}

function* readSmall(file: number, size: number): Iterable<Uint8Array> {
  const buffer = new Uint8Array(Math.max(size, 1024));
  for (let length = readSync(file, buffer); length > 0; length = readSync(file, buffer))
    yield buffer.subarray(0, length);
}

/** Reads the next chunk in the background while this one is checked. */
async function* readAhead(file: number): AsyncIterable<Uint8Array> {
  const fill = (buffer: Uint8Array): Promise<Uint8Array | Error> =>
    new Promise((resolve) => {
      read(file, buffer, 0, CHUNK_SIZE, null, (error, length) => resolve(error ?? buffer.subarray(0, length)));
    });
  const buffers = [new Uint8Array(CHUNK_SIZE), new Uint8Array(CHUNK_SIZE)];
  let pending = fill(buffers[0]);
  try {
    for (let turn = 1; ; turn ^= 1) {
      const chunk = await pending;
      if (chunk instanceof Error) throw chunk;
      if (chunk.length === 0) return;
      pending = fill(buffers[turn]);
      yield chunk;
    }
  } finally {
    // The descriptor must not be closed, and reused, under a read.
    await pending;
  }
}

/** Linux can wait on a named pipe without blocking a thread, which would keep the process from ever exiting. */
async function openPipe(path: string, stats: Stats): Promise<AsyncIterable<Uint8Array>> {
  if (process.platform !== "linux" || !stats.isFIFO()) return createReadStream(path);
  const { Socket } = await import("node:net");
  return new Socket({ fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), writable: false });
}

async function* readChunks(path: string, stats: Stats): AsyncIterable<Uint8Array> {
  let file: number | undefined;
  try {
    if (stats.isFile()) {
      file = openSync(path, "r");
      yield* stats.size <= CHUNK_SIZE ? readSmall(file, stats.size) : readAhead(file);
    } else yield* path === "/dev/stdin" ? process.stdin : await openPipe(path, stats);
  } catch (error) {
    throw new FileError("read", path, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** @internal So that the library's types do not need Node's. */
export function statOf(path: string): Stats {
  try {
    return statSync(path);
  } catch (error) {
    throw new FileError("read", path, error);
  }
}

/**
 * A file or pipe as an input of `check`, opened at its first read. Throws a `FileError` if there is none.
 *
 * @example
 * await check({ formula: fromFile("php.cnf"), certificate: fromFile("php.lrat.xz") });
 */
export function fromFile(path: string, name: string = path): InputFile {
  const stats = statOf(path);
  if (stats.isDirectory()) throw new FileError("read", path, { code: "EISDIR" });
  return { name, data: readChunks(path, stats), size: stats.isFile() ? stats.size : undefined };
}

/** As `fromFile`, but "-" is standard input. */
export function fromArgument(path: string): InputFile {
  return path === "-" ? { name: "standard input", data: process.stdin } : fromFile(path);
}
