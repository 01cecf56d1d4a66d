// The verdict's definition as a JSON Schema, for schemas/verdict.schema.json and the service's OpenAPI document.
import * as z from "zod/mini";
import { checkedAt, notVerified, status, verdictBase, verdictDetails, verified } from "./definition/verdict.ts";

type JsonSchema = z.core.JSONSchema.BaseSchema;

/** One object with conditions, not a union by status: a validator then names the field at fault. */
const everyField = z.object({
  status,
  conclusion: z.optional(verified.shape.conclusion),
  error: z.optional(notVerified.shape.error),
  ...verdictBase.shape,
  ...verdictDetails.shape,
  checkedAt: z.optional(checkedAt),
});

const RULES_BY_STATUS: JsonSchema = {
  if: { properties: { status: { const: "verified" } } },
  // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
  then: {
    required: ["conclusion"],
    properties: {
      error: false,
      inputs: { type: "array", minItems: 1, items: { type: "object", required: ["sha256"] } },
    },
  },
  else: { required: ["error"], properties: { conclusion: false, statement: false, witness: false } },
};

/** zod bounds each integer by what JavaScript holds exactly, which is no rule of the format. */
function dropSafeIntegerBounds({ jsonSchema }: { jsonSchema: JsonSchema }): void {
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
}

export function verdictJsonSchema(): JsonSchema {
  // As "input", an object admits fields that it does not list.
  const { $schema, ...fields } = z.toJSONSchema(everyField, { io: "input", override: dropSafeIntegerBounds });
  const description = "What a check found. Later versions may add fields.";
  return { $schema, title: "proofseal verdict", description, ...fields, ...RULES_BY_STATUS };
}
