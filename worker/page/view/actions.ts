import type { Box, Settings } from "../state.ts";

/** What the buttons that come and go with the state can do. */
export interface Actions {
  remove(files: readonly File[]): void;
  moveToBox(file: File, box: Box): void;
  retryWith(change: Partial<Settings>): void;
}
