// Which engine a check asks for. A verdict names the engine that decided, which is never `best`.

import { ENGINES } from "./verdict/constants.ts";

/** `best` is the proved engine where that covers the files, and else the fast one. */
export const ENGINE_CHOICES = [...ENGINES, "best"] as const;
export type EngineChoice = (typeof ENGINE_CHOICES)[number];

/** Whether a check starts with the proved engine. */
export function triesProved({ engine }: { engine?: EngineChoice }): boolean {
  return engine === "proved" || engine === "best";
}

/** Ends each message about what the proved engine does not cover. The page puts it in its own words. */
export const USE_BEST_ENGINE = ": use --engine best";

const AT_LIMIT = "the proved engine has reached the limit on ";

export function reasonAtLimit(what: "memory" | "work"): string {
  return `${AT_LIMIT}${what}`;
}

/** The warning of a check under `best` that has gone on with the fast engine. */
export function notProvedWarning(reason: string): string {
  return `the verdict is the fast engine's, since ${reason}`;
}

/** Whether these warnings say that the proved engine covers the files, but has run out of something. */
export function fellBackAtLimit(warnings: readonly string[]): boolean {
  return warnings.some((warning) => warning.includes(notProvedWarning(AT_LIMIT)));
}
