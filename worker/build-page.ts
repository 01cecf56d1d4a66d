import { mkdirSync } from "node:fs";

mkdirSync(".wrangler/page", { recursive: true });
