// Apart from `npm test`, which needs no browser. CHROMIUM names another than Debian's.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["test/browser/*.browser.ts"], testTimeout: 120_000, hookTimeout: 120_000 },
});
