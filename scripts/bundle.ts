// Builds dist/ from the source.
import { chmodSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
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
