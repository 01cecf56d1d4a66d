import { type MemoryLease, withMemoryLease } from "../memory/lease.ts";
import { clientOf } from "./access.ts";
import type { RequestContext } from "./context.ts";

/** Even compressed, a body of this length is likely to be a small check. */
const SHORT_BODY_BYTES = 100_000;

/** Runs `work` once the request's turn has come, with `firstBytes` of memory to start with. Until then it is unread. */
export function inTurn<T>(c: RequestContext, firstBytes: number, work: (lease: MemoryLease) => Promise<T>): Promise<T> {
  const isShort = Number(c.req.header("Content-Length") ?? Infinity) <= SHORT_BODY_BYTES;
  return withMemoryLease(c.env, { client: clientOf(c), firstBytes, isShort, signal: c.req.raw.signal }, work);
}
