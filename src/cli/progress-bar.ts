import { fstatSync } from "node:fs";
import { formatDuration, formatSize } from "../library/front-end.ts";
import type { Progress } from "../library/node.ts";
import { redraw } from "./terminal.ts";

const REDRAW_SECONDS = 0.1;
const BAR_WIDTH = 24;

type BytesRead = Pick<Progress, "bytes" | "totalBytes">;

/**
 * `[######------]  50%  1.0 GB of 2.0 GB  200 MB/s  5.0 s left`, or only the bytes and the rate if the total is
 * unknown.
 */
export function describeProgress({ bytes, totalBytes }: BytesRead, seconds: number): string {
  const rate = `${formatSize(bytes / seconds)}/s`;
  if (!totalBytes || bytes === 0) return `${formatSize(bytes)}  ${rate}`;
  const share = Math.min(1, bytes / totalBytes);
  const bar = "#".repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "-");
  const percent = `${Math.floor(share * 100)}%`.padStart(4);
  const left = formatDuration((seconds * (1 - share)) / share);
  return `[${bar}] ${percent}  ${formatSize(bytes)} of ${formatSize(totalBytes)}  ${rate}  ${left} left`;
}

/** Draws on standard error, if that is a terminal and the work is not over at once. */
export class ProgressBar {
  readonly #started = process.uptime();
  #nextDraw = this.#started + REDRAW_SECONDS;
  #isDrawn = false;

  readonly update = (amount: BytesRead): void => {
    const now = process.uptime();
    if (now < this.#nextDraw) return;
    // Touching process.stderr costs start-up time, so a file or a pipe is ruled out first.
    const isTerminal = fstatSync(2).isCharacterDevice() && process.stderr.isTTY && process.env.TERM !== "dumb";
    this.#nextDraw = isTerminal ? now + REDRAW_SECONDS : Infinity;
    if (!isTerminal) return;
    redraw(describeProgress(amount, now - this.#started).slice(0, (process.stderr.columns || 80) - 1));
    this.#isDrawn = true;
  };

  /** Call before printing anything else. */
  clear(): void {
    if (this.#isDrawn) redraw("");
    this.#isDrawn = false;
  }
}
