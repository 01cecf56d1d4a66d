// For .ci/solver: the tests that need a real solver, which `npm test` does not.
import { defineConfig } from "vitest/config";

export default defineConfig({ test: { include: ["test/solver/*.installed.ts"], testTimeout: 300_000 } });
