// What a proofseal.json may hold. schemas/manifest.schema.json is generated from this.
import * as z from "zod";
import { CERTIFICATE_FORMATS } from "../core/options.ts";
import { EXPECTATION_HELP, EXPECTATION_PATTERN } from "../core/verdict/expectation.ts";
import { cubeShape, refineCubes } from "./cubes/manifest.ts";
import { problemShape, refineProblem } from "./statements-manifest.ts";

const path = (what: string): z.ZodString => z.string().min(1).describe(`${what}, relative to the manifest`);

export const entrySchema = z.strictObject({
  name: z.string().min(1).describe("A label for this check, copied into its verdict").optional(),
  formula: path("The DIMACS, OPB or WCNF file").optional(),
  certificate: path("The proof or model").optional(),
  outputFormula: path("The formula that a VeriPB proof's output section speaks of").optional(),
  format: z.enum(CERTIFICATE_FORMATS).describe("The certificate's format, where detection is not wanted").optional(),
  expect: z
    .string()
    .regex(new RegExp(EXPECTATION_PATTERN), `expected ${EXPECTATION_HELP}`)
    .describe(EXPECTATION_HELP)
    .optional(),
  sha256: z
    .string()
    .regex(/^[0-9a-fA-F]{64}$/, "expected 64 hex digits")
    .describe("Pins the formula's file")
    .optional(),
  ...problemShape,
  ...cubeShape,
});

export const manifestSchema = z
  .strictObject({
    $schema: z.string().optional(),
    checks: z
      .array(entrySchema.superRefine(refineCubes).superRefine(refineProblem))
      .min(1, "a manifest must list at least one check"),
  })
  .meta({ title: "proofseal.json", description: "What is claimed in a directory, and where the files are" });

export type ManifestEntry = z.infer<typeof entrySchema>;
