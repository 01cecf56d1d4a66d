// The verdict's definition as TypeScript. Inferred types would put zod into the declarations, and lose the comments.
import { compile, type JSONSchema } from "json-schema-to-typescript";
import * as z from "zod/mini";
import { conclusion } from "../src/trusted/verdict/definition/conclusion.ts";
import * as cubes from "../src/trusted/verdict/definition/cubes.ts";
import { described } from "../src/trusted/verdict/definition/primitives.ts";
import * as verdict from "../src/trusted/verdict/definition/verdict.ts";
import * as witness from "../src/trusted/verdict/definition/witness.ts";
import { ERROR_CODES } from "../src/trusted/verdict/error-codes.ts";

const NOTICE = "// Written from ../definition/ by scripts/schemas.ts, which `npm run bundle` runs. Do not edit.\n";

/** The types to declare. Any other part of the definition is written out where it is used. */
const DECLARED: Record<string, z.ZodMiniType> = {
  VerdictBase: verdict.verdictBase,
  VerdictDetails: verdict.verdictDetails,
  Verified: verdict.verified,
  NotVerified: verdict.notVerified,
  Status: verdict.status,
  Conclusion: conclusion,
  Engine: verdict.engine,
  InputRecord: verdict.inputRecord,
  InputRole: verdict.inputRole,
  Compression: verdict.compression,
  Origin: verdict.origin,
  Stats: verdict.stats,
  VerdictError: verdict.verdictError,
  Place: verdict.place,
  Excerpt: verdict.excerpt,
  CubeDetails: cubes.cubeDetails,
  CubeUnits: cubes.cubeUnits,
  Shard: cubes.shard,
  Witness: witness.witness,
  NumberColoring: witness.numberColoring,
  EdgeColoring: witness.edgeColoring,
  VertexColoring: witness.vertexColoring,
  VertexSet: witness.vertexSet,
  Sequence: witness.sequence,
  Packing: witness.packing,
  Edge: witness.edge,
  ErrorCode: described("The codes that this version gives; docs/verdict.md says what each means.", z.enum(ERROR_CODES)),
};

/** What to write where one type uses another. */
const REFERENCES = new Map<unknown, string>([
  ...Object.entries(DECLARED).map(([name, schema]) => [schema, name] as const),
  // With a plain `string`, the union would collapse and editors would offer no codes.
  [verdict.verdictError.shape.code, "ErrorCode | (string & {})"],
  [verdict.absent, "undefined"],
]);

function declare(name: string, schema: z.ZodMiniType): Promise<string> {
  const jsonSchema = z.toJSONSchema(schema, {
    io: "input",
    override({ zodSchema, jsonSchema: part, path }) {
      if (path.length > 0 && REFERENCES.has(zodSchema)) part.tsType = REFERENCES.get(zodSchema);
    },
  });
  const options = { bannerComment: "", additionalProperties: false, style: { printWidth: 120, bracketSpacing: true } };
  return compile(jsonSchema as JSONSchema, name, options);
}

export async function verdictTypes(): Promise<string> {
  const declarations = await Promise.all(Object.entries(DECLARED).map(([name, schema]) => declare(name, schema)));
  return [NOTICE, ...declarations].join("\n");
}
