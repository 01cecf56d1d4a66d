// What a proofseal.json may hold. schemas/manifest.schema.json is generated from this.

import * as z from "zod";
import type { Claim, ClaimFields } from "../../claim/claim.ts";
import type { Field } from "../../claim/fields.ts";
import { fieldEntries } from "../../claim/fields.ts";
import { withGraphPath } from "../../claim/graph-path.ts";
import type { SettableOptions } from "../../claim/options.ts";
import { assertOptionsFit, CHECK_OPTIONS, optionEntries } from "../../claim/options.ts";
import { readClaim } from "../../claim/parse.ts";
import { asDescription, refineWith, schemaOf, shapeOf } from "../../claim/schema.ts";
import { EXPECT_REJECTED, EXPECTATION_HELP, EXPECTATION_PATTERN } from "../../trusted/expectation.ts";
import { placeholdersIn } from "./pattern.ts";

const path = (what: string): z.ZodString =>
  z
    .string()
    .min(1)
    .describe(`${asDescription(what)}. Relative to the manifest`);

const LEAF_PATTERNS = {
  1: [/\{n(?::\d\d?)?\}/, 'expected {n} for the cube\'s number, as in "leaf{n}.lrat"'],
  2: [/\{n(?::\d\d?)?\}|\*/, 'expected {n} for the cube\'s number, or a wildcard, as in "leaf{n}.lrat"'],
} as const;

const OPTIONS = optionEntries("manifest").map(([option, { type, help, inManifest = option }]) => ({
  option,
  name: inManifest,
  type,
  help,
}));

const inParts = (what: string): z.ZodType<Listed> =>
  z.union([path(what), z.array(path("A part of it, in order")).min(1)], "expected a path, or a list of parts");

const stage = z.strictObject({
  certificate: inParts("A clausal or VeriPB proof about the formula before it"),
  outputFormula: path("The formula that it derives"),
});

function refutationSchema(version: 1 | 2): z.ZodType {
  const byCubes = z.strictObject(fieldShape(version, "stages", "cubes")).required({ cubes: true, leaves: true });
  if (version === 1) return z.union([path("a proof"), byCubes], "expected a path, or an object with cubes and leaves");
  const byChain = z.strictObject({ via: z.array(stage), certificate: inParts("The last proof") });
  const expected = "expected a path, an object with cubes and leaves, or one with via and a certificate";
  return z.union([path("a proof"), byCubes, byChain], expected);
}

/** A problem's text names its graph, so a manifest has no such field. Only version 2 has stages. */
function fieldShape(version: 1 | 2, ...parts: Field["part"][]): Record<string, z.ZodType> {
  const schemaFor = ({ holds, help }: Field): z.ZodType => {
    if (holds.kind === "file") return path(help);
    if (holds.kind === "leaves") return path(help).regex(LEAF_PATTERNS[version][0], LEAF_PATTERNS[version][1]);
    if ("read" in holds) return schemaOf(holds, "manifest").describe(asDescription(help));
    return z.array(holds.kind === "stages" ? stage : refutationSchema(version)).describe(asDescription(help));
  };
  const fields = fieldEntries(...parts).filter(([name]) => name !== "graph" && (version === 2 || name !== "via"));
  return Object.fromEntries(fields.map(([name, field]) => [name, schemaFor(field).optional()]));
}

const optionShape = {
  ...shapeOf(OPTIONS, "manifest"),
  name: z.string().min(1).describe(asDescription(CHECK_OPTIONS.name.help)).optional(),
};

const entryV1 = z.strictObject({ ...optionShape, ...fieldShape(1) });

const entryV2 = z.strictObject({
  ...optionShape,
  ...fieldShape(2),
  certificate: inParts("The proof or model; with {name}, each file that fits").optional(),
  expect: z
    .string()
    .regex(
      new RegExp(
        String.raw`${EXPECTATION_PATTERN}|^${EXPECT_REJECTED}$|^(?:optimal|at-least|at-most|enumeration)=\{\w+\}$`,
      ),
      `expected ${EXPECTATION_HELP}; or ${EXPECT_REJECTED} for a negative fixture`,
    )
    .describe(`${EXPECTATION_HELP}; or ${EXPECT_REJECTED} for a negative fixture`)
    .optional(),
});

/** A file's path, or those of its parts. */
export type Listed = string | string[];
export type ManifestEntry = ClaimFields<Listed, string> & Pick<SettableOptions, "expect" | "backward">;

/** Throws a `ClaimError` if the fields do not go together. */
export function parseEntry(entry: ManifestEntry): { claim: Claim<Listed, string>; options: SettableOptions } {
  const fields: Record<string, unknown> = { ...entry };
  const options: Record<string, unknown> = {};
  for (const { option, name } of OPTIONS) {
    if (name in fields) options[option] = fields[name];
    delete fields[name];
  }
  const claim = readClaim<Listed, string>(fields, (name) => `a ${name}`);
  assertOptionsFit(claim, options);
  return { claim, options };
}

function refineEntry(entry: ManifestEntry, context: z.RefinementCtx): void {
  const pathOf = (field: string): string[] => [OPTIONS.find(({ option }) => option === field)?.name ?? field];
  refineWith(context, pathOf, () => {
    const { claim } = parseEntry(entry);
    // A problem with placeholders is read once they are filled in.
    if (placeholdersIn(entry.problem ?? "").length === 0) withGraphPath(claim);
  });
}

const ignoreEntry = z.strictObject({
  files: z.union([path("A glob"), z.array(path("A glob")).min(1)], "expected a glob, or a list of globs"),
  why: z.string().regex(/\S/, "give a reason").describe("Why these files are not checked. Every report repeats it"),
});

export const manifestV1 = z.strictObject({
  $schema: z.string().optional(),
  checks: z
    .array(entryV1.superRefine((entry, context) => refineEntry(entry as ManifestEntry, context)))
    .min(1, "a manifest must list at least one check"),
});

export const manifestV2 = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(2, "expected the number 2: this release reads version 2, and manifests with no version"),
  checks: z.array(entryV2.superRefine((entry, context) => refineEntry(entry, context))),
  ignore: z.array(ignoreEntry).describe("The formulas and certificates that are in no check").optional(),
});

export const manifestSchema = z
  .union([manifestV2, manifestV1])
  .meta({ title: "proofseal.json", description: "What is claimed in a directory, and where the files are" });

/** The fields of the object at this place in a manifest. */
export function fieldsAt(place: PropertyKey[]): string[] {
  const [list] = place;
  if (place.includes("via")) return Object.keys(stage.shape);
  return Object.keys((list === undefined ? manifestV2 : list === "ignore" ? ignoreEntry : entryV2).shape);
}

export type IgnoreEntry = z.infer<typeof ignoreEntry>;
export type ManifestData = { version?: 2; checks: ManifestEntry[]; ignore?: IgnoreEntry[] };
