// Writes schemas/ from the definitions in the source.
import { mkdirSync, writeFileSync } from "node:fs";
import * as z from "zod";
import { manifestSchema } from "../src/gate/manifest/schema.ts";

mkdirSync("schemas", { recursive: true });
writeFileSync("schemas/manifest.schema.json", `${JSON.stringify(z.toJSONSchema(manifestSchema), undefined, 2)}\n`);
