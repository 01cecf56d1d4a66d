import { closeSync, constants, createReadStream, openSync, readSync, type Stats, statSync } from "node:fs";
import { messageOf } from "../core/failure.ts";
import type { InputFile } from "../core/options.ts";
import { builtIn } from "./built-in.ts";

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

/** The system reads ahead by itself, and a background read would only take a core from the check. */
function* readRegular(file: number, size: number): Iterable<Uint8Array> {
  const buffer = new Uint8Array(Math.min(Math.max(size, 1024), CHUNK_SIZE));
  for (let length = readSync(file, buffer); length > 0; length = readSync(file, buffer)) {
    yield buffer.subarray(0, length);
  }
}

/** Linux can wait on a named pipe without blocking a thread, which would keep the process from ever exiting. */
function openPipe(path: string, stats: Stats): AsyncIterable<Uint8Array> {
  if (process.platform !== "linux" || !stats.isFIFO()) return createReadStream(path);
  const { Socket } = builtIn("node:net");
  return new Socket({ fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), writable: false });
}

async function* readChunks(path: string, stats: Stats): AsyncIterable<Uint8Array> {
  let file: number | undefined;
  try {
    if (stats.isFile()) {
      file = openSync(path, "r");
      yield* readRegular(file, stats.size);
    } else yield* path === "/dev/stdin" ? process.stdin : openPipe(path, stats);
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
