// `npm run matrix`: the package with each supported package manager, linter and TypeScript. Too slow for CI.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/package/*.matrix.ts"],
    reporters: ["verbose"],
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
