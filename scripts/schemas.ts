// Writes schemas/, and the verdict's types, from the definitions in the source.
import { mkdirSync, writeFileSync } from "node:fs";
import * as z from "zod";
import { manifestSchema } from "../src/gate/manifest/schema.ts";
import { verdictJsonSchema } from "../src/trusted/verdict/json-schema.ts";
import { verdictTypes } from "./verdict-types.ts";

const asJson = (schema: object): string => `${JSON.stringify(schema, undefined, 2)}\n`;

mkdirSync("schemas", { recursive: true });
writeFileSync("schemas/manifest.schema.json", asJson(z.toJSONSchema(manifestSchema)));
writeFileSync("schemas/verdict.schema.json", asJson(verdictJsonSchema()));
mkdirSync("src/trusted/verdict/generated", { recursive: true });
writeFileSync("src/trusted/verdict/generated/types.ts", await verdictTypes());
