import { createHash, timingSafeEqual } from "node:crypto";
import { listIn } from "../settings.ts";
import type { RequestContext } from "./context.ts";
import { HttpError } from "./http-error.ts";

/** The longest window that the rate-limit binding has. */
const RATE_WINDOW_SECONDS = 60;

const digestOf = (token: string): Buffer => createHash("sha256").update(token).digest();

export const needsToken = ({ env }: RequestContext): boolean => Boolean(env.API_TOKENS);

/**
 * The digest of the caller's token, if that is one of the service's. So that timing reveals nothing, it compares
 * digests, which have one length, and does not stop at a match.
 */
function ownerOf(c: RequestContext): string | undefined {
  const given = digestOf(/^Bearer +(\S+)$/i.exec(c.req.header("Authorization") ?? "")?.[1] ?? "");
  const matches = listIn(c.env.API_TOKENS).filter((token) => timingSafeEqual(digestOf(token), given));
  return matches.length > 0 ? given.toString("hex") : undefined;
}

/** Whom a request counts against: its token, or else its address. */
export function clientOf(c: RequestContext): string {
  return ownerOf(c) ?? c.req.header("CF-Connecting-IP") ?? "unknown";
}

export async function throttle(c: RequestContext): Promise<void> {
  if ((await c.env.RATE_LIMITER?.limit({ key: clientOf(c) }))?.success === false) {
    throw new HttpError(429, "rate-limited", "Too many requests. Wait a minute.", {
      headers: { "Retry-After": String(RATE_WINDOW_SECONDS) },
    });
  }
}

/** The caller's name. Throws a 401 without a valid token; guesses count against the rate limit. */
export async function authenticate(c: RequestContext): Promise<string> {
  const owner = ownerOf(c);
  if (owner) return owner;
  await throttle(c);
  const detail = needsToken(c)
    ? 'Send one of the service\'s tokens in the header "Authorization: Bearer TOKEN".'
    : "This needs a token, and the service has none: its operator must set API_TOKENS.";
  throw new HttpError(401, "unauthorized", detail, { headers: { "WWW-Authenticate": 'Bearer realm="proofseal"' } });
}
