import * as z from "zod/mini";

export const natural = z.int().check(z.gte(0));
export const positive = z.int().check(z.gte(1));
/** A SHA-256 in lower-case hex. */
export const digest = matching(/^[0-9a-f]{64}$/);

export function matching(pattern: RegExp): z.ZodMiniString<string> {
  return z.string().check(z.regex(pattern));
}

/** `text` becomes the description in the JSON Schema, and the doc comment in the types. */
export function described<Schema extends z.ZodMiniType>(text: string, schema: Schema): Schema {
  // Not `check(z.describe(text))`: zod takes that for a refinement, and then refuses `pick` and `extend`.
  const copy = schema.clone();
  z.globalRegistry.add(copy, { description: text });
  return copy;
}

export function optional<Schema extends z.ZodMiniType>(text: string, schema: Schema): z.ZodMiniOptional<Schema> {
  return described(text, z.optional(schema));
}
