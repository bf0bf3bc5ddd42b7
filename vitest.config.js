import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: {
    alias: {
      "@comparator-contract/core": fileURLToPath(new URL("packages/core/src/index.ts", import.meta.url)),
      "@comparator-contract/project": fileURLToPath(new URL("packages/project/src/index.ts", import.meta.url)),
    },
  },
  test: {
    include: ["tests/**/*.test.ts", "packages/*/test/**/*.test.ts"],
    // Generous: these only stop a hang. Speed is measured by the benchmark.
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
