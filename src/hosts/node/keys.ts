// Keys and envelopes as files.
import { closeSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { generateKeyPair, importPublicKeys, importSigningKey, toPem } from "../../signing/keys.ts";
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

export interface KeyFiles {
  privatePath: string;
  publicPath: string;
  pemPath: string;
  keyId: string;
}

/** Writes a new key's three files, all or none, and never over a file or through a link. */
export async function writeKeyPair(name: string): Promise<KeyFiles> {
  const { privateJwk, publicJwk } = await generateKeyPair();
  const pem = await toPem(publicJwk);
  const [privatePath, publicPath, pemPath] = [`${name}.private.jwk`, `${name}.public.jwk`, `${name}.public.pem`];
  const created: string[] = [];
  const create = (path: string, text: string, mode: number): void => {
    try {
      const file = openSync(path, "wx", mode);
      created.push(path);
      writeFileSync(file, text);
      closeSync(file);
    } catch (error) {
      for (const each of created) rmSync(each);
      throw new FileError("write", path, error);
    }
  };
  // On one line, since a CI log masks each line of a secret by itself, and would hide every lone brace.
  create(privatePath, `${JSON.stringify(privateJwk)}\n`, 0o600);
  create(publicPath, `${JSON.stringify(publicJwk)}\n`, 0o644);
  create(pemPath, pem, 0o644);
  return { privatePath, publicPath, pemPath, keyId: publicJwk.kid };
}
