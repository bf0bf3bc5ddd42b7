// The tests that need a browser. They are kept out of `npm test`, which needs only Node and npm.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    root: import.meta.dirname,
    globalSetup: "serve.ts",
    fileParallelism: false,
    // Generous: these only stop a hang. Speed is measured by the benchmark.
    testTimeout: 300_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
