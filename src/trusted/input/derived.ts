// Inputs whose bytes this check makes itself: an encoding, or a second reading of a file.

import type { Budget } from "../budget.ts";
import { Failure, Interruption } from "../failure.ts";
import type { InputFile } from "../options.ts";
import type { InputRole } from "../verdict/types.ts";
import { Input } from "./input.ts";
import { Source } from "./source.ts";

/** Its producer is part of the check, so a limit that it reaches is a verdict and not a broken stream. */
class DerivedSource extends Source {
  override read(): Promise<Uint8Array | undefined> {
    return super.read().catch((error: unknown) => {
      const cause = error instanceof Interruption ? error.cause : undefined;
      throw cause instanceof Failure || cause instanceof Interruption ? cause : error;
    });
  }
}

/** The verdict does not list it. */
export function openDerived(budget: Budget, role: InputRole, file: InputFile): Promise<Input> {
  return Input.open(new DerivedSource(budget, role, file));
}
