// Builds dist/ and schemas/ from the source.
import { chmodSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import * as z from "zod";
import { manifestSchema } from "../src/gate/manifest/schema.ts";
import { writeDeclarations } from "./declarations.ts";
import { extractDecoders } from "./decoders.ts";
import { compileKernels } from "./kernels.ts";
import { bundleModules } from "./modules.ts";
import { writeNotices } from "./notices.ts";

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
await compileKernels("dist");
const packages = [...extractDecoders("dist"), ...(await bundleModules("dist"))];
writeNotices("dist/THIRD-PARTY-NOTICES.txt", packages);
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
chmodSync("dist/cli.js", 0o755);
writeDeclarations();

mkdirSync("schemas", { recursive: true });
writeFileSync("schemas/manifest.schema.json", `${JSON.stringify(z.toJSONSchema(manifestSchema), undefined, 2)}\n`);
