import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { onTestFinished } from "vitest";
import type { CheckOptions } from "../../src/claim/options.ts";
import { nodeHost } from "../../src/hosts/node/host.ts";
import { webHost } from "../../src/hosts/web/host.ts";
import { Budget } from "../../src/trusted/budget.ts";
import { adoptHost } from "../../src/trusted/host.ts";
import { Input } from "../../src/trusted/input/input.ts";
import { Source } from "../../src/trusted/input/source.ts";
import type { ByteSource } from "../../src/trusted/options.ts";

export const ENDINGS = ["gz", "xz", "zst", "bz2"];
export const fixture = (name: string) => readFileSync(`test/fixtures/compressed/${name}`);
export const sha256 = (bytes: Uint8Array | string) => createHash("sha256").update(bytes).digest("hex");

/** Until the test ends, gzip and SHA-256 are those of this platform. */
export function usePlatform(platform: string): void {
  adoptHost(platform === "Node" ? nodeHost : { ...webHost, compile: nodeHost.compile });
  onTestFinished(() => adoptHost(nodeHost));
}

export function sourceOf(data: ByteSource, options: CheckOptions = {}): Source {
  return new Source(new Budget(options), "certificate", { name: "file", data });
}

export async function readAll(input: Input): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for (let chunk = await input.read(); chunk; chunk = await input.read()) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
}

/** What a checker gets to read of this file. */
export async function contentOf(data: ByteSource, options: CheckOptions = {}): Promise<Buffer> {
  return readAll(await Input.open(sourceOf(data, options)));
}

/** Text in which no stretch repeats, so that a lost or misplaced chunk shows, and which compresses only by half. */
export function numberedLines(length: number): Buffer {
  const lines = Array.from({ length: Math.ceil(length / 64) }, (_, line) => `${sha256(String(line)).slice(1)}\n`);
  return Buffer.from(lines.join("")).subarray(0, length);
}

export function inPieces(bytes: Uint8Array, length: number): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / length) }, (_, at) =>
    bytes.subarray(at * length, (at + 1) * length),
  );
}

/** What a rejected promise holds when a check would end with this code. */
export const failure = (code: string) => ({ detail: { code } });
