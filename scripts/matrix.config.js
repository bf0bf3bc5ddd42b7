// The package with each supported package manager, linter and TypeScript. Too slow for CI.
import { defineConfig } from "vitest/config";
import { configWith } from "../vitest.config.js";

export default defineConfig(configWith({ include: ["tests/package/*.matrix.ts"], reporters: ["verbose"] }));
