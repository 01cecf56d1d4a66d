import { decodeText } from "../../src/library/front-end.ts";
import { SMALL_CHECK_BYTES } from "../memory/rules.ts";
import type { RequestContext } from "./context.ts";
import { inTurn } from "./lease.ts";

/**
 * The memory needed for each byte of the body: its bytes, its text, the parsed JSON and what is decoded from that are
 * all held at once.
 */
const COPIES = 12;

/** Reads a small body whole, and counts it against the memory budget while `use` runs. */
export function withText<T>(
  c: RequestContext,
  limit: number,
  cure: string,
  use: (text: string) => Promise<T>,
): Promise<T> {
  const { body } = c.var;
  body.assertWithin(limit, cure);
  const length = Number(c.req.header("Content-Length") ?? limit);
  return inTurn(c, SMALL_CHECK_BYTES, async (lease) => {
    await lease.takeInTurn(length * COPIES);
    return use(decodeText(await body.whole(length, cure)));
  });
}
