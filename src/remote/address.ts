// Which service is asked, and whose signature counts.

import { UsageError } from "../trusted/failure.ts";
import type { PublicJwk } from "../trusted/signatures/keys.ts";

export interface Remote {
  /** With no final slash. */
  url: string;
  token?: string;
  /** Whose signature counts. By default, that of any key that the service lists. */
  keys?: PublicJwk[];
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** Throws a `UsageError` for what is no service's address, or is not safe to use. `names` are for its message. */
export function remoteAt({ url: address, token, keys }: Remote, names = { url: "url", token: "token" }): Remote {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search) {
    throw new UsageError(`${names.url} takes the service's address, such as https://proofseal.example.org`);
  }
  if (token && !/^[!-~]+$/.test(token)) throw new UsageError(`${names.token} must be one token, in ASCII`);
  if (url.protocol === "http:" && !LOOPBACK.test(url.hostname) && (token || keys === undefined)) {
    throw new UsageError("over plain http, anyone on the way could read the token or swap the keys: use https");
  }
  return { url: url.origin + url.pathname.replace(/\/(v1\/check\/?)?$/, ""), token, keys };
}
