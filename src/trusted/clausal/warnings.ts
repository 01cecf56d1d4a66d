import type { Run } from "../run.ts";
import type { OnWarning } from "./instance.ts";
import type { Reading } from "./reading.ts";
import { isBinary } from "./reading.ts";
import { WARNING_DELETED_ABSENT } from "./wasm-codes.ts";

/** Puts the warnings of the WebAssembly into words. */
export function warningsTo(run: Run, reading: () => Reading): OnWarning {
  return (warning, subject) => {
    if (warning === WARNING_DELETED_ABSENT) {
      const clause = subject ? `clause ${subject}, which` : "a clause that";
      return run.warn("deleted-absent", `the proof deletes ${clause} is not there`);
    }
    const place = `${isBinary(reading()) ? "at byte" : "on line"} ${subject}`;
    run.warn(
      "later-pivot",
      `the lemma ${place} is RAT only on a literal after its first, which not every checker tries`,
    );
  };
}
