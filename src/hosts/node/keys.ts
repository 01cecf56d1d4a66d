// Keys and envelopes as files.
import { closeSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { generateKeyPair, importPublicKeys, importSigningKey } from "../../signing/keys.ts";
import { UsageError } from "../../trusted/failure.ts";
import { startsWith } from "../../trusted/input/chunks.ts";
import type { PublicJwk, SigningKey } from "../../trusted/signatures/keys.ts";
import { decodeText } from "../decode-text.ts";
import { builtIn } from "./built-in.ts";
import { FileError } from "./files.ts";

const LARGEST_UNPACKED = 1 << 28;

/** A small text file, which may be gzipped, as an envelope named `.gz` is. "-" is standard input. */
export function readText(path: string): string {
  try {
    const bytes = readFileSync(path === "-" ? 0 : path);
    if (!startsWith(bytes, [0x1f, 0x8b])) return decodeText(bytes);
    return decodeText(builtIn("node:zlib").gunzipSync(bytes, { maxOutputLength: LARGEST_UNPACKED }));
  } catch (error) {
    throw new FileError("read", path, error);
  }
}

async function readKey<T>(path: string, read: (text: string) => Promise<T>): Promise<T> {
  // The key itself was given in place of its path. The message for a missing file would print it.
  if (/^\s*\{.*"|-----BEGIN/s.test(path)) throw new UsageError("give the path of the key's file, not the key itself");
  try {
    return await read(readText(path));
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`${path}: ${error.message}`) : error;
  }
}

export function readSigningKey(path: string): Promise<SigningKey> {
  return readKey(path, importSigningKey);
}

export function readPublicKeys(path: string): Promise<PublicJwk[]> {
  return readKey(path, importPublicKeys);
}

/** Writes `NAME.private.jwk` and `NAME.public.jwk`, both or neither, and never over a file or through a link. */
export async function writeKeyPair(name: string): Promise<{ privatePath: string; publicPath: string; keyId: string }> {
  const { privateJwk, publicJwk } = await generateKeyPair();
  const [privatePath, publicPath] = [`${name}.private.jwk`, `${name}.public.jwk`];
  const created: string[] = [];
  const create = (path: string, jwk: PublicJwk, mode: number): void => {
    try {
      const file = openSync(path, "wx", mode);
      created.push(path);
      // On one line, since a CI log masks each line of a secret by itself, and would hide every lone brace.
      writeFileSync(file, `${JSON.stringify(jwk)}\n`);
      closeSync(file);
    } catch (error) {
      for (const each of created) rmSync(each);
      throw new FileError("write", path, error);
    }
  };
  create(privatePath, privateJwk, 0o600);
  create(publicPath, publicJwk, 0o644);
  return { privatePath, publicPath, keyId: publicJwk.kid };
}
