// Opens files, and refuses by name those that are plainly not what was meant. A checker would refuse them too, but
// could only report a syntax error.

import { rejected } from "../trusted/failure.ts";
import { startsWithImplication, withoutComments } from "../trusted/input/formula-format.ts";
import { Input } from "../trusted/input/input.ts";
import type { Source } from "../trusted/input/source.ts";
import type { InputFile } from "../trusted/options.ts";
import { withRun } from "../trusted/run.ts";
import { refusePlaceholder } from "./placeholder-files.ts";
import { certificateFormatNamed, PROOF_SYSTEMS } from "./systems/index.ts";
import { refuseVipr } from "./systems/veripb.ts";

export async function openInput(source: Source): Promise<Input> {
  const input = await Input.open(source);
  refusePlaceholder(input.prefix, input.name);
  return input;
}

export async function openFormula(source: Source): Promise<Input> {
  const input = await openInput(source);
  refuseVipr(input);
  const content = withoutComments(input);
  if (/^\s*p\s/.test(content) || startsWithImplication(input.prefixText)) return input;
  const isNamedCertificate = certificateFormatNamed(input.name) !== undefined && !/[;*]/.test(content);
  if (!isNamedCertificate && !PROOF_SYSTEMS.some((system) => system.isMistakenForFormula(input, content))) return input;
  const message = "this is a certificate, not a formula: give the formula first, then its certificate";
  throw rejected("swapped-arguments", message, { input: input.name, line: 1 });
}

/** Throws a `Failure` at a file that a check would refuse. */
export function countCubes(file: InputFile): Promise<number> {
  return withRun({}, async (run) => {
    const { readCubes } = await import("../trusted/cubes/cube-reader.ts");
    return (await readCubes(run, await openInput(run.add("cubes", file)))).count;
  });
}
