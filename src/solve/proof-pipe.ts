// Carries a proof from the solver to the checker. Node's own pipes are sockets, which a solver cannot open by name.
import { spawnSync } from "node:child_process";
import { closeSync, constants, createReadStream, existsSync, openSync } from "node:fs";
import { Socket } from "node:net";
import type { Readable } from "node:stream";
import { fromFile } from "../hosts/node/files.ts";
import { findProgram } from "./command.ts";

export interface ProofChannel {
  /** Ends only after `solverEnded`. */
  chunks(): AsyncIterable<Uint8Array>;
  solverEnded(): void;
  /** Ends `chunks` early. */
  close(): void;
}

class NamedPipe implements ProofChannel {
  readonly #stream: Readable;
  /**
   * Our own writing end, which `solverEnded` closes. It keeps the reader from seeing the end of the pipe before the
   * solver has opened it, and closing it ends the pipe even if the solver never does.
   */
  #writer: number | undefined;
  #isClosed = false;

  constructor(path: string) {
    const reader = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    this.#writer = openSync(path, constants.O_WRONLY);
    if (process.platform === "linux") this.#stream = new Socket({ fd: reader, writable: false });
    else {
      // Other systems do not report the end of a named pipe to the event loop, so a thread must wait on it.
      this.#stream = createReadStream(path, { fd: openSync(path, constants.O_RDONLY) });
      closeSync(reader);
    }
  }

  async *chunks(): AsyncIterable<Uint8Array> {
    try {
      yield* this.#stream;
    } catch (error) {
      if (!this.#isClosed) throw error;
    }
  }

  solverEnded(): void {
    if (this.#writer !== undefined) closeSync(this.#writer);
    this.#writer = undefined;
  }

  close(): void {
    this.#isClosed = true;
    this.solverEnded();
    this.#stream.destroy();
  }
}

/** Where there are no named pipes, the proof waits in a file until the solver has ended. */
function plainFile(path: string): ProofChannel {
  let solverEnded = (): void => {};
  const ended = new Promise<void>((resolve) => {
    solverEnded = resolve;
  });
  return {
    async *chunks() {
      await ended;
      if (existsSync(path)) yield* fromFile(path).data as AsyncIterable<Uint8Array>;
    },
    solverEnded,
    close: solverEnded,
  };
}

export function openProofChannel(path: string): ProofChannel {
  const mkfifo = process.platform === "win32" ? undefined : (findProgram("/usr/bin/mkfifo") ?? findProgram("mkfifo"));
  const isMade = mkfifo && spawnSync(mkfifo.path, [path], { stdio: "ignore" }).status === 0;
  return isMade ? new NamedPipe(path) : plainFile(path);
}
