// What the targets share.
import assert from "node:assert/strict";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UsageError } from "../../src/trusted/failure.ts";
import type { Random } from "../support/random.ts";

/** Work is counted, not timed, so that a case ends the same way on any machine. */
export const LIMITS = { maxMemory: 200e6, maxBytes: 50e6, maxWork: 1e9 };

export const someEngine = (random: Random) => random.pick(["fast", "fast", "proved"]);

/** A verdict's conclusion or error code. Throws at a fault of the checker, or a conclusion that is not true. */
export function assertSound({ conclusion, error }, isTrue: (conclusion) => boolean): string {
  assert(!["internal-error", "engines-disagree"].includes(error?.code), error?.message);
  assert(!conclusion || isTrue(conclusion), `falsely verified: ${JSON.stringify(conclusion)}`);
  return conclusion ? `verified ${conclusion.kind}` : error.code;
}

/** For input that is the caller's own, and may be refused as wrong usage. */
export function orUsage(error: unknown): string {
  if (error instanceof UsageError) return "usage";
  throw error;
}

export async function inFolder<T>(files: object, use: (at: (name: string) => string) => Promise<T>): Promise<T> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "proofseal-fuzz-")));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    return await use((name) => join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
