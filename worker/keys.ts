import { importPublicKeys, messageOf } from "../src/library/front-end.ts";
import type { PublicJwk, SigningKey } from "../src/library/web.ts";
import { importSigningKey } from "../src/library/web.ts";
import type { Env } from "./env.ts";
import { HttpError } from "./http/http-error.ts";

export interface Keys {
  signing: SigningKey;
  /** The key in use, then the retired ones. */
  published: PublicJwk[];
}

/**
 * Holds keys, not promises of them: if the request that made a promise were cancelled, all others would wait for ever.
 */
const imported = new WeakMap<Env, Keys>();

function unusable(name: string): (error: unknown) => never {
  return (error) => {
    throw new HttpError(503, "misconfigured", `The service's ${name} cannot be used: ${messageOf(error)}.`);
  };
}

/** Throws a 503 unless the deployment has a key of its own. */
export async function keysOf(env: Env): Promise<Keys> {
  const known = imported.get(env);
  if (known) return known;
  if (!env.SIGNING_KEY) {
    const cure = "Its operator must run: npx wrangler secret put SIGNING_KEY < service.private.jwk";
    throw new HttpError(503, "no-signing-key", `The service has no signing key. ${cure}`);
  }
  const signing = await importSigningKey(env.SIGNING_KEY).catch(unusable("SIGNING_KEY"));
  const retired = env.RETIRED_KEYS ? await importPublicKeys(env.RETIRED_KEYS).catch(unusable("RETIRED_KEYS")) : [];
  const keys = {
    signing,
    published: [signing.publicJwk, ...retired.filter(({ kid }) => kid !== signing.publicJwk.kid)],
  };
  imported.set(env, keys);
  return keys;
}
