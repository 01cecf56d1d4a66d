// What a proofseal.json may hold. schemas/manifest.schema.json is generated from this.
import * as z from "zod";
import { EXPECT_REJECTED, EXPECTATION_HELP, EXPECTATION_PATTERN } from "../../trusted/expectation.ts";
import { CERTIFICATE_FORMATS } from "../../trusted/options.ts";
import { cubeShape, cubeShapeV2, path, refineCubes } from "./cube-fields.ts";
import { problemShape, refineProblem, refutationsField } from "./problem-fields.ts";

const expectation = (pattern: string, help: string): z.ZodOptional<z.ZodString> =>
  z.string().regex(new RegExp(pattern), `expected ${help}`).describe(help).optional();

const entryV1 = z.strictObject({
  name: z.string().min(1).describe("A label for this check, copied into its verdict").optional(),
  formula: path("The DIMACS, OPB or WCNF file").optional(),
  certificate: path("The proof or model").optional(),
  outputFormula: path("The formula that a VeriPB proof's output section speaks of").optional(),
  format: z.enum(CERTIFICATE_FORMATS).describe("The certificate's format, where detection is not wanted").optional(),
  expect: expectation(EXPECTATION_PATTERN, EXPECTATION_HELP),
  sha256: z
    .string()
    .regex(/^[0-9a-fA-F]{64}$/, "expected 64 hex digits")
    .describe("Pins the formula's file")
    .optional(),
  ...problemShape,
  refutations: refutationsField(cubeShape),
  ...cubeShape,
});

const entryV2 = entryV1.extend({
  certificate: z
    .union(
      [path("The proof or model; with {name}, each file that fits"), z.array(path("A part of it, in order")).min(1)],
      "expected a path, or a list of parts",
    )
    .optional(),
  expect: expectation(
    String.raw`${EXPECTATION_PATTERN}|^${EXPECT_REJECTED}$|^(?:optimal|enumeration)=\{\w+\}$`,
    `${EXPECTATION_HELP}; or ${EXPECT_REJECTED} for a negative fixture`,
  ),
  refutations: refutationsField(cubeShapeV2),
  ...cubeShapeV2,
});

const ignoreEntry = z.strictObject({
  files: z.union([path("A glob"), z.array(path("A glob")).min(1)], "expected a glob, or a list of globs"),
  why: z.string().regex(/\S/, "give a reason").describe("Why these files are not checked. Every report repeats it"),
});

export const manifestV1 = z.strictObject({
  $schema: z.string().optional(),
  checks: z
    .array(entryV1.superRefine(refineCubes).superRefine(refineProblem))
    .min(1, "a manifest must list at least one check"),
});

export const manifestV2 = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(2, "expected the number 2: this release reads version 2, and manifests with no version"),
  checks: z.array(entryV2.superRefine(refineCubes).superRefine(refineProblem)),
  ignore: z.array(ignoreEntry).describe("The formulas and certificates that are in no check").optional(),
});

export const manifestSchema = z
  .union([manifestV2, manifestV1])
  .meta({ title: "proofseal.json", description: "What is claimed in a directory, and where the files are" });

/** The fields of the object at this place in a manifest. */
export function fieldsAt([list]: PropertyKey[]): string[] {
  return Object.keys((list === undefined ? manifestV2 : list === "ignore" ? ignoreEntry : entryV2).shape);
}

export type ManifestEntry = z.infer<typeof entryV2>;
export type IgnoreEntry = z.infer<typeof ignoreEntry>;
export type ManifestData = Omit<z.infer<typeof manifestV2>, "version"> & { version?: 2 };
