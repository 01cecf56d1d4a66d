// Which engine a check asks for. A verdict names the engine that decided, which is never `best`.

import { ENGINES } from "./verdict/constants.ts";

/** `best` is the proved engine where that covers the files, and else the fast one. */
export const ENGINE_CHOICES = [...ENGINES, "best"] as const;
export type EngineChoice = (typeof ENGINE_CHOICES)[number];

/** Whether a check starts with the proved engine. */
export function triesProved({ engine }: { engine?: EngineChoice }): boolean {
  return engine === "proved" || engine === "best";
}
