// For .ci/signing, .ci/solver and .ci/workflows: the tests that need a program on PATH, which `npm test` does not.
import { defineConfig } from "vitest/config";

export default defineConfig({ test: { include: ["test/**/*.installed.ts"], testTimeout: 600_000 } });
