// Builds dist/ from the source.
import { mkdirSync } from "node:fs";
import { compileKernels } from "./kernels.ts";

mkdirSync("dist", { recursive: true });
await compileKernels("dist");
