import { decodeText } from "../../src/library/front-end.ts";
import { withLease } from "../memory.ts";
import type { Exchange } from "./context.ts";

/** Bytes, text, parsed JSON and what is decoded from it are all held at once. */
const COPIES = 12;

/** Reads a small body whole, and counts it against the memory budget while `use` runs. */
export function withText<T>(c: Exchange, limit: number, cure: string, use: (text: string) => Promise<T>): Promise<T> {
  const { body } = c.var;
  body.assertWithin(limit, cure);
  const length = Number(c.req.header("Content-Length") ?? limit);
  return withLease(c.env, async (lease) => {
    lease.take(length * COPIES);
    return use(decodeText(await body.whole(length, cure)));
  });
}
