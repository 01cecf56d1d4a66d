// The fields of a manifest's entry that speak of cubes. None names a shard or a journal, which would skip leaves.
import * as z from "zod";
import { CUBE_UNITS } from "../../trusted/cubes/details.ts";

export const path = (what: string): z.ZodString => z.string().min(1).describe(`${what}, relative to the manifest`);

export const cubeShape = {
  cubes: path("The iCNF file of a cube-and-conquer proof").optional(),
  leaves: path("With cubes: their certificates, with {n} for the cube's number from 1")
    .regex(/\{n(?::\d\d?)?\}/, 'expected {n} for the cube\'s number, as in "leaf{n}.lrat"')
    .optional(),
  cover: path("With cubes: a refutation of the negated cubes").optional(),
  cubeUnits: z.enum(CUBE_UNITS).describe("Where a leaf has its cube's unit clauses; by default first").optional(),
};

export const cubeShapeV2 = {
  ...cubeShape,
  leaves: path("With cubes: their certificates, with {n} for the cube's number from 1, or * for natural order")
    .regex(/\{n(?::\d\d?)?\}|\*/, 'expected {n} for the cube\'s number, or a wildcard, as in "leaf{n}.lrat"')
    .optional(),
};

/** Which fields go together. A flaw at a field that is absent reads as "missing". */
export function refineCubes(entry: Record<string, unknown>, context: z.RefinementCtx): void {
  const has = (field: string): boolean => entry[field] !== undefined;
  const flaw = (field: string, message: string): void => context.addIssue({ code: "custom", path: [field], message });
  if (!Object.keys(cubeShape).some(has)) return;
  for (const field of ["cubes", "leaves"]) if (!has(field)) flaw(field, "missing");
  for (const field of ["certificate", "outputFormula"]) if (has(field)) flaw(field, "does not go with cubes");
}
