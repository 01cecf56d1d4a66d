// The one definition of the verdict. Its types, its JSON Schema and the shapes that readers demand derive from it.
import * as z from "zod/mini";
import { ENGINES, EXPECT_REJECTED, EXPECTATION, VERDICT_SCHEMA } from "../constants.ts";
import { conclusion } from "./conclusion.ts";
import { cubeDetails } from "./cubes.ts";
import { described, digest, matching, natural, optional, positive } from "./primitives.ts";
import { witness } from "./witness.ts";

export const engine = described("The tuned code, or the one proved sound in Coq.", z.enum(ENGINES));
export const compression = z.enum(["gzip", "xz", "zstd", "bzip2"]);
export const inputRole = z.enum(["formula", "certificate", "output-formula", "graph", "cubes", "cover", "leaves"]);

export const inputRecord = described(
  "One file that the verdict speaks of.",
  z.object({
    role: inputRole,
    name: z.string(),
    format: described("Such as `dimacs` or `lrat`; `unknown` where the check ended before it was told.", z.string()),
    binary: z.optional(z.literal(true)),
    compression: z.optional(compression),
    bytes: described("Bytes read, as given: before decompression.", natural),
    sha256: optional("Of the bytes as given. Only an input read to its end has one.", digest),
  }),
);

export const excerpt = described(
  "The offending text, with the part to underline.",
  z.object({ text: z.string(), start: natural, length: positive }),
);

export const place = described(
  "Where a fault lies.",
  z.object({
    input: optional("The name of the file at fault.", z.string()),
    line: optional("In a text file, counted from 1.", positive),
    byte: optional("In a binary file, counted from 0, after decompression.", natural),
    excerpt: z.optional(excerpt),
  }),
);

export const verdictError = described(
  "Why a verdict is not `verified`.",
  z.object({
    code: described(
      "Stable; docs/verdict.md lists them. Later versions may add codes.",
      matching(/^[a-z0-9]+(-[a-z0-9]+)*$/),
    ),
    message: described("For people; its wording may change.", z.string()),
    ...place.shape,
  }),
);

export const checker = z.object({
  name: z.literal("proofseal"),
  version: z.string(),
  build: optional("A digest of the checking code, in 64 hex digits. Verdicts of 0.1.0 lack it.", digest),
  engine,
});

export const origin = described(
  "The workflow run that made the verdict, as its runner named it.",
  z.object({
    repository: described("Such as `owner/name`.", z.string()),
    commit: described("The full hash of the commit that the run was started for.", z.string()),
    run: optional("The id of the run.", z.string()),
  }),
);

export const stats = described(
  "Counts that depend on the files alone, never on the machine.",
  z.catchall(z.object({ steps: natural }), z.number()),
);

export const verdictDetails = described(
  "What a verdict may say beyond its status, each part only where it applies.",
  z.object({
    problem: optional("The built-in problem, in its canonical spelling.", z.string()),
    statement: optional("With a built-in problem: the sentence proved.", z.string()),
    witness: optional("With a built-in problem: the object that the model describes.", witness),
    cubes: optional("Of a cube-and-conquer run.", cubeDetails),
    reused: optional(
      "The files were not checked again: a cache held the verdict for the same digests, options and build.",
      z.literal(true),
    ),
  }),
);

export const verdictBase = described(
  "What a verdict says of the check itself, whatever its status.",
  z.object({
    schema: z.literal(VERDICT_SCHEMA),
    name: optional("The name that a manifest or the caller gave this check.", z.string()),
    expected: optional(
      "The expectation that was in force; `rejected` marks a negative fixture.",
      matching(new RegExp(`${EXPECTATION.source}|^${EXPECT_REJECTED}$`)),
    ),
    inputs: described("The files that the verdict speaks of.", z.array(inputRecord)),
    checker,
    origin: z.optional(origin),
    stats,
    warnings: described("Oddities that change nothing.", z.array(z.string())),
  }),
);

export const absent = z.optional(z.never());

export const verified = described(
  "The files prove `conclusion`.",
  z.object({ status: z.literal("verified"), conclusion, error: absent }),
);

export const notVerified = described(
  "Nothing is proved, and `error` says why.",
  z.object({ status: z.enum(["rejected", "undecided"]), conclusion: absent, error: verdictError }),
);

export const status = described(
  "`verified`; `rejected`: the files do not prove it; `undecided`: this run cannot tell.",
  z.enum([...verified.shape.status.def.values, ...notVerified.shape.status.options]),
);

export const checkedAt = described(
  "When the check ended. Only a signed verdict has it.",
  z.string().check(z.meta({ format: "date-time" })),
);
