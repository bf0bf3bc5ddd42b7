import { fileURLToPath } from "node:url";
import { defaultExclude, defineConfig } from "vitest/config";

/** The settings of every run, with those in `test` on top. */
export const configWith = (test) => ({
  resolve: {
    alias: {
      "@comparator-contract/core": fileURLToPath(new URL("packages/core/src/index.ts", import.meta.url)),
      "@comparator-contract/project": fileURLToPath(new URL("packages/project/src/index.ts", import.meta.url)),
    },
  },
  // Generous: these only stop a hang. Speed is measured by the benchmark.
  test: { testTimeout: 300_000, hookTimeout: 600_000, ...test },
});

/**
 * These share their workers, and so load the compiler and the engine once.
 * The others cannot: their helper modules register hooks, which happens only on the first import.
 */
const ENGINE = [
  "packages/core/test/**/*.test.ts",
  "packages/playground/test/{link,pictures}.test.ts",
  "tests/{libraries,models,property,repair}/*.test.ts",
  "tests/fixtures/{marks,shapes}.test.ts",
];

export default defineConfig({
  test: {
    projects: [
      configWith({ name: "engine", include: ENGINE, isolate: false }),
      configWith({
        name: "products",
        include: ["tests/**/*.test.ts", "packages/*/test/**/*.test.ts"],
        exclude: [...defaultExclude, ...ENGINE],
        globalSetup: "tests/global-setup.ts",
      }),
    ],
  },
});
