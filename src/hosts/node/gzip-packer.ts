import { builtIn } from "./built-in.ts";

const MEMBER_LENGTH = 1 << 20;
const NOTHING = new Uint8Array();

/**
 * Writes gzip as a series of members, which decoders read as one file. Outputs are written from inside a check, which
 * cannot wait, and zlib streams only asynchronously.
 */
export class GzipPacker {
  #held: Uint8Array[] = [];
  #heldLength = 0;
  #hasMember = false;

  /** The bytes to store next, which are often none. */
  push(bytes: Uint8Array): Uint8Array {
    // A copy, since the caller may reuse its buffer.
    this.#held.push(Buffer.from(bytes));
    this.#heldLength += bytes.length;
    return this.#heldLength < MEMBER_LENGTH ? NOTHING : this.flush();
  }

  /** The bytes that make all so far a whole gzip file. Even one with no content needs a member. */
  flush(): Uint8Array {
    if (this.#heldLength === 0 && this.#hasMember) return NOTHING;
    const member = builtIn("node:zlib").gzipSync(Buffer.concat(this.#held));
    this.#held = [];
    this.#heldLength = 0;
    this.#hasMember = true;
    return member;
  }
}
