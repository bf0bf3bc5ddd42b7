// The package with each supported package manager, linter and TypeScript. Too slow for CI.
import { defineConfig } from "vitest/config";
import base from "../vitest.config.js";

export default defineConfig({
  ...base,
  test: { ...base.test, include: ["tests/package/*.matrix.ts"], reporters: ["verbose"] },
});
